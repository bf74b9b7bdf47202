import type { Cut, Step } from "../base/types.ts";
import type { Frame } from "./timeline.ts";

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

/** A learner's move takes the place of the cuts that the round before it lists. */
function isMove(step: Step | undefined): boolean {
  return !!step && (step.type === "chosen" || ("cause" in step && step.cause === "chosen"));
}

function withCuts(before: Effort, cuts: readonly Cut[]): Effort {
  const sizes = cuts.flatMap(({ kind, edges }) => (kind === "crossing" ? [] : edges.length));
  const largestCut = Math.max(before.largestCut, ...sizes);
  return { ...before, cuts: before.cuts + sizes.length, largestCut };
}

function after(before: Effort, { step, recipe }: Frame, next: Step | undefined): Effort {
  if (step.type === "chosen") return withCuts(before, step.cuts);
  if (step.type === "round") {
    const solved = { ...before, rounds: before.rounds + 1, lps: before.lps + step.nodes.length };
    return isMove(next) ? solved : withCuts(solved, step.cuts);
  }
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
  for (const [at, frame] of frames.entries()) {
    efforts.push(after(efforts.at(-1) ?? NO_EFFORT, frame, frames[at + 1]?.step));
  }
  return efforts;
}
