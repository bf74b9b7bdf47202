import type { EdgesLayer, RegionLayer, TrianglesLayer } from "../base/scene.ts";
import { at } from "../base/values.ts";
import type { View } from "../base/view.ts";
import type { Shape } from "./shapes.ts";

/** Lines this far outside the view cannot reach into it. */
const BLEED = 20;
/** Opacity has eight bits, so values that differ by less share a shape. */
const OPACITY_LEVELS = 1000;
const TRIANGLE_SIZE = 0.62;

/** `toScreen` by point index, one coordinate at a time: these loops run millions of times. */
export function projector(
  points: Float64Array,
  { width, height, centre: [cx, cy], scale }: View,
): { x: (index: number) => number; y: (index: number) => number } {
  return {
    x: (index) => width / 2 + ((points[2 * index] as number) - cx) * scale,
    y: (index) => height / 2 - ((points[2 * index + 1] as number) - cy) * scale,
  };
}

function outside(low: number, high: number, size: number): boolean {
  return high < -BLEED || low > size + BLEED;
}

function groupOf<Item>(groups: Map<number, Item[]>, value: number): Item[] {
  const level = Math.round(value * OPACITY_LEVELS) / OPACITY_LEVELS;
  const group = groups.get(level) ?? [];
  if (group.length === 0) groups.set(level, group);
  return group;
}

export function flattenEdges(
  { pairs, values, paint, opacity = 1, width, dash = [] }: EdgesLayer,
  points: Float64Array,
  view: View,
  pen: number,
  most: number,
): Shape[] {
  const { x, y } = projector(points, view);
  const visible = new Uint32Array(pairs.length / 2);
  let count = 0;
  for (let edge = 0; edge < visible.length; edge++) {
    const a = at(pairs, 2 * edge);
    const b = at(pairs, 2 * edge + 1);
    if (outside(Math.min(x(a), x(b)), Math.max(x(a), x(b)), view.width)) continue;
    if (outside(Math.min(y(a), y(b)), Math.max(y(a), y(b)), view.height)) continue;
    visible[count++] = edge;
  }
  const groups = new Map<number, number[]>();
  for (let rank = 0; rank < count; rank += Math.max(1, count / most)) {
    const edge = at(visible, Math.floor(rank));
    const a = at(pairs, 2 * edge);
    const b = at(pairs, 2 * edge + 1);
    groupOf(groups, values ? at(values, edge) : 1).push(x(a), y(a), x(b), y(b));
  }
  const style = { paint, width: width * pen, dash: dash.map((length) => length * pen) };
  return [...groups]
    .sort(([first], [second]) => first - second)
    .map(([value, segments]) => ({ kind: "lines", segments, opacity: opacity * value, ...style }));
}

export function flattenRegion(
  { boundary, paint, opacity = 1 }: RegionLayer,
  points: Float64Array,
  view: View,
): Shape[] {
  const { x, y } = projector(points, view);
  const rings: number[][] = [];
  let ring: number[] = [];
  let first = 0;
  for (let i = 0; i < boundary.length; i += 2) {
    const from = at(boundary, i);
    if (ring.length === 0) first = from;
    ring.push(x(from), y(from));
    if (at(boundary, i + 1) !== first) continue;
    if (ring.length >= 6 && reachesView(ring, view)) rings.push(ring);
    ring = [];
  }
  return rings.length === 0 ? [] : [{ kind: "fill", rings, paint, opacity }];
}

function reachesView(ring: number[], view: View): boolean {
  return [view.width, view.height].every((size, axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < ring.length; i += 2) {
      low = Math.min(low, at(ring, i));
      high = Math.max(high, at(ring, i));
    }
    return !outside(low, high, size);
  });
}

/** Each is shrunk towards its centroid: at full size they add up to 1 everywhere, an even tint. */
export function flattenTriangles(
  { rows, paint, opacity = 1 }: TrianglesLayer,
  points: Float64Array,
  view: View,
): Shape[] {
  const { x, y } = projector(points, view);
  const shapes: Shape[] = [];
  for (let i = 0; i < rows.length; i += 4) {
    const corners = [0, 1, 2].map((corner) => at(rows, i + corner));
    const shrunk = (axis: typeof x, corner: number): number =>
      TRIANGLE_SIZE * axis(corner) +
      ((1 - TRIANGLE_SIZE) * corners.reduce((sum, other) => sum + axis(other), 0)) / 3;
    const ring = corners.flatMap((corner) => [shrunk(x, corner), shrunk(y, corner)]);
    if (!reachesView(ring, view)) continue;
    shapes.push({ kind: "fill", rings: [ring], paint, opacity: opacity * at(rows, i + 3) });
  }
  return shapes;
}
