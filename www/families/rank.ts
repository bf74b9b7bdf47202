import { edgeName } from "../base/format.ts";
import type { Layer } from "../base/scene.ts";
import type { Edge } from "../base/types.ts";
import { type Family, total } from "./family.ts";

const paint = "rank";

function beads(packing: Edge[], width: number): Layer {
  return { kind: "edges", pairs: packing.flat(), paint, width, dash: [0.01, 2 * width] };
}

export const rank: Family<"rank"> = {
  name: "Rank",
  colour: { light: "#6b8a00", dark: "#c3e24d" },
  glyph: { path: "M2.5 13.5 3.5 3M2.5 13.5 9.5 3.5M2.5 13.5l11-6M2.5 13.5h11" },
  headline: ({ edges }) => `${edges.length} edges crowd round ${edgeName(edges[0])}`,
  explain(cut, violated) {
    const { edges, rhs } = cut;
    const [fits, beaded] = rhs === 1 ? ["fits", "the beaded one"] : ["fit", "the beaded ones"];
    const fit =
      rhs === edges.length
        ? `None of these edges cross, so their rank is ${rhs}: all of them fit.`
        : `Only ${rhs} of these ${edges.length} edges ${fits} without crossing, such as ${beaded}: their rank is ${rhs}.`;
    return `${fit} ${total(cut, violated)}`;
  },
  mark: ({ edges, packing }) => [
    { kind: "edges", pairs: edges.flat(), paint, width: 8, opacity: 0.25 },
    beads(packing, 8),
  ],
  reason: ({ packing }) => [beads(packing, 10)],
};
