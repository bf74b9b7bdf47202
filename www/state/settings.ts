import { catalogue } from "../../pkg/mwt_catalogue.js";
import type { CutFamily, Method, Options, Skeleton } from "../base/types.ts";

/** The learner's settings. Where one is absent, the page chooses by the size of the set. */
export type Settings = Omit<Options, "time_limit" | "threads">;

/** Settings with every choice made. */
export type Choices = Settings & {
  method: Method;
  skeleton: Skeleton;
  cuts: CutFamily[];
  cuts_per_round: number;
};

/** Beyond this many points a run takes too long to watch. */
export const MOST_POINTS_TO_WATCH = 150;

/** Up to this many points, a round adds few enough cuts to look at each. `guided` always does. */
const MOST_POINTS_FOR_FEW_CUTS = 40;
const FEW_CUTS = 4;

export function choose(settings: Settings, pointCount: number): Choices {
  const method = settings.method ?? (pointCount > MOST_POINTS_TO_WATCH ? "fast" : "guided");
  const defaults = catalogue.methods.find(({ name }) => name === method) ?? catalogue.methods[0];
  const needsFewer = method !== "guided" && pointCount <= MOST_POINTS_FOR_FEW_CUTS;
  return {
    ...settings,
    method,
    skeleton: settings.skeleton ?? defaults.skeleton,
    cuts: settings.cuts ?? [...defaults.cuts],
    cuts_per_round: settings.cuts_per_round ?? (needsFewer ? FEW_CUTS : defaults.cuts_per_round),
  };
}

/** Settings that were stored when the paper's method was the page's default, so that they still mean it. */
export function withFirstDefaults(settings: Settings, pointCount: number): Settings {
  return settings.method || pointCount > MOST_POINTS_TO_WATCH
    ? settings
    : { ...settings, method: "paper" };
}
