// Edits of the points. They keep the viewer's place in the run.

import type { XY } from "../base/view.ts";
import { type Cursor, change, cursor, points } from "../state/document.ts";
import { frame } from "./run.ts";

/** The place in the run, in terms that a run on other points has too. */
function place(): Cursor {
  const [wanted, shown] = [cursor.value, frame.value];
  if (typeof wanted !== "number") return wanted;
  if (shown?.step.type === "done") return "end";
  if (shown?.round) return { round: shown.round.round };
  return !shown || shown.step.type === "incumbent" ? "first-round" : shown.index;
}

/** Other points make a picked face meaningless, so an edit turns it into a plain point set. */
function setPoints(next: Float64Array, amend = false): void {
  change({ points: next, boundary: undefined, step: place() }, { amend });
}

export function addPoint(at: XY): void {
  const next = new Float64Array(points.value.length + 2);
  next.set(points.value);
  next.set(at, points.value.length);
  setPoints(next);
}

export function movePoint(index: number, to: XY, { amend }: { amend: boolean }): void {
  const next = points.value.slice();
  next.set(to, 2 * index);
  setPoints(next, amend);
}

export function removePoint(index: number): void {
  const next = points.value.slice().copyWithin(2 * index, 2 * index + 2);
  setPoints(next.slice(0, -2));
}
