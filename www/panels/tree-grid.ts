// How a tree's columns and rows map to pixels. Each takes what room there is, so a tree that is far
// wider than deep, or far deeper than wide, still fills its box.

import type { XY } from "../base/view.ts";
import type { Size } from "../ui/use-size.ts";

/** In type sizes: the room of a node, its card, and the largest type that is fitted. */
const ROOM = {
  plain: { column: 7, row: 4.8, width: 6.1, height: 2.8, mostType: 18 },
  pictured: { column: 13.5, row: 6, width: 12.2, height: 4.7, mostType: 19 },
};
/** In pixels. A node with no room for words is a picture alone, or else a dot. */
const LEAST = { type: 5.5, typeBesidePicture: 7.5, picture: 20, dot: 3 };
/** Columns and rows may lie this many times as far apart as they must, or this many pixels. */
const STRETCH = { times: 1.15, pixels: 64 };
const MOST_DOT = 12;

export type Grid = {
  /** The middle of the node in column 0 and row 0. */
  origin: XY;
  pitch: XY;
  card: Size;
  /** The size of a card's words, and the side of its picture. Either is 0 if it has no room. */
  type: number;
  picture: number;
};

/** The size at which that many columns and rows have words of this size. */
export function roomFor([columns, rows]: XY, type: number, hasPictures = false): Size {
  const { column, row } = ROOM[hasPictures ? "pictured" : "plain"];
  return { width: columns * column * type, height: rows * row * type };
}

/** That many columns and rows, hanging from the middle of a box's top. At a zoom of 1 they fit it. */
export function gridFor([columns, rows]: XY, size: Size, hasPictures = false, zoom = 1): Grid {
  const room = ROOM[hasPictures ? "pictured" : "plain"];
  const [across, down] = [size.width / columns, size.height / rows];
  const type = zoom * Math.min(across / room.column, down / room.row, room.mostType);
  const stretched = (free: number, least: number): number =>
    Math.max(least, Math.min(free, Math.max(STRETCH.times * least, STRETCH.pixels)));
  const pitch: XY = [stretched(across, room.column * type), stretched(down, room.row * type)];
  const origin: XY = [(size.width - (columns - 1) * pitch[0]) / 2, 0.42 * pitch[1]];
  if (type >= (hasPictures ? LEAST.typeBesidePicture : LEAST.type)) {
    const card = { width: room.width * type, height: room.height * type };
    return { origin, pitch, card, type, picture: hasPictures ? card.height : 0 };
  }
  const free = 0.75 * Math.min(...pitch);
  const picture = hasPictures && free >= LEAST.picture ? free : 0;
  const side = picture || Math.min(Math.max(free, LEAST.dot), MOST_DOT);
  return { origin, pitch, card: { width: side, height: side }, type: 0, picture };
}

/** The middle of the card at a column and a row. */
export function pixelOf({ origin, pitch }: Grid, [column, row]: XY): XY {
  return [origin[0] + column * pitch[0], origin[1] + row * pitch[1]];
}

/** The column and the row at a pixel. */
export function placeAt({ origin, pitch }: Grid, [x, y]: XY): XY {
  return [(x - origin[0]) / pitch[0], (y - origin[1]) / pitch[1]];
}

/** Where a button lies over a node's card, as CSS. */
export function overCard(grid: Grid, place: XY): Record<string, string> {
  const [[x, y], { width, height }] = [pixelOf(grid, place), grid.card];
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}
