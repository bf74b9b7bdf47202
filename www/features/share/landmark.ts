import { sentences } from "../../base/format.ts";
import type { Landmark, Step } from "../../base/types.ts";
import { until } from "../../client/answer.ts";
import type { Lab } from "../../lab/lab.ts";
import { aboutUnmadeMoves } from "../../run/moves.ts";
import { cutsOf, type Frame } from "../../run/timeline.ts";
import type { Cursor } from "../../state/document.ts";

/** How many more steps to ask for while the run is short of a landmark's bound. */
const STRIDE = 20;
const MOVED =
  "The solver now takes other steps than when this was saved, so the nearest one is shown. The points and settings are exact.";

/** FNV-1a, folded to 16 bits. Links hold it, so a change here would mark every old one as moved. */
function digest(step: Step): number {
  const cuts = cutsOf(step).map(({ edges, rhs }) => [edges, rhs]);
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify([step.best, cuts, step.type === "branch" && step.edge])) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return (hash ^ (hash >>> 16)) & 0xffff;
}

export function landmarkOf({ index, step, bite }: Frame): Landmark {
  return { index, kind: step.type, bound: step.bound, digest: digest(step), is_applied: !!bite };
}

/** The landmark's stop at the step of that index. */
export function stopAt(index: number, { is_applied }: Landmark): Cursor {
  return is_applied ? { applied: index } : index;
}

function matches(frame: Frame | undefined, landmark: Landmark): boolean {
  const found = frame && landmarkOf(frame);
  return (
    found?.kind === landmark.kind &&
    found.bound === landmark.bound &&
    found.digest === landmark.digest
  );
}

/** Among the steps of its kind if there are any, the nearest in bound and then in place. */
function nearest(frames: readonly Frame[], { kind, bound, index }: Landmark): number {
  const alike = frames.filter(({ step }) => step.type === kind);
  const ranked = (alike.length > 0 ? alike : frames).toSorted(
    (a, b) =>
      Math.abs(a.step.bound - bound) - Math.abs(b.step.bound - bound) ||
      Math.abs(a.index - index) - Math.abs(b.index - index),
  );
  return ranked[0]?.index ?? 0;
}

/**
 * Watches the run just opened, and says whether it passes the landmark. If it does not, shows the
 * nearest step and says so.
 */
export async function seek({ doc, run, host }: Lab, landmark: Landmark): Promise<boolean> {
  const opened = doc.problem.peek();
  for (let asked = landmark.index; ; ) {
    const cursor = doc.cursor.peek();
    const isLeft = (): boolean =>
      doc.problem.value !== opened ||
      doc.cursor.value !== cursor ||
      "message" in run.activity.value;
    await until(() => {
      const { recipe, frames, done, full } = run.timeline.value;
      return isLeft() || (recipe === doc.recipe.value && (frames.length > asked || done || full));
    });
    const { frames, done, full, last } = run.timeline.value;
    if (isLeft() || !last || matches(frames[landmark.index], landmark)) return true;
    const isShort = !done && !full && last.step.bound < landmark.bound;
    asked = isShort ? frames.length + STRIDE : nearest(frames, landmark);
    doc.cursor.value = stopAt(asked, landmark);
    if (isShort) continue;
    host.notify(sentences(aboutUnmadeMoves(last.start), MOVED));
    return false;
  }
}
