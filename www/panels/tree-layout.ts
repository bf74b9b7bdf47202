import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import { type SearchNode, type SearchTree, sizeAt } from "../run/forest.ts";

/** A larger tree is shown only round its current node. */
const MOST_NODES = 41;
const WINDOW = { above: 2, depth: 3 };

export const NODE = { width: 72, height: 36, across: 88, down: 64 };

export type Placed = HierarchyPointNode<SearchNode>;

export type TreeLayout = { nodes: Placed[]; width: number; height: number };

/** The tree as it stood at that step. */
export function layOutTree(search: SearchTree, index: number, current: SearchNode): TreeLayout {
  const partial = sizeAt(search, index) > MOST_NODES;
  let top = partial ? current : search.root;
  for (let level = 0; partial && level < WINDOW.above; level++) top = top.parent ?? top;
  const depthOf = (node: SearchNode): number =>
    node === top || !node.parent ? 0 : 1 + depthOf(node.parent);
  const shown = hierarchy(top, (node) =>
    partial && depthOf(node) >= WINDOW.depth
      ? []
      : node.children.filter(({ born }) => born <= index),
  );
  const layout = tree<SearchNode>()
    .nodeSize([NODE.across, NODE.down])
    .separation(() => 1);
  const nodes = layout(shown).descendants();
  const left = Math.min(...nodes.map(({ x }) => x));
  for (const node of nodes) {
    node.x += NODE.across / 2 - left;
    node.y += NODE.height / 2 + 4;
  }
  const width = Math.max(...nodes.map(({ x }) => x)) + NODE.across / 2;
  const height = Math.max(...nodes.map(({ y }) => y)) + NODE.height / 2 + 18;
  return { nodes, width, height };
}
