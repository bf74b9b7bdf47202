import { edgeName } from "../base/format.ts";
import type { Cut, Edge } from "../base/types.ts";
import { type Family, total } from "./family.ts";

const paint = "dominance";

function subject({ edges, rhs }: Cut): Edge[] {
  return edges.slice(0, rhs);
}

function why({ edges, rhs }: Cut): string {
  const number = edges.length - rhs;
  const rivals = number === 1 ? "the edge that crosses" : `the ${number} edges that cross`;
  const room = "otherwise there would be room for one more edge";
  if (rhs > 1) {
    const rule = `a triangulation uses at least ${rhs} among them and ${rivals} them`;
    return `The ${rhs} dotted edges fit together, so ${rule}. Otherwise there would be room for one more.`;
  }
  const [first = ""] = edges.map(edgeName);
  if (number === 0) return `No edge in play crosses ${first}, so a triangulation uses it: ${room}.`;
  return `A triangulation uses ${first} or ${number > 1 ? "one of " : ""}${rivals} it: ${room}.`;
}

export const dominance: Family<"dominance"> = {
  name: "Dominance",
  colour: { light: "#1f9bd1", dark: "#5fd0f5" },
  glyph: { path: "M1.5 8h13M5.5 3v10M10.5 3v10" },
  headline: ({ edges }) => `Too little at ${edgeName(edges[0])}`,
  explain: (cut, violated) => `${why(cut)} ${total(cut, violated)}`,
  subject,
  // Dotted, so that the edge that is missing is not taken for one in use.
  mark: (cut) => [
    { kind: "edges", pairs: subject(cut).flat(), paint, width: 5, dash: [0.01, 11], opacity: 0.75 },
  ],
  reason: (cut) => [
    { kind: "edges", pairs: subject(cut).flat(), paint, width: 7, dash: [0.01, 12] },
  ],
};
