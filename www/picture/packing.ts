import { type Layer, removedEdges, WIDTH } from "../base/scene.ts";
import type { Packing } from "../base/types.ts";
import { at } from "../base/values.ts";
import { distance, pointAt } from "../base/view.ts";

/** Beyond this many, the edges at 0 fade, or they would be a fog that hides the others. */
const MOST_PLAIN_ZEROS = 60;
const MOST_HALVES_TO_LABEL = 12;

/** A packing's edges as a, b, a, b, …, by value. `long` ones are at 0 because U rules them out. */
export type Sorted = Record<"whole" | "half" | "zero" | "long", number[]>;

export function sortEdges({ x, limit }: Packing, points: Float64Array): Sorted {
  const sorted: Sorted = { whole: [], half: [], zero: [], long: [] };
  for (let i = 0; i < x.length; i += 3) {
    const [a, b, value] = [at(x, i), at(x, i + 1), at(x, i + 2)];
    if (value > 0) sorted[value === 1 ? "whole" : "half"].push(a, b);
    else if (distance(pointAt(points, a), pointAt(points, b)) < limit) sorted.zero.push(a, b);
    else sorted.long.push(a, b);
  }
  return sorted;
}

/** Lines thin out as they grow in number, so that a crowd of halves stays see-through. */
function thinned(width: number, count: number, roomy: number): number {
  return width * Math.min(1, Math.sqrt(roomy / count));
}

export function packingLayers({ whole, half, zero }: Sorted): Layer[] {
  const [halves, zeros] = [half.length / 2, zero.length / 2];
  const labels = Array.from({ length: halves <= MOST_HALVES_TO_LABEL ? halves : 0 }, (_, i) => {
    return { edge: [at(half, 2 * i), at(half, 2 * i + 1)] as const, text: "1/2" };
  });
  return [
    removedEdges(zero, thinned(0.6, zeros, MOST_PLAIN_ZEROS)),
    {
      kind: "edges",
      pairs: half,
      paint: "lp",
      width: thinned(WIDTH.value, halves, MOST_HALVES_TO_LABEL),
      opacity: 0.5,
    },
    { kind: "edges", pairs: whole, paint: "lp", width: WIDTH.value },
    { kind: "labels", labels, paint: "lp" },
  ];
}
