import { cutsAdded, type Frame } from "./timeline.ts";

/** The work of a run up to a step. */
export type Effort = {
  rounds: number;
  /** The root, and two for each branch, as in a result's `stats`. */
  nodes: number;
  /** Each node's LP in each round, each that was infeasible, and the trials. */
  lps: number;
  /** The two LPs of each edge that strong branching tried. */
  trials: number;
  /** Without crossing constraints. */
  cuts: number;
  /** In edges. */
  largestCut: number;
};

export const NO_EFFORT: Effort = { rounds: 0, nodes: 1, lps: 0, trials: 0, cuts: 0, largestCut: 0 };

function withCuts(before: Effort, frame: Frame): Effort {
  const sizes = cutsAdded(frame).flatMap((cut) =>
    cut.kind === "crossing" ? [] : cut.edges.length,
  );
  const largestCut = Math.max(before.largestCut, ...sizes);
  return { ...before, cuts: before.cuts + sizes.length, largestCut };
}

function withLps(before: Effort, { step, recipe }: Frame): Effort {
  if (step.type === "round")
    return { ...before, rounds: before.rounds + 1, lps: before.lps + step.nodes.length };
  if (step.type === "prune") {
    const infeasible = step.nodes.filter(({ fate }) => fate === "infeasible");
    return { ...before, lps: before.lps + infeasible.length };
  }
  if (step.type !== "branch") return before;
  const tried = recipe.options.branching === "strong" ? 2 * (step.candidates?.length ?? 0) : 0;
  const { nodes, lps, trials } = before;
  return { ...before, nodes: nodes + 2, lps: lps + tried, trials: trials + tried };
}

/** One for each frame. */
export function effortsOf(frames: readonly Frame[]): Effort[] {
  const efforts: Effort[] = [];
  for (const frame of frames)
    efforts.push(withCuts(withLps(efforts.at(-1) ?? NO_EFFORT, frame), frame));
  return efforts;
}
