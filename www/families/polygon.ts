import { count, edgeName, fraction } from "../base/format.ts";
import { WIDTH } from "../base/scene.ts";
import { type Family, MOST_TERMS_OF_SMALL_CUT } from "./family.ts";

const paint = "polygon";
const POLYGON_NAMES = ["triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon"];

function polygonName(corners: number): string {
  return POLYGON_NAMES[corners - 3] ?? `${corners}-gon`;
}

function sides(corners: readonly number[]): number[] {
  return corners.flatMap((corner, i) => [corner, corners[(i + 1) % corners.length] as number]);
}

export const polygon: Family<"polygon"> = {
  name: "Polygon",
  colour: { light: "#00946b", dark: "#35d0a0" },
  glyph: { path: "M8 1.8l6.5 4.7-2.5 7.7H4L1.5 6.5z", filled: true },
  headline: ({ boundary }) =>
    `Too much in the ${polygonName(boundary.length)} on ${edgeName([boundary[0], boundary[1]])}`,
  explain({ boundary, inner, edges, lhs, rhs }, violated) {
    const name = polygonName(boundary.length);
    const subject =
      inner.length === 0 ? `The diagonals of this ${name}` : `The edges inside this ${name}`;
    const whole = inner.length > 0 ? `it and its ${count(inner.length, "inner point")}` : "it";
    const room = violated
      ? `but a triangulation of ${whole} has room for only ${rhs}`
      : `and a triangulation of ${whole} has room for ${rhs}`;
    const claim = `${subject} add up to ${fraction(lhs)}, ${room}`;
    if (inner.length === 0 && edges.length <= MOST_TERMS_OF_SMALL_CUT) return `${claim}.`;
    const forInner = inner.length > 0 ? ", plus 3 for each inner point" : "";
    return `${claim}. That is its ${boundary.length} corners less 3${forInner}.`;
  },
  mark: ({ boundary }) => [
    { kind: "region", boundary: sides(boundary), paint, opacity: 0.14 },
    { kind: "edges", pairs: sides(boundary), paint, width: WIDTH.hair, opacity: 0.5 },
  ],
  reason: ({ boundary, inner }) => [
    { kind: "region", boundary: sides(boundary), paint, opacity: 0.16 },
    { kind: "edges", pairs: sides(boundary), paint, width: WIDTH.fixed, opacity: 0.7 },
    { kind: "points", indices: inner, look: "ring", paint },
  ],
};
