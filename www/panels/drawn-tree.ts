// Search trees at one step, as plain data: where each node stands, and what it says.
// d3-hierarchy places them, by Reingold and Tilford's tidy tree algorithm.

import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import { edgeName, length, weight } from "../base/format.ts";
import type { XY } from "../base/view.ts";
import { latest, type SearchNode, type SearchTree, sizeAt } from "../run/forest.ts";
import type { Frame } from "../run/timeline.ts";
import { branchingTrees, firstStep, inTurn, treeAt } from "./tree-facts.ts";

/** Columns between the trees of two faces, from node to node. */
const TREE_GAP = 1.6;

/** How a node has ended, if it has. */
type Ending = NonNullable<SearchNode["end"]>["fate"] | "waiting";

const LOOKS: Record<Ending, Pick<DrawnNode, "state" | "outcome">> = {
  waiting: { state: "waiting", outcome: "" },
  branched: { state: "branched", outcome: "" },
  integral: { state: "solved", outcome: "triangulation" },
  recurrence: { state: "solved", outcome: "face solved" },
  bound: { state: "closed", outcome: "too heavy" },
  infeasible: { state: "closed", outcome: "impossible" },
  dropped: { state: "closed", outcome: "given up" },
};

export type DrawnNode = {
  node: SearchNode;
  face: number;
  /** Its column and its row, and those of its parent. */
  place: XY;
  parent: XY | undefined;
  decision: string;
  /** Its LP's weight, with the other faces at their best. Until it has one, its parent's. */
  bound: string;
  ending: Ending;
  state: "waiting" | "branched" | "solved" | "closed";
  outcome: string;
  /** Its turn, from 1, where turns are shown. */
  turn?: number | undefined;
  /** A node whose turn is still to come is shown as it will end. */
  isAhead?: boolean;
};

/** The `size` is in columns and rows. */
export type DrawnTree = { nodes: DrawnNode[]; size: XY };
export type NamedTree = DrawnTree & { name: string; bound: string; best: string };

type Reading = {
  /** The nodes under `top` that pass the test. Without it, none moves as the tree grows. */
  part?: { top: SearchNode; has: (node: SearchNode) => boolean };
  looksAhead?: boolean;
  write?: (weight: number) => string;
};

function boundOf(node: SearchNode | undefined, index: number): number | undefined {
  return node && (latest(node.bounds, index)?.bound ?? boundOf(node.parent, index));
}

function nameOf({ decision, parent }: SearchNode): string {
  if (decision) return `${edgeName(decision.edge)} ${decision.used ? "in" : "out"}`;
  return parent ? "triangles" : "root";
}

/** The trees side by side, as they stood at that step. */
export function drawTrees(
  trees: readonly SearchTree[],
  index: number,
  { part, looksAhead = false, write = weight }: Reading = {},
): DrawnTree {
  const tidy = tidyTree<SearchNode>()
    .nodeSize([1, 1])
    .separation(() => 1);
  const childrenOf = ({ children }: SearchNode): SearchNode[] =>
    part ? children.filter(part.has) : children;
  const nodes: DrawnNode[] = [];
  let [right, bottom] = [-TREE_GAP, 0];
  for (const { root, face, visits } of trees) {
    const placed = tidy(hierarchy(part?.top ?? root, childrenOf)).descendants();
    const shift = right + TREE_GAP - Math.min(...placed.map(({ x }) => x));
    const rest = (latest(visits, index) ?? visits[0])?.rest ?? 0;
    for (const { data: node, x, depth, parent, children } of placed) {
      [right, bottom] = [Math.max(right, x + shift), Math.max(bottom, depth)];
      const isAhead = looksAhead && firstStep(node) > index;
      const until = isAhead ? Infinity : index;
      if (node.born > until && parent) continue;
      const ending = node.end && node.end.index <= until ? node.end.fate : "waiting";
      const bound = boundOf(node, until);
      const sign = latest(node.bounds, until) ? "" : "≥\u00a0";
      const figure = bound === undefined ? "" : sign + write(rest + bound);
      nodes.push({
        node,
        face,
        place: [x + shift, depth],
        parent: parent ? [parent.x + shift, parent.depth] : undefined,
        decision: nameOf(node),
        bound: ending === "infeasible" ? "no x" : figure,
        ending,
        ...LOOKS[ending],
        ...(ending === "branched" && !children && { outcome: "more below" }),
        isAhead,
      });
    }
  }
  return { nodes, size: [Math.max(right + 1, 1), bottom + 1] };
}

/** A tree of more than `mostNodes` is shown from `above` its current node, down to that `depth`. */
type Reach = { mostNodes: number; above: number; depth: number };

/** The part of the step's tree that lies round its node. */
export function drawAround(
  { forest, index }: Pick<Frame, "forest" | "index">,
  reach: Reach,
): (DrawnTree & { search: SearchTree; current: DrawnNode | undefined }) | undefined {
  const search = treeAt(branchingTrees(forest), index);
  if (!search) return undefined;
  const current = latest(search.visits, index)?.node ?? search.root;
  const isWhole = sizeAt(search, index) <= reach.mostNodes;
  let top = isWhole ? search.root : current;
  for (let level = 0; level < reach.above; level++) top = top.parent ?? top;
  const depthOf = (node: SearchNode): number =>
    node === top || !node.parent ? 0 : 1 + depthOf(node.parent);
  const has = (node: SearchNode): boolean =>
    node.born <= index && (isWhole || depthOf(node) <= reach.depth);
  const drawn = drawTrees([search], index, { part: { top, has } });
  return { ...drawn, search, current: drawn.nodes.find(({ node }) => node === current) };
}

/** A run's trees with each node's turn. If none branches, the root of the face that took longest. */
export function drawTreeAt({ forest, index, step }: Frame, name: string): NamedTree {
  const branching = branchingTrees(forest);
  const byWork = [...forest.trees.values()].sort((a, b) => b.visits.length - a.visits.length);
  const searches = branching.length > 0 ? branching : byWork.slice(0, 1);
  const turns = new Map(
    searches.flatMap((tree) => inTurn(tree).map((node, before) => [node, before + 1] as const)),
  );
  const { nodes, size } = drawTrees(searches, index, { write: length });
  for (const drawn of nodes) {
    if (drawn.ending === "waiting") drawn.outcome = "waiting";
    else drawn.turn = turns.get(drawn.node);
  }
  return { name, nodes, size, bound: length(step.bound), best: length(step.best) };
}

/** A node for those who cannot see it. */
export function inWords({ turn, decision, bound, outcome, isAhead }: DrawnNode): string {
  const figure = /\d/.test(bound) && `bound ${bound}`;
  const parts = [turn && `Turn ${turn}`, decision, figure, outcome, isAhead && "still to come"];
  return parts.filter(Boolean).join(", ");
}
