// Search trees as shapes: in the side tab, on the stage, in lessons and races, and in exports.

import { groups } from "d3-array";
import type { Paint } from "../base/scene.ts";
import type { XY } from "../base/view.ts";
import { area, type Diagram, dots, path, placeShapes, rounded, words } from "../draw/diagram.ts";
import type { Shape } from "../draw/shapes.ts";
import type { Size } from "../ui/use-size.ts";
import type { DrawnNode, DrawnTree } from "./drawn-tree.ts";
import { type Grid, gridFor, pixelOf } from "./tree-grid.ts";

const AHEAD_OPACITY = 0.4;

/** The colour of each state that a node can be in. */
export const STATES = {
  branched: "ink",
  solved: "polygon",
  closed: "muted",
  waiting: "lp",
} satisfies Record<DrawnNode["state"], Paint>;

/** Strokes round the middle of a badge whose radius is 1. TeX's fonts have no tick. */
// biome-ignore format: a line for each sign
const SIGNS: Partial<Record<DrawnNode["state"], XY[][]>> = {
  solved: [[[-0.45, 0], [-0.12, 0.35], [0.45, -0.35]]],
  closed: [[[-0.35, -0.35], [0.35, 0.35]], [[-0.35, 0.35], [0.35, -0.35]]],
};

type Extras = {
  /** The node to ring. */
  current?: DrawnNode | undefined;
  /** A node's picture, in a square of that side. */
  pictureOf?: (node: DrawnNode, side: number) => Shape[];
  /** Cards outside a box of this size are left out. */
  within?: Size;
};

/** To "in" is solid and to "out" dashed, which still tells them apart where no word fits. */
function limbs(nodes: readonly DrawnNode[], grid: Grid): Shape[] {
  const isLarge = grid.type + grid.picture > 0;
  const half = isLarge ? grid.card.height / 2 : 0;
  const ends = ({ place, parent }: DrawnNode): number[] => {
    if (!parent) return [];
    const [[x, y], [u, v]] = [pixelOf(grid, parent), pixelOf(grid, place)];
    return [x, y + half, u, v - half];
  };
  const isOut = ({ node }: DrawnNode): boolean => isLarge && node.decision?.used === false;
  return groups(nodes, isOut).map(([isDashed, own]) => ({
    ...path([], "muted", isLarge ? { width: 1.2, dash: isDashed ? [3, 4] : [] } : { opacity: 0.5 }),
    segments: own.flatMap(ends),
  }));
}

function card(node: DrawnNode, grid: Grid, { pictureOf }: Extras): Shape[] {
  const { type, picture, card: size } = grid;
  const [x, y] = pixelOf(grid, node.place);
  const [left, top, right] = [x - size.width / 2, y - size.height / 2, x + size.width / 2];
  const rim = rounded([x, y], size, size.height / 6);
  const paint = STATES[node.state];
  const shapes = [
    area(rim, "muted", node.state === "closed" ? 0.1 : 0),
    paint === "ink" || paint === "muted"
      ? path(rim, "muted", { opacity: 0.5 })
      : path(rim, paint, { width: 1.3, dash: node.state === "waiting" ? [3, 4] : [] }),
    ...placeShapes(picture ? (pictureOf?.(node, picture) ?? []) : [], [left, top]),
  ];
  const radius = Math.max(0.55 * type, 4);
  const sign = SIGNS[node.state]?.map((stroke) => path(stroke, "paper", { width: 0.24 }));
  if (sign)
    shapes.push(
      ...placeShapes([dots([[0, 0]], 1, paint), ...sign], [right - 0.7 * radius, top + 1], radius),
    );
  if (type > 0) {
    // The outcome stands under a plain card, and inside one that a picture makes tall.
    const [middle, first] = [x + picture / 2, y - (picture && node.outcome ? 1.2 : 0.58) * type];
    const last = first + (picture ? 2.4 : 2.6) * type;
    shapes.push(
      words(node.decision, [middle, first], type, "ink"),
      words(node.bound, [middle, first + 1.2 * type], type, "lp"),
      words(node.outcome, [middle, last], 0.85 * type, "muted"),
    );
    if (node.turn) {
      const turn = words(String(node.turn), [left, top + 1], 0.8 * type, "paper");
      shapes.push(dots([[left, top + 1]], 0.7 * type, "ink"), turn);
    }
  }
  const strength = node.isAhead ? AHEAD_OPACITY : 1;
  const faded = shapes.map((shape) => ({ ...shape, opacity: strength * shape.opacity }));
  return [area(rim, "paper"), ...faded];
}

/** Nodes that are too small for cards, in one shape for each look. */
function specks(nodes: readonly DrawnNode[], grid: Grid): Shape[] {
  return groups(nodes, ({ state, isAhead }) => `${state} ${isAhead}`).map(([, own]) => {
    const [centres, [{ state, isAhead }]] = [own.map(({ place }) => pixelOf(grid, place)), own];
    const opacity = (isAhead ? AHEAD_OPACITY : 1) * (state === "closed" ? 0.55 : 1);
    return { ...dots(centres, grid.card.width / 2, STATES[state]), opacity };
  });
}

/** Each node in as much detail as the grid has room for. */
export function treeShapes({ nodes }: DrawnTree, grid: Grid, extras: Extras = {}): Shape[] {
  const { current, within } = extras;
  const [width, height] = [grid.card.width, grid.card.height].map((side) => Math.max(side, 14));
  const inView = nodes.filter(({ place }) => {
    const [x, y] = pixelOf(grid, place);
    if (!within) return true;
    return x > -width && x < within.width + width && y > -height && y < within.height + height;
  });
  const ring = current ? rounded(pixelOf(grid, current.place), { width, height }, height / 6) : [];
  return [
    ...limbs(nodes, grid),
    path(ring, "lp", { width: 5 }),
    ...(grid.type + grid.picture > 0
      ? inView.flatMap((node) => card(node, grid, extras))
      : specks(inView, grid)),
  ];
}

/** Trees that share a box at one scale. A small one keeps room for its name. */
export function sideBySide(trees: readonly DrawnTree[], size: Size): (Diagram & Grid)[] {
  const [widest, rows] = [0, 1].map((axis) => Math.max(...trees.map(({ size }) => size[axis])));
  const shares = trees.map(({ size }) => Math.max(size[0], 0.6 * widest));
  const column = size.width / shares.reduce((sum, share) => sum + share, 0);
  return trees.map((tree, side) => {
    const width = shares[side] * column;
    const grid = gridFor([shares[side], rows], { ...size, width });
    grid.origin = pixelOf(grid, [(shares[side] - tree.size[0]) / 2, 0]);
    return { ...grid, width, height: rows * grid.pitch[1], shapes: treeShapes(tree, grid) };
  });
}
