import { edgeName } from "../base/format.ts";
import { type Family, total } from "./family.ts";

export const oddCycle: Family<"odd-cycle"> = {
  name: "Odd cycle",
  colour: { light: "#bf4f9b", dark: "#ee8fcd" },
  glyph: { path: "M8 1.8l4 12.4L1.5 6.5h13L4 14.2z" },
  headline: ({ edges }) => `An odd cycle, through ${edgeName(edges[0])} and ${edgeName(edges[2])}`,
  explain: (cut, violated) =>
    `Each of these ${cut.edges.length} edges crosses the next, round a cycle, so at most ${cut.rhs} can be used. ${total(cut, violated)}`,
  isCycle: true,
};
