import { catalogue } from "../../pkg/mwt_catalogue.js";
import type { CutChoice, CutFamily, Method, Options, Skeleton } from "../base/types.ts";

/** The learner's settings. Where one is absent, the page chooses by the size of the set. */
export type Settings = Omit<Options, "coordinates" | "time_limit" | "threads">;

/** Settings with every choice made. Without `cuts_per_round`, the solver goes by each face. */
export type Choices = Settings & {
  method: Method;
  skeleton: Skeleton;
  cuts: CutFamily[];
  cut_choice: CutChoice;
};

/** Beyond this many points a run takes too long to watch. */
export const MOST_POINTS_TO_WATCH = 500;

/** Up to this many points, a round adds few enough cuts to look at each. */
export const MOST_POINTS_FOR_FEW_CUTS = catalogue.most_points_for_few_cuts;
const FEW_CUTS = 4;

export function choose(settings: Settings, pointCount: number): Choices {
  const method = settings.method ?? (pointCount > MOST_POINTS_TO_WATCH ? "fast" : "guided");
  const defaults = catalogue.methods.find(({ name }) => name === method) ?? catalogue.methods[0];
  const [isGuided, isFew] = [method === "guided", pointCount <= MOST_POINTS_FOR_FEW_CUTS];
  const cut_choice = settings.cut_choice ?? (isGuided && isFew ? "clearest" : "strongest");
  const needsQuota = !isGuided && cut_choice === "strongest";
  return {
    ...(needsQuota && { cuts_per_round: isFew ? FEW_CUTS : defaults.cuts_per_round }),
    ...settings,
    method,
    skeleton: settings.skeleton ?? defaults.skeleton,
    cuts: settings.cuts ?? [...defaults.cuts],
    cut_choice,
  };
}

/** A setting given as `undefined` goes back to the page's choice. */
export type SettingChanges = { [Key in keyof Settings]: Settings[Key] | undefined };

export function withChanges(settings: Settings, changes: SettingChanges): Settings {
  const entries = Object.entries({ ...settings, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
