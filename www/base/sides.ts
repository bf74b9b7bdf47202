// The sides of shapes.

import type { Edge, Shapes } from "./types.ts";
import { at } from "./values.ts";
import { between, distance, pointAt, segmentDistance, type XY } from "./view.ts";

/** As a share of a side's length: a point this close to the side lies on it. */
const ROUNDING = 1e-12;

export function ringSides(ring: readonly number[]): Edge[] {
  return ring.map((corner, i) => [corner, at(ring, (i + 1) % ring.length)]);
}

function liesOn(place: XY, from: XY, to: XY): boolean {
  return segmentDistance(place, from, to) <= ROUNDING * distance(from, to);
}

const tables = new WeakMap<Shapes, Uint32Array>();

/** Every side and segment as a, b, a, b, …. The same shapes give the same table, which is painted once. */
export function sidesOf(shapes: Shapes): Uint32Array {
  const { polygons, segments } = shapes;
  const table =
    tables.get(shapes) ??
    Uint32Array.from([...polygons.flat().flatMap(ringSides), ...segments].flat());
  tables.set(shapes, table);
  return table;
}

/** The sides and segments that an edge is, or is a piece of: the solver splits them at points on them. */
export function sidesAlong(points: Float64Array, shapes: Shapes | undefined, edge: Edge): Edge[] {
  const ends = edge.map((end) => pointAt(points, end));
  const [sides, x] = [shapes ? sidesOf(shapes) : [], between(ends[0], ends[1], 0.5)[0]];
  const found: Edge[] = [];
  for (let i = 0; i < sides.length; i += 2) {
    // Most sides lie wholly to the left or to the right, which is quick to see.
    if ((points[2 * sides[i]] - x) * (points[2 * sides[i + 1]] - x) > 0) continue;
    const [from, to] = [pointAt(points, sides[i]), pointAt(points, sides[i + 1])];
    if (ends.every((end) => liesOn(end, from, to))) found.push([sides[i], sides[i + 1]]);
  }
  return found;
}
