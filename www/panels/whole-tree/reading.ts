import { weight } from "../../base/format.ts";
import { latest } from "../../run/forest.ts";
import type { Frame } from "../../run/timeline.ts";
import { boundOf, FATES, firstStep, nameOf, type Standing, standingAt } from "../tree-facts.ts";
import type { Spot } from "./layout.ts";

/** A node as it stands at a step. One whose turn is `ahead` is read as it will end. */
export type Reading = {
  isAhead: boolean;
  standing: Standing;
  /** The round that gave its latest x. A node can be closed without one. */
  round: Frame | undefined;
  /** Where a click goes. */
  step: number;
};

export function read({ node }: Spot, frames: readonly Frame[], index: number): Reading {
  const isAhead = firstStep(node) > index;
  const until = isAhead ? Number.POSITIVE_INFINITY : index;
  const solved = node.bounds.findLast(
    (entry) => entry.index <= until && frames[entry.index]?.step.type === "round",
  );
  return {
    isAhead,
    standing: standingAt(node, until),
    round: solved && frames[solved.index],
    step: solved?.index ?? firstStep(node),
  };
}

/** With the other faces at their best, so that it compares with the best weight. */
export function boundText({ node, tree }: Spot, { isAhead }: Reading, index: number): string {
  const bound = boundOf(node, isAhead ? Number.POSITIVE_INFINITY : index);
  const { rest } = latest(tree.visits, index) ?? tree.visits[0];
  return bound === undefined ? "" : weight(rest + bound);
}

export function inWords(spot: Spot, reading: Reading, index: number): string {
  const bound = boundText(spot, reading, index);
  const parts = [nameOf(spot.node), bound && `bound ${bound}`, FATES[reading.standing]];
  return [...parts, reading.isAhead && "still to come"].filter(Boolean).join(", ");
}
