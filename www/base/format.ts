import type { Edge } from "./types.ts";
import { TOLERANCE } from "./values.ts";

const LARGEST_DENOMINATOR = 24;
const INTEGERS = new Intl.NumberFormat("en-US");
const LISTS = new Intl.ListFormat("en-GB");

export type Ratio = { whole: number; numerator: number; denominator: number };

/** The value as a mixed number, if it is one with a small denominator. */
export function asRatio(value: number): Ratio | undefined {
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const top = Math.round(value * denominator);
    if (Math.abs(value - top / denominator) > TOLERANCE) continue;
    return {
      whole: Math.abs(Math.trunc(top / denominator)),
      numerator: top % denominator,
      denominator,
    };
  }
  return undefined;
}

/** "0.72" or "3", with the digits that it takes to tell it from a whole number. */
export function decimal(value: number): string {
  const apart = Math.abs(value - Math.round(value));
  return apart <= TOLERANCE ? String(Math.round(value) + 0) : value.toFixed(apart < 0.005 ? 4 : 2);
}

/** "1/2", "2 1/3" or "3"; a decimal only where no simple fraction fits. */
export function fraction(value: number): string {
  const ratio = asRatio(value);
  if (!ratio) return decimal(value);
  const { whole, numerator, denominator } = ratio;
  if (numerator === 0) return String(whole);
  return `${whole > 0 ? `${whole}\u00a0` : ""}${numerator}/${denominator}`;
}

export type Notation = (value: number) => string;

/** One way to write values that stand side by side: fractions if all are, and else decimals. */
export function notationFor(values: readonly number[]): Notation {
  return values.every(asRatio) ? fraction : decimal;
}

/** A weight or a length, to about six figures at any scale. */
export function weight(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size >= 1e12 || size < 1e-3) return value.toExponential(5);
  if (size >= 1e7) return value.toFixed(0);
  return size >= 1000 ? value.toFixed(2) : value.toPrecision(6);
}

/** A difference of weights, for which three figures are enough. */
export function amount(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size < 1e-4 && size > 0)) return value.toExponential(2);
  return size >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
}

export function percent(share: number): string {
  if (share > 0 && share < 1e-6) return "<0.0001%";
  return `${Number((100 * share).toPrecision(share >= 0.1 ? 3 : 2))}%`;
}

/** The share of the best weight that is not yet proven necessary. */
export function gap({ bound, best }: { bound: number; best: number }): string {
  const share = (best - bound) / best;
  return percent(share > 1e-10 ? share : 0);
}

export function integer(value: number): string {
  return INTEGERS.format(value);
}

/** "1 edge", "1,200 edges". */
export function count(value: number, noun: string, plural = `${noun}s`): string {
  return `${integer(value)} ${value === 1 ? noun : plural}`;
}

/** A point in a text. Where that is shown, its name takes the place of its number: see names.ts. */
export function pointName(index: number): string {
  return `\u2063${index}`;
}

/** "3,7", under the variable of an edge or a triangle. */
export function subscriptOf(corners: readonly number[]): string {
  return corners
    .toSorted((a, b) => a - b)
    .map(pointName)
    .join();
}

/** "3–7", which never breaks across lines. Its ends get their names too. */
export function edgeName([a, b]: Readonly<Edge>): string {
  return `${Math.min(a, b)}\u2060–\u2060${Math.max(a, b)}`;
}

/** The edges that a text names by `edgeName`. */
export function edgesNamedIn(text: string): Edge[] {
  return [...text.matchAll(/(\d+)\u2060–\u2060(\d+)/g)].map(([, a, b]) => [Number(a), Number(b)]);
}

/** The sentences that are not empty, as one text. */
export function sentences(...parts: readonly string[]): string {
  return parts.filter(Boolean).join(" ");
}

export function list(items: readonly string[]): string {
  return LISTS.format(items);
}

/** A length or a weight within a sentence, where six figures would be in the way. */
export function length(value: number): string {
  if (value < 1e-3 || value >= 1e9) return weight(value);
  return value >= 10 ? value.toFixed(2) : String(Number(value.toPrecision(5)));
}
