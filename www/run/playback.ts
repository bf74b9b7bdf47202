import { batch, computed, signal } from "@preact/signals";
import type { Cursor, OpenDocument } from "../state/document.ts";
import type { Lifetime } from "../state/lifetime.ts";
import { EDIT, type Tools } from "../state/tools.ts";
import { cursorOf } from "./cursor.ts";
import { Glide } from "./glide.ts";
import type { RunState } from "./run.ts";
import type { Solving } from "./solving.ts";
import { type Frame, placeOf, shownBefore } from "./timeline.ts";

/** Milliseconds at a stop, at normal speed: long enough to read its heading and its meter. */
const PACE_MS = 1800;
const SCRUB_PAUSE_MS = 100;
/** Within this share of a glide's end, a drag along the timeline counts as at the stop. */
const SNAP = 0.08;

export const SPEEDS: readonly number[] = [1, 2, 4, 16];

type Parts = { doc: OpenDocument; run: RunState; solving: Solving; tools: Tools; life: Lifetime };

/** Moves the cursor from stop to stop: Back, Step, Play, Finish and the timeline. */
export class Playback {
  readonly #lab: Parts;
  #scrubTimer: ReturnType<typeof setTimeout> | undefined;
  #settled: Frame | undefined;

  readonly glide: Glide;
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
    this.glide = new Glide(lab.run, lab.life, () => (this.playing.peek() ? this.speed.peek() : 1));
    lab.life.watch(lab.doc.problem, () => (this.playing.value = false));
    lab.life.watch(lab.tools.mode, ({ ownPicture }) => {
      if (ownPicture) this.playing.value = false;
    });
    lab.life.effect(() => this.#playOn());
  }

  goTo(cursor: Cursor, { isPlaying = false } = {}): void {
    const { doc, tools } = this.#lab;
    batch(() => {
      // Moving through the run would show nothing behind a mode's own picture.
      if (tools.mode.value.ownPicture) tools.take(EDIT);
      this.playing.value = isPlaying;
      doc.cursor.value = cursor;
    });
  }

  /** Goes to the stop nearest to a place on the timeline, or part of the way through a glide. */
  scrubTo(place: number): void {
    const { stops } = this.#lab.run.timeline.value;
    const to = stops.find((stop) => placeOf(stop) >= place) ?? stops.at(-1);
    if (!to) return;
    const from = shownBefore(to) ?? to;
    const share = Math.min((place - placeOf(from)) / (placeOf(to) - placeOf(from) || 1), 1);
    const hasLeft = share > (to.bite ? SNAP : 0.5);
    this.scrubbing.value = this.#scrubTimer !== undefined;
    this.goTo(cursorOf(hasLeft ? to : from));
    this.glide.hold(to.bite && hasLeft && share < 1 - SNAP ? share : 1);
    clearTimeout(this.#scrubTimer);
    this.#scrubTimer = setTimeout(() => {
      this.#scrubTimer = undefined;
      this.scrubbing.value = false;
    }, SCRUB_PAUSE_MS);
  }

  /** A glide that was let go midway runs on to its nearer end. */
  endScrub(): void {
    if (this.glide.share.value < 0.5) this.stepBack();
    else this.glide.playTo(1);
  }

  stepBack(): void {
    const { timeline, frame } = this.#lab.run;
    // A preview of the end belongs to another run.
    const from = this.#isAtEnd() ? timeline.value.last : frame.value;
    if (from) this.goTo(cursorOf(shownBefore(from) ?? from));
  }

  stepForward({ isPlaying = false } = {}): void {
    const { run, solving } = this.#lab;
    if (this.#isAtEnd()) return;
    const stop = run.frame.value?.number;
    solving.resume();
    if (stop === undefined) return;
    const next = run.timeline.value.stops[stop];
    this.goTo(next ? cursorOf(next) : { stop }, { isPlaying });
  }

  finish(): void {
    this.#lab.solving.resume();
    this.goTo("end");
  }

  togglePlay(): void {
    const shown = this.#lab.run.frame.value;
    if (!shown) return;
    if (this.playing.value) this.goTo(cursorOf(shown));
    else if (this.#isAtEnd()) this.goTo(0, { isPlaying: true });
    else this.stepForward({ isPlaying: true });
  }

  #isAtEnd(): boolean {
    return this.#lab.run.frame.value?.step.type === "done";
  }

  #playOn(): (() => void) | undefined {
    const { run } = this.#lab;
    if (!this.playing.value || run.waiting.value || this.glide.isMoving.value) return undefined;
    if (this.#isAtEnd() || !run.frame.value || run.hasBrokenOff.value) {
      this.playing.value = false;
      return undefined;
    }
    const timer = setTimeout(
      () => this.stepForward({ isPlaying: true }),
      PACE_MS / this.speed.value,
    );
    return (): void => clearTimeout(timer);
  }
}
