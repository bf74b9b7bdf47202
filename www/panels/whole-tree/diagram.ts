// Search trees as shapes, for slides and for "This picture".

import type { XY } from "../../base/view.ts";
import { area, type Diagram, path, placeShapes, words } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { lab } from "../../lab/page.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Size } from "../../ui/use-size.ts";
import { FATES, fateAt, isClosed, isSolved, nameOf } from "../tree-facts.ts";
import type { PlacedNode, TreeLayout } from "../tree-layout.ts";
import { AHEAD_OPACITY, boundText, read } from "./reading.ts";
import { thumbnailShapes } from "./thumbnails.ts";

/** The most room that a node takes, which holds its thumbnail and its words. */
export const NODE_ROOM = { width: 116, height: 176 };
/** In type sizes: a card's width, the height of its three lines, and the way to the next row. */
const CARD = { width: 7, height: 3.9, gap: 1.2 };
const LEAST = { type: 4.5, thumbnail: 36 };

type Options = {
  /** The node to ring. */
  current?: PlacedNode | undefined;
  /** As on the stage: with thumbnails, and with the nodes still to come, faint, as they will end. */
  isWhole?: boolean;
  /** The steps of the tree's run, unless that is the one on show. */
  frames?: readonly Frame[];
};

export function treeDiagram(
  { places, rows, columns }: TreeLayout,
  frame: Frame,
  { width, height }: Size,
  { current, isWhole, frames = lab.run.timeline.value.frames }: Options = {},
): Diagram {
  const column = Math.min(width / columns, 1.2 * NODE_ROOM.width);
  const row = Math.min(height / rows.length, NODE_ROOM.height);
  const type = Math.min(column / (CARD.width + 0.5), row / (CARD.height + CARD.gap), 15);
  const room = Math.min(CARD.width * type, row - (CARD.height + 1.5 * CARD.gap) * type);
  const side = isWhole && type >= LEAST.type && room >= LEAST.thumbnail ? room : 0;
  const [across, down] = [Math.max(CARD.width * type, 2), Math.max(CARD.height * type + side, 4)];
  const topOf = (placed: PlacedNode): XY => [
    width / 2 + (placed.column - (columns - 1) / 2) * column,
    placed.row * row + Math.min(row - down, 2 * CARD.gap * type) / 2,
  ];

  function limb(placed: PlacedNode): Shape[] {
    const [u, v] = topOf(placed);
    // A part of a tree hangs from a stub.
    // biome-ignore format: its two ends
    if (!placed.parent) return placed.node.parent ? [path([[u, v - 14], [u, v]], "muted")] : [];
    const [x, y] = topOf(placed.parent);
    const dash = placed.node.decision?.used === false && type >= LEAST.type ? [4, 4] : [];
    return [path([[x, y + down], topOf(placed)], "muted", { dash })];
  }

  function card(placed: PlacedNode): Shape[] {
    const { node } = placed;
    const soFar = !isWhole && { isAhead: false, fate: fateAt(node, frame.index) };
    const reading = { ...read(placed, frames, frame.index), ...soFar };
    const [x, y] = topOf(placed);
    const [left, right, bottom] = [x - across / 2, x + across / 2, y + down];
    // biome-ignore format: a ring of corners
    const box: XY[] = [[left, y], [right, y], [right, bottom], [left, bottom], [left, y]];
    const paint = placed === current ? "lp" : isSolved(reading.fate) ? "ink" : "muted";
    if (type < LEAST.type) return [area(box, paint, isClosed(reading.fate) ? 0.5 : 1)];
    const hasHidden = reading.fate === "branched" && !places.has(node.children[0]);
    // TeX's fonts have no tick, and the words say as much.
    const fate = hasHidden ? "more below" : FATES[reading.fate].replace(/^[✓×] /, "");
    const lineAt = (line: number): XY => [x, y + side + (1.15 * line + (fate ? 0.85 : 1.4)) * type];
    const thumbnail = side
      ? thumbnailShapes(placed, reading.round, frames.at(-1) ?? frame, side)
      : [];
    const shapes = [
      area(box, "muted", isClosed(reading.fate) ? 0.12 : 0),
      path(
        box,
        paint,
        paint === "muted" ? { opacity: 0.6 } : { width: paint === "lp" ? 2.4 : 1.4 },
      ),
      ...placeShapes(thumbnail, [x - side / 2, y + 2]),
      words(nameOf(node), lineAt(0), type, "ink"),
      words(boundText(placed, reading, frame.index), lineAt(1), type, "lp"),
      words(fate, lineAt(2), 0.85 * type, "muted"),
    ];
    const strength = reading.isAhead ? AHEAD_OPACITY : 1;
    return shapes.map((shape) => ({ ...shape, opacity: strength * shape.opacity }));
  }

  const nodes = [...places.values()];
  return { width, height, shapes: [...nodes.flatMap(limb), ...nodes.flatMap(card)] };
}
