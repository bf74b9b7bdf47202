import { type Layer, WIDTH } from "../base/scene.ts";
import type { Edge, Facet } from "../base/types.ts";

/** The polygon and the diagonals that its cut counts, with an edge that keeps it from being a facet. */
export function facetLayers({ polygon, diagonals }: Facet, blocker?: Edge): Layer[] {
  const corners = [...polygon];
  const boundary = corners.flatMap((corner, i) => [corners.at(i - 1) as number, corner]);
  const paint = "polygon";
  const width = diagonals.length > 40 ? WIDTH.hair : WIDTH.value;
  return [
    { kind: "region", boundary, paint, opacity: 0.14 },
    { kind: "edges", pairs: boundary, paint, width: WIDTH.hair },
    { kind: "edges", pairs: diagonals, paint, width },
    { kind: "points", indices: corners, look: "ring", paint },
    { kind: "edges", pairs: blocker ?? [], paint: "crossing", width: WIDTH.bold, dash: [5, 9] },
  ];
}
