// Which search tree a step concerns, and in what order its nodes are taken up.

import type { Forest, SearchNode, SearchTree } from "../run/forest.ts";

/** The step at which the search takes the node up. */
export function firstStep(node: SearchNode): number {
  return node.bounds[0]?.index ?? node.end?.index ?? node.born;
}

export function inTurn({ nodes }: SearchTree): SearchNode[] {
  return [...nodes.values()].sort(
    (a, b) => firstStep(a) - firstStep(b) || b.bounds.length - a.bounds.length,
  );
}

export function branchingTrees({ trees }: Forest): SearchTree[] {
  return [...trees.values()].filter(({ nodes }) => nodes.size > 1);
}

/** The tree that the step concerns: of those that branch, the one last branched or pruned. */
export function treeAt(trees: readonly SearchTree[], index: number): SearchTree | undefined {
  const lastEnd = (tree: SearchTree): number =>
    tree.visits.findLast((visit) => visit.index <= index && visit.node.end?.index === visit.index)
      ?.index ?? -1;
  return trees.toSorted((a, b) => lastEnd(b) - lastEnd(a))[0];
}
