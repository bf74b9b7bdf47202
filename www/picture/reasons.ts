import { catalogue } from "../../pkg/mwt_catalogue.js";
import { notationFor } from "../base/format.ts";
import { type Layer, WIDTH } from "../base/scene.ts";
import type { Cut, Edge } from "../base/types.ts";
import { edgeKey, isFractional, TOLERANCE, type Values } from "../base/values.ts";
import { between, distance, pointAt, type XY } from "../base/view.ts";
import { FAMILIES, subjectOf } from "../families/table.ts";

const MOST_LABELS = 14;

/** The two places on an edge's bisector that lie `height` edge lengths from it. */
function apexes(from: XY, to: XY, height: number): XY[] {
  const [x, y] = between(from, to, 0.5);
  const [dx, dy] = [(to[0] - from[0]) * height, (to[1] - from[1]) * height];
  return [
    [x - dy, y + dx],
    [x + dy, y - dx],
  ];
}

export function skeletonDiscs(points: Float64Array, [a, b]: Edge): Layer[] {
  const [from, to] = [pointAt(points, a), pointAt(points, b)];
  const radius = (catalogue.beta * distance(from, to)) / 2;
  return apexes(from, to, Math.sqrt(catalogue.beta ** 2 - 1) / 2).map((centre) => {
    return { kind: "circle", centre, radius, paint: "wash", opacity: 0.16 };
  });
}

export function diamond(points: Float64Array, [a, b]: Edge): Layer[] {
  const [from, to] = [pointAt(points, a), pointAt(points, b)];
  return apexes(from, to, catalogue.diamond_tangent / 2).map((apex) => {
    return { kind: "polygon", corners: [from, to, apex], paint: "crossing", opacity: 0.16 };
  });
}

/** Quiet marks of cuts, to go under the edges. An edge gets one band at most, or hues would mix. */
export function cutMarks(cuts: readonly Cut[], values: Values): Layer[] {
  const banded = new Set<number>();
  return cuts.flatMap((cut): Layer[] => {
    const paint = cut.kind;
    const own = FAMILIES[paint].mark?.(cut);
    if (own) return own;
    const edges = cut.edges.filter(
      (edge) => values(edge) > TOLERANCE && !banded.has(edgeKey(...edge)),
    );
    for (const edge of edges) banded.add(edgeKey(...edge));
    return [{ kind: "edges", pairs: edges.flat(), paint, width: WIDTH.halo, opacity: 0.3 }];
  });
}

/** Numbers these points even where the set is too dense to number them all. */
export function numbersOf(indices: readonly number[]): Layer {
  return { kind: "points", indices: [...new Set(indices)], look: "numbered", paint: "ink" };
}

/** A cut's whole reason. Its edges at 0 are dashed, and the others carry their values. */
export function cutReason(cut: Cut, values: Values): Layer[] {
  const paint = cut.kind;
  const used = cut.edges.filter((edge) => values(edge) > TOLERANCE);
  const unused = cut.edges.filter((edge) => values(edge) <= TOLERANCE);
  const [family, subject] = [FAMILIES[paint], subjectOf(cut)];
  const isCrowded = used.length > MOST_LABELS && subject.length === 0;
  const telling = isCrowded ? used.filter((edge) => isFractional(values(edge))) : used;
  const write = notationFor(used.map(values));
  const labels = family.isCycle
    ? cut.edges.map((edge, i) => ({ edge, text: `#${i + 1}` }))
    : [...new Set([...subject, ...telling])]
        .slice(0, MOST_LABELS)
        .map((edge) => ({ edge, text: write(values(edge)) }));
  return [
    ...(family.reason?.(cut) ?? []),
    { kind: "edges", pairs: unused.flat(), paint, width: WIDTH.hair, dash: [3, 5], opacity: 0.7 },
    { kind: "edges", pairs: used.flat(), paint, width: WIDTH.bold },
    { kind: "labels", labels, paint, solid: true },
    numbersOf(used.length > 2 * MOST_LABELS ? [] : [...(cut.edges[0] ?? []), ...used.flat()]),
  ];
}
