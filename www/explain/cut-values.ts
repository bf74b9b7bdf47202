// The values that stand under a cut's inequality, on its card and on a slide.

import { type Notation, notationFor } from "../base/format.ts";
import type { Cut } from "../base/types.ts";
import { leftSide, type Values, valuesOf } from "../base/values.ts";
import { listedTerms } from "../families/table.ts";
import { cutsOf, type Frame } from "../run/timeline.ts";

/** `parts` has a value for each listed term, and then one for the sum of any others. */
export type ValueRow = { name: string; parts: number[]; total: number; write: Notation };

/** The x of the first LP that holds this cut, if the run adds it and has got that far. */
function valuesAfter(
  cut: Cut,
  shown: Frame | undefined,
  frames: readonly Frame[],
): Values | undefined {
  if (!shown || frames[shown.index] !== shown || !cutsOf(shown.step).includes(cut))
    return undefined;
  for (let index = shown.index + 1; index < frames.length; index++) {
    const step = frames[index]?.step;
    const overruled =
      step?.type === "chosen" || (step && "cause" in step && step.cause === "chosen");
    if (overruled) return undefined;
    if (step?.type !== "round") continue;
    return step.nodes.some(({ face }) => face === cut.face) ? valuesOf(step) : undefined;
  }
  return undefined;
}

/** The cut's values now, and after the next LP. */
export function valueRows(
  cut: Cut,
  shown: Frame | undefined,
  frames: readonly Frame[],
): ValueRow[] {
  const [now, after] = [valuesOf(shown?.round), valuesAfter(cut, shown, frames)];
  const listed = listedTerms(cut, now);
  const row = (name: string, values: Values): ValueRow => {
    const [parts, total] = [listed.map(values), leftSide(cut, values)];
    const rest = total - parts.reduce((sum, part) => sum + part, 0);
    if (listed.length < cut.edges.length) parts.push(Math.max(rest, 0));
    return { name, parts, total, write: notationFor([...parts, total]) };
  };
  return after ? [row("now", now), row("after", after)] : [row("now", now)];
}
