// Chvátal–Gomory rounding: how an odd cycle's cut follows from its crossing constraints.

import { cross } from "../base/crossing.ts";
import type { Cut, Edge } from "../base/types.ts";
import { edgeKey, keyEdge } from "../base/values.ts";

/** Two edges that cross, and so add up to at most 1. */
export type CrossingRow = [Edge, Edge];

/** The sum of factor × x is at most `rhs`. */
export type Sum = { terms: { edge: Edge; factor: number }[]; rhs: number };

/** The rows of the odd ring that a cut's edges form, if that is all that the cut says. */
export function ringRows(cut: Cut, points: Float64Array): CrossingRow[] | undefined {
  if (cut.sense !== "<=" || cut.edges.length !== 2 * cut.rhs + 1) return undefined;
  const isPentagon = cut.kind === "polygon" && cut.boundary.length === 5 && cut.rhs === 2;
  const ring = isPentagon
    ? cut.boundary.map((corner, i, corners): Edge => [corner, corners[(i + 2) % 5]])
    : cut.edges;
  const rows = ring.map((edge, i): CrossingRow => [edge, ring[(i + 1) % ring.length]]);
  return rows.every((row) => cross(points, ...row)) ? rows : undefined;
}

export function rowsAmong(edges: readonly Edge[], points: Float64Array): CrossingRow[] {
  return edges.flatMap((edge, i) =>
    edges
      .slice(i + 1)
      .filter((other) => cross(points, edge, other))
      .map((other): CrossingRow => [edge, other]),
  );
}

function mapNumbers({ terms, rhs }: Sum, change: (value: number) => number): Sum {
  const changed = terms.map(({ edge, factor }) => ({ edge, factor: change(factor) }));
  return { terms: changed.filter(({ factor }) => factor > 0), rhs: change(rhs) };
}

/** A factor may be rounded down since x ≥ 0. The left side is then whole, and so the right may be. */
export function derive(rows: readonly CrossingRow[]): [added: Sum, halved: Sum, rounded: Sum] {
  const factors = new Map<number, number>();
  for (const key of rows.flat().map((edge) => edgeKey(...edge))) {
    factors.set(key, (factors.get(key) ?? 0) + 1);
  }
  const terms = [...factors].map(([key, factor]) => ({ edge: keyEdge(key), factor }));
  const added = { terms, rhs: rows.length };
  const halved = mapNumbers(added, (value) => value / 2);
  return [added, halved, mapNumbers(halved, Math.floor)];
}
