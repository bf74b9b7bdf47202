import { count, edgeName, fraction, list } from "../base/format.ts";
import type { Cut } from "../base/types.ts";

export type CutKind = Cut["kind"];

export const CUT_NAMES: Record<CutKind, string> = {
  crossing: "Crossing",
  dominance: "Dominance",
  clique: "Clique",
  "odd-cycle": "Odd cycle",
  polygon: "Polygon",
};

const POLYGON_NAMES = ["triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon"];

function polygonName(corners: number): string {
  return POLYGON_NAMES[corners - 3] ?? `${corners}-gon`;
}

function explainDominance({ edges, rhs }: Cut): string {
  const number = edges.length - rhs;
  const rivals = number === 1 ? "the edge that crosses" : `the ${number} edges that cross`;
  const room = "otherwise there would be room for one more edge";
  if (rhs > 1) {
    return `The ${rhs} dotted edges fit together, so a triangulation uses at least ${rhs} among them and ${rivals} them: ${room}.`;
  }
  const [first = ""] = edges.map(edgeName);
  if (number === 0) return `No edge in play crosses ${first}, so a triangulation uses it: ${room}.`;
  return `A triangulation uses ${first} or ${number > 1 ? "one of " : ""}${rivals} it: ${room}.`;
}

/** Why the cut holds, and what its edges add up to in the round that it was found for. */
export function explainCut(cut: Cut, violated = true): string {
  const sum = fraction(cut.lhs);
  const size = cut.edges.length;
  const total = violated ? `Yet they add up to ${sum}.` : `They add up to ${sum}.`;
  switch (cut.kind) {
    case "crossing":
      return `Edges ${list(cut.edges.map(edgeName))} cross, so at most one can be used. ${total}`;
    case "clique":
      return `These ${size} edges all cross each other, so at most one can be used. ${total}`;
    case "odd-cycle":
      return `Each of these ${size} edges crosses the next, round a cycle, so at most ${cut.rhs} can be used. ${total}`;
    case "dominance":
      return `${explainDominance(cut)} ${violated ? `Yet they add up to only ${sum}.` : total}`;
    case "polygon": {
      const name = polygonName(cut.boundary.length);
      const room = `${violated ? "but" : "and"} a triangulation of it has room for ${violated ? "only " : ""}${cut.rhs}`;
      if (cut.inner.length === 0) return `The diagonals of this ${name} add up to ${sum}, ${room}.`;
      return `The edges inside this ${name}, with its ${count(cut.inner.length, "inner point")}, add up to ${sum}, ${room}.`;
    }
  }
}

/** "2 clique cuts and 1 polygon cut". */
export function tally(cuts: readonly Cut[]): string {
  const counts = new Map<CutKind, number>();
  for (const { kind } of cuts) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return list([...counts].map(([kind, number]) => count(number, `${kind} cut`)));
}
