// The values that stand under a cut's inequality, on its card and on a slide.

import { type Notation, notationFor } from "../base/format.ts";
import type { Cut, Edge } from "../base/types.ts";
import { leftSide, type Values, valuesOf } from "../base/values.ts";
import { listedTerms } from "../families/table.ts";
import type { Frame } from "../run/timeline.ts";

/** `parts` has a value for each listed term, and then one for the sum of any others. */
export type ValueRow = {
  name: string;
  listed: Edge[];
  parts: number[];
  total: number;
  write: Notation;
};

/** The cut's values at its two stops, as far as the run has them. */
export function valueRows(cut: Cut, shown: Frame | undefined): ValueRow[] {
  const found = shown?.bite?.cuts.includes(cut) ? valuesOf(shown.bite.cause.round) : undefined;
  const now = valuesOf(shown?.round);
  const listed = listedTerms(cut, found ?? now);
  const row = (name: string, values: Values): ValueRow => {
    const [parts, total] = [listed.map(values), leftSide(cut, values)];
    const rest = total - parts.reduce((sum, part) => sum + part, 0);
    if (listed.length < cut.edges.length) parts.push(Math.max(rest, 0));
    return { name, listed, parts, total, write: notationFor([...parts, total]) };
  };
  if (found) return [row("before", found), row("now", now)];
  const next = shown?.outcome?.bite?.cuts.includes(cut) ? shown.outcome.round : undefined;
  return next ? [row("now", now), row("after", valuesOf(next))] : [row("now", now)];
}
