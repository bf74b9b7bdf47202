import type { Edge, Move } from "../../base/types.ts";

/** A weak separator can branch for ever, so after this many moves the solver goes on alone. */
export const MOST_MOVES = 200;

/** What came of running a learner's code. */
export type Trial = {
  moves: Move[];
  /** What ended it early, and at which step. A false cut has its counter-example. */
  fault?: { message: string; step: number; witness?: Edge[] | undefined };
};
