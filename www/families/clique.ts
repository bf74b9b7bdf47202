import { edgeName } from "../base/format.ts";
import { type Family, total } from "./family.ts";

export const clique: Family<"clique"> = {
  name: "Clique",
  colour: { light: "#d99200", dark: "#f5c242" },
  glyph: { path: "M1.5 8h13M4.75 2.4l6.5 11.2M11.25 2.4l-6.5 11.2" },
  headline: ({ edges }) =>
    `A clique of ${edges.length}, with ${edgeName(edges[0])} and ${edgeName(edges[1])}`,
  explain: (cut, violated) =>
    `These ${cut.edges.length} edges all cross each other, so at most one can be used. ${total(cut, violated)}`,
};
