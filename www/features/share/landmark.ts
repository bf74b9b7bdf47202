import type { Landmark, Step } from "../../base/types.ts";
import { until } from "../../client/answer.ts";
import { lab } from "../../lab/page.ts";
import { cutsOf, type Frame } from "../../run/timeline.ts";
import { notify } from "../../ui/notice.ts";

/** How many more steps to ask for while the run is short of a landmark's bound. */
const STRIDE = 20;

/** FNV-1a, folded to 16 bits. Links hold it, so a change here would mark every old one as moved. */
function digest(step: Step): number {
  const cuts = cutsOf(step).map(({ edges, rhs }) => [edges, rhs]);
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify([step.best, cuts, step.type === "branch" && step.edge])) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return (hash ^ (hash >>> 16)) & 0xffff;
}

export function landmarkOf({ index, step }: Frame): Landmark {
  return { index, kind: step.type, bound: step.bound, digest: digest(step) };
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

/** Watches the run just opened. If it does not pass the landmark, shows the nearest step and says so. */
export function seek(landmark: Landmark): Promise<void> {
  const opened = lab.doc.problem.peek();
  let asked = landmark.index;
  let isOver = false;
  return until(() => {
    const { frames, done, full, last, recipe } = lab.run.timeline.value;
    const canGrow = !done && !full;
    isOver ||=
      lab.doc.problem.value !== opened ||
      lab.doc.cursor.value !== asked ||
      "message" in lab.run.activity.value;
    if (isOver) return true;
    if (recipe.points !== opened.points || (frames.length <= asked && canGrow) || !last)
      return false;
    if (matches(frames[landmark.index], landmark)) {
      isOver = true;
    } else if (canGrow && last.step.bound < landmark.bound) {
      asked = frames.length + STRIDE;
      lab.doc.cursor.value = asked;
    } else {
      isOver = true;
      lab.doc.cursor.value = nearest(frames, landmark);
      notify(
        "The solver now takes other steps than when this was saved, so the nearest one is shown. The points and settings are exact.",
      );
    }
    return isOver;
  });
}
