import { count, fraction } from "../base/format.ts";
import { WIDTH } from "../base/scene.ts";
import type { Family } from "./family.ts";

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
  explain({ boundary, inner, lhs, rhs }, violated) {
    const [name, sum] = [polygonName(boundary.length), fraction(lhs)];
    const room = `${violated ? "but" : "and"} a triangulation of it has room for ${violated ? "only " : ""}${rhs}`;
    if (inner.length === 0) return `The diagonals of this ${name} add up to ${sum}, ${room}.`;
    return `The edges inside this ${name}, with its ${count(inner.length, "inner point")}, add up to ${sum}, ${room}.`;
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
