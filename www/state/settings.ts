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

export const CUT_FAMILIES: readonly CutFamily[] = ["dominance", "clique", "odd-cycle", "polygon"];

/** Beyond this many points the paper's method takes too long to watch. */
export const MOST_POINTS_TO_WATCH = 150;

/** Up to this many points, a round adds few enough cuts to look at each. */
const MOST_POINTS_FOR_FEW_CUTS = 40;
const FEW_CUTS = 4;
const MANY_CUTS = 100;

export function choose(settings: Settings, pointCount: number): Choices {
  const method = settings.method ?? (pointCount > MOST_POINTS_TO_WATCH ? "fast" : "paper");
  const isPaper = method === "paper";
  const cutsPerRound = pointCount > MOST_POINTS_FOR_FEW_CUTS ? MANY_CUTS : FEW_CUTS;
  return {
    ...settings,
    method,
    skeleton: settings.skeleton ?? (isPaper ? "beta" : "lmt"),
    cuts: settings.cuts ?? (isPaper ? [...CUT_FAMILIES] : []),
    cuts_per_round: settings.cuts_per_round ?? cutsPerRound,
  };
}
