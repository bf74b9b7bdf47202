import type { Step } from "../base/types.ts";
import { Cancelled, type Remote, WorkerLost } from "../client/remote.ts";
import type { Timeline } from "./timeline.ts";

/** The worker solves this far ahead unasked, so that most timelines are whole from the start. */
const LOOKAHEAD = { steps: 400, milliseconds: 2500 };
const SLICE = { steps: 100, milliseconds: 40 };
/** How long a worker inside a step may keep a stop waiting. */
const STOP_TIMEOUT_MS = 700;
/** Beyond this, building a step that nobody keeps costs more than the step itself. */
const MOST_POINTS_TO_SKIM = 20_000;

export type Activity =
  | { state: "working" | "resting" | "done" }
  /** Stopped by ending the worker, so the timeline has no last step. */
  | { state: "halted" }
  /** `refused`: the solver named a fault in the input. `lost`: the worker died twice. */
  | { state: "refused" | "lost"; message: string };

export type Listener = {
  /** How many steps the viewer wants to exist. */
  demand(): number;
  /** Solving has taken longer than the lookahead allows, and is not over. */
  onSlow(): void;
  onSteps(steps: readonly Step[]): void;
  onActivity(activity: Activity): void;
};

/** Fills one timeline from a worker, a slice at a time, as far as the viewer wants. */
export class Driver {
  readonly #remote: Remote;
  readonly #timeline: Timeline;
  readonly #listener: Listener;
  #cancelled = false;
  #stopping = false;
  #spentMs = 0;
  #stopTimer: ReturnType<typeof setTimeout> | undefined;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  #wake: (() => void) | undefined;

  constructor(remote: Remote, timeline: Timeline, listener: Listener) {
    this.#remote = remote;
    this.#timeline = timeline;
    this.#listener = listener;
  }

  async run(): Promise<void> {
    this.#report({ state: "working" });
    this.#slowTimer = setTimeout(() => this.#listener.onSlow(), LOOKAHEAD.milliseconds);
    try {
      await this.#remote.interrupt();
      await this.#solve().catch((error: unknown) => {
        if (!(error instanceof WorkerLost)) throw error;
        return this.#solve();
      });
      this.#report({ state: "done" });
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof Cancelled) this.#report({ state: "halted" });
      else this.#report({ state: error instanceof WorkerLost ? "lost" : "refused", message });
    } finally {
      clearTimeout(this.#slowTimer);
      clearTimeout(this.#stopTimer);
    }
  }

  /** Call when the demand may have grown. */
  wake(): void {
    this.#wake?.();
  }

  /** Ends the run with the best triangulation so far. */
  stop(): void {
    this.#stopping = true;
    clearTimeout(this.#stopTimer);
    this.#stopTimer = setTimeout(() => this.#remote.terminate(), STOP_TIMEOUT_MS);
    this.wake();
  }

  /** After this, the listener hears nothing more. */
  cancel(): void {
    this.#cancelled = true;
    clearTimeout(this.#slowTimer);
    clearTimeout(this.#stopTimer);
    this.wake();
  }

  #report(activity: Activity): void {
    if (!this.#cancelled) this.#listener.onActivity(activity);
  }

  /** Replays what the timeline holds already, which is how a dead worker is replaced. */
  async #solve(): Promise<void> {
    const timeline = this.#timeline;
    if (this.#cancelled) return;
    await this.#remote.call("start", timeline.recipe, timeline.frames.length - 1);
    while (!this.#cancelled && !timeline.done) {
      if (this.#stopping || this.#wanted()) await this.#takeSlice();
      else await this.#rest();
    }
  }

  #wanted(): boolean {
    const { frames, firstRound } = this.#timeline;
    const lookingAhead = frames.length < LOOKAHEAD.steps && this.#spentMs < LOOKAHEAD.milliseconds;
    return lookingAhead || firstRound === undefined || frames.length < this.#listener.demand();
  }

  async #rest(): Promise<void> {
    const woken = new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    this.#report({ state: "resting" });
    await woken;
    if (this.#stopping || this.#wanted()) this.#report({ state: "working" });
  }

  async #takeSlice(): Promise<void> {
    const began = performance.now();
    const steps = await this.#nextSteps();
    this.#spentMs += performance.now() - began;
    if (this.#cancelled) return;
    if (steps.length === 0) throw new WorkerLost("The solver ended without a result.");
    for (const step of steps) this.#timeline.add(step);
    this.#listener.onSteps(steps);
  }

  async #nextSteps(): Promise<Step[]> {
    const { full, firstRound, recipe } = this.#timeline;
    if (!this.#stopping && !full) {
      return this.#remote.call("advance", { ...SLICE, untilRound: firstRound === undefined });
    }
    let step: Step | undefined;
    if (this.#stopping) step = await this.#remote.call("stop");
    else if (recipe.points.length / 2 > MOST_POINTS_TO_SKIM)
      step = await this.#remote.call("finish");
    else step = await this.#remote.call("skim", SLICE.milliseconds);
    return step ? [step] : [];
  }
}
