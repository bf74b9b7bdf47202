// A small LP's prices as a sum that can be checked by eye, and redone at another price.

import type { PricedProgram } from "../../../pkg/mwt.js";
import type { Edge } from "../../base/types.ts";
import { sameEdge } from "../../base/values.ts";

export type PriceSheet = {
  /** The weight of the hull. */
  constant: number;
  /** How many of the edges a triangulation uses, and that constraint's price. */
  count: number;
  price: number;
  /** The price of each crossing constraint, as the amount that it adds to its two edges. */
  tolls: number[];
  edges: { edge: Edge; length: number; toll: number }[];
};

export function sheetOf({ constant, faces: [face, ...others] }: PricedProgram): PriceSheet {
  const count = face?.rows.find(({ role }) => role === "count");
  if (!face || !count || others.length > 0) throw new Error("prices need one face, of edges");
  const pairs = face.rows.flatMap((row) => {
    if (row === count) return [];
    if (row.role !== "cut" || row.cut.kind !== "crossing") {
      throw new Error("prices can show no cut but a crossing");
    }
    return { edges: row.open, toll: -row.price };
  });
  const edges = face.edges
    .toSorted((a, b) => a.length - b.length)
    .map(({ edge, length }) => {
      const own = pairs.filter(({ edges }) => edges.some((other) => sameEdge(other, edge)));
      return { edge, length, toll: own.reduce((sum, { toll }) => sum + toll, 0) };
    });
  const tolls = pairs.map(({ toll }) => toll);
  return { constant, count: count.rhs, price: count.price, tolls, edges };
}

/** The reduced costs at that price, and the lower bound that they give. */
export function settle(
  sheet: PriceSheet,
  price = sheet.price,
): { reduced: number[]; bound: number } {
  const reduced = sheet.edges.map(({ length, toll }) => length - price + toll);
  const parts = [
    sheet.constant,
    sheet.count * price,
    ...sheet.tolls.map((toll) => -toll),
    ...reduced.filter((cost) => cost < 0),
  ];
  return { reduced, bound: parts.reduce((sum, part) => sum + part) };
}

/** To two decimals at most, with a true minus sign. */
export function figure(value: number): string {
  return String(Number(value.toFixed(2))).replace("-", "−");
}
