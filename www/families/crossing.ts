import { edgeName, list } from "../base/format.ts";
import { type Family, total } from "./family.ts";

export const crossing: Family<"crossing"> = {
  name: "Crossing",
  colour: { light: "#d04a02", dark: "#ff8347" },
  glyph: { path: "M3 3l10 10M13 3 3 13" },
  headline: ({ edges }) => edges.map(edgeName).join(" crosses "),
  explain: (cut, violated) =>
    `Edges ${list(cut.edges.map(edgeName))} cross, so at most one can be used. ${total(cut, violated)}`,
};
