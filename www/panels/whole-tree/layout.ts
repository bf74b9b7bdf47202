import { hierarchy, tree } from "d3-hierarchy";
import type { SearchNode, SearchTree } from "../../run/forest.ts";

/** Columns between the trees of two faces, from node to node. */
const TREE_GAP = 1.6;

export type Spot = {
  node: SearchNode;
  tree: SearchTree;
  parent: Spot | undefined;
  column: number;
  row: number;
};

export type Layout = {
  spots: Map<SearchNode, Spot>;
  /** The spots of each depth, from left to right. */
  rows: Spot[][];
  columns: number;
};

/** The trees side by side, with every node known so far, so that none moves from step to step. */
export function layOut(trees: readonly SearchTree[]): Layout {
  const layout: Layout = { spots: new Map(), rows: [], columns: 1 - TREE_GAP };
  const place = tree<SearchNode>()
    .nodeSize([1, 1])
    .separation(() => 1);
  for (const search of trees) {
    const placed = place(hierarchy(search.root)).descendants();
    const shift = layout.columns - 1 + TREE_GAP - Math.min(...placed.map(({ x }) => x));
    for (const { data: node, x, depth: row } of placed) {
      const parent = node.parent && layout.spots.get(node.parent);
      const spot = { node, tree: search, parent, column: x + shift, row };
      layout.spots.set(node, spot);
      layout.rows[row] ??= [];
      layout.rows[row].push(spot);
      layout.columns = Math.max(layout.columns, spot.column + 1);
    }
  }
  return layout;
}

/** Where an arrow key leads from a spot. */
export function neighbour({ spots, rows }: Layout, from: Spot, key: string): Spot | undefined {
  if (key === "ArrowUp") return from.parent;
  if (key === "ArrowDown") return spots.get(from.node.children[0]);
  const row = rows[from.row];
  return row[row.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
}
