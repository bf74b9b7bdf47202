// Trees and charts, on screen and in exports, are drawn with the same shapes as the points' picture.

import { LETTERS_IN_BRIEF, type Names, withNames } from "../base/names.ts";
import type { Paint } from "../base/scene.ts";
import type { XY } from "../base/view.ts";
import { outline } from "./placing.ts";
import type { Shape } from "./shapes.ts";

export type Diagram = { width: number; height: number; shapes: Shape[] };

/** Where numbers fit, this much more does. */
const SPARE_LETTERS = 1;

type Pen = { width?: number; opacity?: number; dash?: readonly number[] };

/** A line through the corners. */
export function path(corners: readonly XY[], paint: Paint, pen: Pen = {}): Shape {
  const segments = corners.slice(1).flatMap((corner, index) => [...corners[index], ...corner]);
  return { kind: "lines", segments, paint, width: 1, opacity: 1, dash: [], ...pen };
}

export function line(from: XY, to: XY, paint: Paint, pen: Pen = {}): Shape {
  return path([from, to], paint, pen);
}

export function area(corners: readonly XY[], paint: Paint, opacity = 1): Shape {
  return { kind: "fill", rings: corners.length > 0 ? [corners.flat()] : [], paint, opacity };
}

/** The way round a box with round corners, back to its start. */
export function rounded(centre: XY, size: Omit<Diagram, "shapes">, radius: number): XY[] {
  const [ring] = outline(
    { centre, halfWidth: size.width / 2, halfHeight: size.height / 2 },
    radius,
  );
  return [...ring, ring[0], ring[1]].flatMap((x, at, all): XY[] =>
    at % 2 ? [] : [[x, all[at + 1]]],
  );
}

export function dots(centres: readonly XY[], radius: number, paint: Paint, width?: number): Shape {
  return { kind: "discs", centres: centres.flat(), radius, paint, opacity: 1, width };
}

/** A diagram's words never break, so they lose the characters that hold them together. */
function plain(text: string): string {
  return text.replace(/[\u2060\u2063]/g, "").replaceAll("\u00a0", " ");
}

export function words(text: string, [x, y]: XY, size: number, paint: Paint): Shape {
  const source = text.includes("\u2060") && { source: text };
  return { kind: "text", text: plain(text), x, y, size, paint, opacity: 1, ...source };
}

/** The shapes with the points' names in their words. There was room for numbers, so type may shrink. */
export function namedShapes(shapes: readonly Shape[], names: Names): Shape[] {
  return shapes.map((shape) => {
    if (shape.kind !== "text" || !shape.source) return shape;
    const text = plain(withNames(shape.source, names, LETTERS_IN_BRIEF));
    const room = Math.min((shape.text.length + SPARE_LETTERS) / text.length, 1);
    const { source: _, ...named } = { ...shape, text, size: shape.size * room };
    return named;
  });
}

/** The shapes, scaled, with their origin at a place. */
export function placeShapes(shapes: readonly Shape[], origin: XY, scale = 1): Shape[] {
  const moved = (values: number[]): number[] =>
    values.map((value, index) => origin[index % 2] + scale * value);
  return shapes.map((shape): Shape => {
    switch (shape.kind) {
      case "lines":
        return { ...shape, segments: moved(shape.segments), width: scale * shape.width };
      case "fill":
        return { ...shape, rings: shape.rings.map(moved) };
      case "discs":
        return { ...shape, centres: moved(shape.centres), radius: scale * shape.radius };
      default: {
        const [x, y] = moved([shape.x, shape.y]);
        return { ...shape, x, y, size: scale * shape.size };
      }
    }
  });
}
