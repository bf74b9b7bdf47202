// The page's one crossing test, which is exact. Pictures that answer the pointer rest on it.

import { orient2d } from "robust-predicates";
import { ringSides } from "./sides.ts";
import type { Edge } from "./types.ts";
import { edgeKey, edgeKeys, type Values } from "./values.ts";
import { edgeLength, pointAt } from "./view.ts";

function side(points: Float64Array, [a, b]: Edge, c: number): number {
  return Math.sign(orient2d(...pointAt(points, a), ...pointAt(points, b), ...pointAt(points, c)));
}

/** Whether two edges meet at a place inside both. */
export function cross(points: Float64Array, first: Edge, second: Edge): boolean {
  const parts = (edge: Edge, [c, d]: Edge): boolean =>
    side(points, edge, c) * side(points, edge, d) < 0;
  return parts(first, second) && parts(second, first);
}

function runsThrough(points: Float64Array, edge: Edge, point: number): boolean {
  const [from, to, place] = [...edge, point].map((index) => pointAt(points, index));
  const isBetween = (axis: 0 | 1): boolean =>
    Math.sign(place[axis] - from[axis]) * Math.sign(place[axis] - to[axis]) < 0;
  return side(points, edge, point) === 0 && (isBetween(0) || isBetween(1));
}

/** The inner edges of a greedy triangulation of a convex polygon: the largest x first, then the shortest. */
export function triangulate(
  points: Float64Array,
  { boundary, inner }: { boundary: readonly number[]; inner: readonly number[] },
  values: Values,
): Edge[] {
  const members = [...boundary, ...inner];
  const pairs = members.flatMap((a, i) => members.slice(0, i).map((b): Edge => [a, b]));
  const sides = edgeKeys(ringSides(boundary).flat());
  const length = (edge: Edge): number => edgeLength(points, edge);
  const taken: Edge[] = [];
  for (const edge of pairs.sort((a, b) => values(b) - values(a) || length(a) - length(b))) {
    if (sides.has(edgeKey(...edge)) || taken.some((other) => cross(points, edge, other))) continue;
    if (!members.some((member) => runsThrough(points, edge, member))) taken.push(edge);
  }
  return taken;
}
