import { batch, computed, signal } from "@preact/signals";
import type { OpenDocument } from "../state/document.ts";
import type { Lifetime } from "../state/lifetime.ts";
import { EDIT, type Tools } from "../state/tools.ts";
import type { RunState } from "./run.ts";
import type { Solving } from "./solving.ts";
import { type Frame, isFolded, shownBefore } from "./timeline.ts";

/** Milliseconds a step at normal speed: long enough to see edges ease and read a heading. */
const PACE_MS = 1100;
const SCRUB_PAUSE_MS = 100;

export const SPEEDS: readonly number[] = [1, 2, 4, 16];

type Parts = { doc: OpenDocument; run: RunState; solving: Solving; tools: Tools; life: Lifetime };

/** Moves the cursor through the run: Back, Step, Play, Finish and the timeline. */
export class Playback {
  readonly #lab: Parts;
  /** Where the viewer was sent on to, until the run has that step and it is known not to be folded. */
  readonly #passing = signal<number | undefined>(undefined);
  #scrubTimer: ReturnType<typeof setTimeout> | undefined;
  #settled: Frame | undefined;

  readonly speed = signal(1);
  readonly playing = signal(false);
  /** Whether the timeline is being dragged through steps too fast for each to be read. */
  readonly scrubbing = signal(false);
  /** The step on show, except that it waits for scrubbing to pause. For what is slow to lay out. */
  readonly settledFrame = computed((): Frame | undefined => {
    if (!this.scrubbing.value) this.#settled = this.#lab.run.frame.value;
    return this.#settled;
  });

  constructor(lab: Parts) {
    this.#lab = lab;
    lab.life.effect(() => this.#passFoldedSteps());
    lab.life.watch(lab.doc.problem, () => (this.playing.value = false));
    lab.life.effect(() => this.#playOn());
  }

  goTo(index: number | "end"): void {
    const { doc, tools } = this.#lab;
    batch(() => {
      // Moving through the run would show nothing behind a mode's own picture.
      if (tools.mode.value.ownPicture) tools.take(EDIT);
      this.playing.value = false;
      doc.cursor.value = index;
    });
  }

  scrubTo(index: number): void {
    const { timeline, position } = this.#lab.run;
    batch(() => {
      this.scrubbing.value = this.#scrubTimer !== undefined;
      const wanted = timeline.value.frames[index];
      if (!wanted || !isFolded(wanted)) this.goTo(index);
      else this.goTo(index < position.value ? (shownBefore(wanted)?.index ?? 0) : index + 1);
    });
    clearTimeout(this.#scrubTimer);
    this.#scrubTimer = setTimeout(() => {
      this.#scrubTimer = undefined;
      this.scrubbing.value = false;
    }, SCRUB_PAUSE_MS);
  }

  stepBack(): void {
    const { timeline, frame } = this.#lab.run;
    // A preview of the end belongs to another run.
    const from = this.#isAtEnd() ? timeline.value.last : frame.value;
    if (from) this.goTo(shownBefore(from)?.index ?? 0);
  }

  stepForward(): void {
    if (this.#isAtEnd()) return;
    const from = this.#lab.run.frame.value;
    this.#lab.solving.resume();
    if (from) this.#goOnTo(from.index + 1, false);
  }

  finish(): void {
    this.#lab.solving.resume();
    this.goTo("end");
  }

  togglePlay(): void {
    const { frame, position } = this.#lab.run;
    if (this.playing.value) this.goTo(position.value);
    else if (frame.value) {
      const next = this.#isAtEnd() ? 0 : frame.value.index + 1;
      this.#lab.solving.resume();
      this.#goOnTo(next, true);
    }
  }

  #isAtEnd(): boolean {
    return this.#lab.run.frame.value?.step.type === "done";
  }

  #goOnTo(index: number, isPlaying: boolean): void {
    batch(() => {
      this.goTo(index);
      this.#passing.value = index;
      this.playing.value = isPlaying;
    });
  }

  #passFoldedSteps(): void {
    const [index, shown] = [this.#passing.value, this.#lab.run.frame.value];
    if (index === undefined) return;
    if (this.#lab.doc.cursor.value !== index) this.#passing.value = undefined;
    else if (shown?.index === index && isFolded(shown))
      this.#goOnTo(index + 1, this.playing.peek());
    else if (shown?.index === index) this.#passing.value = undefined;
  }

  #playOn(): (() => void) | undefined {
    const { doc, run } = this.#lab;
    if (!this.playing.value || run.waiting.value) return undefined;
    const index = run.position.value;
    if (this.#isAtEnd() || index < Number(doc.cursor.value) || !run.timeline.value.last) {
      this.playing.value = false;
      return undefined;
    }
    const timer = setTimeout(() => this.#goOnTo(index + 1, true), PACE_MS / this.speed.value);
    return (): void => clearTimeout(timer);
  }
}
