import { computed, type Signal, signal } from "@preact/signals";
import type { Progress, SideCrossing, Solution, Step } from "../base/types.ts";
import type { OpenDocument } from "../state/document.ts";
import { frameAt, reaches } from "./cursor.ts";
import type { Activity } from "./driver.ts";
import { type Frame, type Snapshot, Timeline } from "./timeline.ts";

export type Bounds = Pick<Step, "bound" | "best">;

/** The run as the page reads it. `Solving` is what writes it. */
export class RunState {
  readonly #doc: OpenDocument;
  /** The run so far. Each batch of steps gives it a new value. */
  readonly timeline: Signal<Snapshot>;
  readonly activity = signal<Activity>({ state: "resting" });
  readonly progress = signal<Progress | undefined>(undefined);
  /** Where sides cross, if that is why there is no run. They stay through a drag, until the next are found. */
  readonly crossings = signal<readonly SideCrossing[]>([]);
  /** Whether the run has outlasted the time that it is given unasked. */
  readonly isSlow = signal(false);
  /** The solver's newest figures, which run past the timeline once that is full. */
  readonly newest = signal<Bounds | undefined>(undefined);
  /** The curve of the run before, if that was on the same points. */
  readonly previousCurve = signal<readonly (Bounds & Pick<Frame, "number">)[]>([]);
  /** After an edit, until the new run is at the cursor: first the old step, then a preview of the new. */
  readonly standIn = signal<Frame | undefined>(undefined);

  /** The step on show. */
  readonly frame = computed(
    (): Frame | undefined =>
      this.standIn.value ?? frameAt(this.timeline.value, this.#doc.cursor.value),
  );

  /** The applied stop that the step on show leads to, as soon as the run has it. */
  readonly outcome = computed(
    (): Frame | undefined => this.timeline.value && this.frame.value?.outcome,
  );

  /** Whether the step on show is of the points before an edit, so that its figures are not true. */
  readonly isStale = computed((): boolean => {
    const standIn = this.standIn.value;
    return !!standIn && standIn.recipe.points !== this.#doc.points.value;
  });

  /** Where on the timeline the step on show is. A preview of the end has an index of another run. */
  readonly position = computed((): number => {
    const [shown, last] = [this.frame.value, this.timeline.value.last?.index ?? 0];
    return shown?.step.type === "done" ? last : Math.min(shown?.index ?? 0, last);
  });

  /** Whether the cursor names a step that the solver has yet to reach. */
  readonly waiting = computed((): boolean => {
    if (this.standIn.value) return this.isStale.value;
    const { state } = this.activity.value;
    const isAlive = state === "working" || state === "resting";
    return isAlive && !reaches(this.timeline.value, this.#doc.cursor.value);
  });

  /** Whether the cursor names a step that will not come, as the solver was halted or has failed. */
  readonly hasBrokenOff = computed(
    (): boolean =>
      !this.waiting.value &&
      !this.standIn.value &&
      !reaches(this.timeline.value, this.#doc.cursor.value),
  );

  /** Whether the viewer asked for the end, and steps are passing on the way there. */
  readonly rushing = computed(
    (): boolean => this.waiting.value && this.#doc.cursor.value === "end" && !this.standIn.value,
  );

  /** The result for the document's points once there is one, whichever step is on show. */
  readonly solution = computed((): Solution | undefined => {
    for (const last of [this.timeline.value.last, this.standIn.value]) {
      if (last?.step.type === "done" && last.recipe.points === this.#doc.points.value)
        return last.step.solution;
    }
    return undefined;
  });

  constructor(doc: OpenDocument) {
    this.#doc = doc;
    this.timeline = signal(new Timeline(doc.recipe.peek()).snapshot());
  }
}
