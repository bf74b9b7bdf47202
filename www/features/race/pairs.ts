// The classic races, and the settings that their sides share so that there is something to see.

import type { Recipe, Skeleton } from "../../base/types.ts";
import { solve } from "../../client/call.ts";
import type { Remote } from "../../client/remote.ts";
import { choose, type Settings } from "../../state/settings.ts";

/** Two settings for the document's points. It is plain data, which can be stored. */
export type Race = { sides: [Settings, Settings] };

/** The guided method seldom branches. The paper's, with no cuts, has nothing else to do. */
const BRANCHING: Settings = { method: "paper", cuts: [], cuts_per_round: 100 };
const ENOUGH_NODES = 7;
const PROBE_SECONDS = 1;
const MOST_POINTS_WITHOUT_SKELETON = 40;

/** Each is listed under the one setting in which its sides differ. */
export const PAIRS = {
  cuts: "Cuts or none",
  cut_choice: "Small cuts or large",
  node_order: "Best-bound or depth-first",
  branching: "Long edge or strong",
};

export type Pair = keyof typeof PAIRS;

export function smallOrLarge(shared: Settings): Race {
  return {
    sides: [
      { ...shared, cut_choice: "smallest" },
      { ...shared, cut_choice: "strongest" },
    ],
  };
}

export function raceOf(pair: Pair, skeleton: Skeleton): Race {
  const plain = { ...BRANCHING, skeleton };
  const { cuts: _, ...withCuts } = plain;
  switch (pair) {
    case "cuts":
      return { sides: [withCuts, plain] };
    case "cut_choice":
      // The LMT-skeleton leaves next to nothing to cut.
      return smallOrLarge({ method: "guided", skeleton: skeleton === "lmt" ? "beta" : skeleton });
    case "node_order":
      return { sides: [plain, { ...plain, node_order: "depth-first" }] };
    case "branching":
      return { sides: [plain, { ...plain, branching: "strong" }] };
  }
}

/** The strongest skeleton that leaves a tree worth looking at. A small tree beats an endless one. */
export async function skeletonToRace(remote: Remote, recipe: Recipe): Promise<Skeleton> {
  if (remote.busy) remote.terminate();
  const isSmall = recipe.points.length / 2 <= MOST_POINTS_WITHOUT_SKELETON;
  const skeletons: Skeleton[] = isSmall ? ["lmt", "beta", "none"] : ["lmt", "beta"];
  let branching: Skeleton | undefined;
  for (const skeleton of skeletons) {
    const choices = choose({ ...BRANCHING, skeleton }, recipe.points.length / 2);
    const { status, stats } = await solve(
      recipe,
      { ...choices, time_limit: PROBE_SECONDS },
      remote,
    );
    if (status === "stopped") return branching ?? skeleton;
    if (stats.nodes >= ENOUGH_NODES) return skeleton;
    if (stats.nodes > 1) branching = skeleton;
  }
  return branching ?? skeletons[skeletons.length - 1];
}
