// The cut that a round's words are about.

import { triangulate } from "../base/crossing.ts";
import { type Layer, WIDTH } from "../base/scene.ts";
import type { Cut, Edge } from "../base/types.ts";
import { TOLERANCE, type Values } from "../base/values.ts";
import { between, pointAt } from "../base/view.ts";
import { MOST_TERMS_OF_SMALL_CUT } from "../families/family.ts";
import { FAMILIES, subjectOf } from "../families/table.ts";

/** More edges of a triangulation than this are drawn, but not counted one by one. */
const MOST_TO_COUNT = 30;
const MOST_VALUES = 16;
/** In a cut of up to this many terms, those at 0 are labelled too. */
const MOST_TERMS_WITH_ZEROS = 4;

/** The points that a cut is about. Edges at 0 can reach far, and count only in a small cut. */
export function pointsOf(cut: Cut, values: Values): number[] {
  if (cut.kind === "polygon") return [...cut.boundary, ...cut.inner];
  const isSmall = cut.edges.length <= MOST_TERMS_OF_SMALL_CUT;
  const shown = cut.edges.filter((edge) => isSmall || values(edge) > TOLERANCE);
  return [...new Set([...subjectOf(cut), ...shown].flat())];
}

export function showsTriangulation(cut: Cut): cut is Extract<Cut, { kind: "polygon" }> {
  return cut.kind === "polygon" && cut.edges.length > MOST_TERMS_OF_SMALL_CUT;
}

/** The edges that the cut's own labels are on. */
export function labelledEdges(cut: Cut, values: Values): Edge[] {
  if (showsTriangulation(cut)) return [];
  const isTiny = cut.edges.length <= MOST_TERMS_WITH_ZEROS;
  const used = cut.edges.filter((edge) => isTiny || values(edge) > TOLERANCE);
  const edges = [...new Set([...subjectOf(cut), ...used])];
  return edges.length <= MOST_VALUES ? edges : [];
}

/** The cut's washes and marks, to go under the LP's edges. Its terms at 0 are dashed. */
export function cutLines(cut: Cut, found: Values): Layer[] {
  const paint = cut.kind;
  const others =
    cut.edges.length > MOST_TERMS_OF_SMALL_CUT ? [] : cut.edges.slice(subjectOf(cut).length);
  const unused = others.filter((edge) => found(edge) <= TOLERANCE).flat();
  return [
    ...(FAMILIES[paint].mark?.(cut) ?? []),
    { kind: "edges", pairs: unused, paint, width: 2, dash: [6, 6], opacity: 0.9 },
  ];
}

/** Where a large polygon's right side comes from: one triangulation of it, counted from left to right. */
export function countedTriangulation(cut: Cut, points: Float64Array, values: Values): Layer[] {
  if (!showsTriangulation(cut)) return [];
  const across = ([a, b]: Edge): number => between(pointAt(points, a), pointAt(points, b), 0.5)[0];
  const edges = triangulate(points, cut, values).sort((a, b) => across(a) - across(b));
  const counted = edges.length <= MOST_TO_COUNT ? edges : [];
  const labels = counted.map((edge, i) => ({ edge, text: `#${i + 1}` }));
  return [
    { kind: "edges", pairs: edges.flat(), paint: cut.kind, width: WIDTH.halo, opacity: 0.4 },
    { kind: "labels", labels, paint: cut.kind, isCount: true },
  ];
}
