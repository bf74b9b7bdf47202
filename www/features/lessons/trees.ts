// An example's search tree under each order, as plain data to draw.

import { hierarchy, tree } from "d3-hierarchy";
import { edgeName, length } from "../../base/format.ts";
import type { Fate, NodeOrder } from "../../base/types.ts";
import { latest, type SearchNode } from "../../run/forest.ts";
import type { Study } from "./study.ts";

export type DrawnNode = {
  /** Across and down, in nodes. */
  place: [number, number];
  parent: [number, number] | undefined;
  decision: string;
  /** Its LP's weight. A node that waits has its parent's. */
  bound: string;
  /** Its turn, from 1, unless it still waits. */
  turn: number | undefined;
  fate: Fate | "branched" | "waiting";
};

export type DrawnTree = {
  order: NodeOrder;
  nodes: DrawnNode[];
  /** Of the whole tree, so that a node keeps its place as the tree grows. */
  size: [number, number];
  bound: string;
  best: string;
};

function firstStep(node: SearchNode): number {
  return node.bounds[0]?.index ?? node.end?.index ?? node.born;
}

/** The tree when that many of its nodes have had their turn. */
export function drawTree(study: Study, order: NodeOrder, turns = Infinity): DrawnTree {
  const run = study.under(order);
  const [search] = run.frame("branch").forest.trees.values();
  if (!search) throw new Error("its run has no search tree");
  const inTurn = [...search.nodes.values()].sort(
    (a, b) => firstStep(a) - firstStep(b) || b.bounds.length - a.bounds.length,
  );
  const next = inTurn[turns];
  const { index, step } = (next && run.frames[firstStep(next) - 1]) || run.frame("end");
  const rest = search.visits[0]?.rest ?? 0;
  const placed = tree<SearchNode>()
    .nodeSize([1, 1])
    .separation(() => 1)(hierarchy(search.root))
    .descendants();
  const across = placed.map(({ x }) => x);
  const placeOf = ({ x, y }: { x: number; y: number }): [number, number] => [
    x - Math.min(...across),
    y,
  ];
  const nodes = placed
    .filter(({ data }) => data.born <= index)
    .map((spot): DrawnNode => {
      const { decision, end, parent } = spot.data;
      // These runs keep to the edge model, so no node is given up for other means.
      const fate = (end && end.index <= index ? end.fate : "waiting") as DrawnNode["fate"];
      const own = latest(spot.data.bounds, index);
      const { bound = 0 } = own ?? parent?.bounds.at(-1) ?? {};
      return {
        place: placeOf(spot),
        parent: spot.parent ? placeOf(spot.parent) : undefined,
        decision: decision ? `${edgeName(decision.edge)} ${decision.used ? "in" : "out"}` : "root",
        bound: fate === "infeasible" ? "no x" : `${own ? "" : "≥\u2009"}${length(rest + bound)}`,
        turn: fate === "waiting" ? undefined : inTurn.indexOf(spot.data) + 1,
        fate,
      };
    });
  const size: DrawnTree["size"] = [
    Math.max(...across) - Math.min(...across) + 1,
    Math.max(...placed.map(({ y }) => y)) + 1,
  ];
  return { order, nodes, size, bound: length(step.bound), best: length(step.best) };
}
