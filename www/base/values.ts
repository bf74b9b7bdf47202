import type { Cut, Edge, Solution, Step, StepOf } from "./types.ts";

/** LP values closer than this are taken as equal. */
export const TOLERANCE = 1e-6;

/** Above any point count, and small enough for keys to stay exact. */
const KEY_BASE = 2 ** 26;

export function edgeKey(a: number, b: number): number {
  return a < b ? a * KEY_BASE + b : b * KEY_BASE + a;
}

export function keyEdge(key: number): Edge {
  return [Math.floor(key / KEY_BASE), key % KEY_BASE];
}

export function sameEdge(first: Edge, second: Edge): boolean {
  return edgeKey(...first) === edgeKey(...second);
}

/** A row's entry in a flat table. */
export function at(table: ArrayLike<number>, index: number): number {
  return table[index] as number;
}

/** A flat edge table as a list. */
export function edgesOf(pairs: ArrayLike<number>): Edge[] {
  return Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
}

/** The keys of a flat edge table. */
export function edgeKeys(pairs: ArrayLike<number>): Set<number> {
  const keys = new Set<number>();
  for (let i = 0; i < pairs.length; i += 2) keys.add(edgeKey(at(pairs, i), at(pairs, i + 1)));
  return keys;
}

export function hasEdge(pairs: ArrayLike<number>, [a, b]: Edge): boolean {
  for (let i = 0; i < pairs.length; i += 2) {
    if ((pairs[i] === a && pairs[i + 1] === b) || (pairs[i] === b && pairs[i + 1] === a))
      return true;
  }
  return false;
}

/** The edges of `pairs` that `others` lacks. */
export function edgesNotIn(pairs: ArrayLike<number>, others: ArrayLike<number>): number[] {
  const excluded = edgeKeys(others);
  const kept: number[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    const [a, b] = [at(pairs, i), at(pairs, i + 1)];
    if (!excluded.has(edgeKey(a, b))) kept.push(a, b);
  }
  return kept;
}

export function isFractional(value: number): boolean {
  return value > TOLERANCE && value < 1 - TOLERANCE;
}

/** A round's x, looked up by edge. */
export type Values = (edge: Edge) => number;

/** A step needs its own round and a neighbour or two; tables for all would outgrow the timeline. */
const RECENT_ROUNDS = 4;
const recent = new Map<StepOf<"round">, Map<number, number>>();

export function valuesOf(round: StepOf<"round"> | undefined): Values {
  if (!round) return () => 0;
  const table = recent.get(round) ?? new Map<number, number>();
  if (!recent.has(round)) {
    const { x } = round;
    for (let i = 0; i < x.length; i += 3) table.set(edgeKey(at(x, i), at(x, i + 1)), at(x, i + 2));
    recent.set(round, table);
    for (const old of [...recent.keys()].slice(0, -RECENT_ROUNDS)) recent.delete(old);
  }
  return ([a, b]) => table.get(edgeKey(a, b)) ?? 0;
}

export function fractionalEdges({ x }: StepOf<"round">): { edge: Edge; value: number }[] {
  const found: { edge: Edge; value: number }[] = [];
  for (let i = 0; i < x.length; i += 3) {
    const value = at(x, i + 2);
    if (isFractional(value)) found.push({ edge: [at(x, i), at(x, i + 1)], value });
  }
  return found;
}

export function leftSide(cut: Cut, values: Values): number {
  return cut.edges.reduce((sum, edge) => sum + values(edge), 0);
}

/** In the round that it was added in. A stored cut may come to a round that obeys it. */
export function isViolated({ lhs, sense, rhs }: Cut): boolean {
  return (sense === "<=" ? lhs - rhs : rhs - lhs) > TOLERANCE;
}

/** The result in a run's last step. */
export function solutionOf(last: Step): Solution {
  if (last.type !== "done") throw new Error("The run ended without a result.");
  return last.solution;
}
