// Keeps the run in step with the document. Each change of the problem takes one of two ways:
//
//   an edit of a few points:  the old step stands in → previews follow the hand → the whole run
//   anything else:            the whole run, at once

import { batch, untracked } from "@preact/signals";
import type { Step } from "../base/types.ts";
import { call } from "../client/call.ts";
import { Remote } from "../client/remote.ts";
import type { OpenDocument } from "../state/document.ts";
import type { Lifetime } from "../state/lifetime.ts";
import { frameAt, reaches } from "./cursor.ts";
import { type Activity, Driver } from "./driver.ts";
import { aboutUnmadeMoves } from "./moves.ts";
import { Previews } from "./preview.ts";
import type { RunState } from "./run.ts";
import { Timeline } from "./timeline.ts";

/** Solving stays this many steps ahead of the viewer, so that Step and Play never wait. */
const LEAD = 20;
/** wasm memory never shrinks, so a worker that held more points than this is not used again. */
const MOST_POINTS_TO_REUSE_WORKER = 50_000;
/** Larger sets take too long to follow a hand, and show their progress instead. */
const MOST_POINTS_TO_PREVIEW = 2000;

export class Solving {
  readonly #doc: OpenDocument;
  readonly #run: RunState;
  readonly #notify: (text: string) => void;
  readonly #remote = new Remote();
  readonly #previews: Previews;
  /** The steps of the document's own run. `#publish` shows them. */
  #timeline: Timeline;
  /** What fills the timeline. There is none while previews follow the hand. */
  #driver: Driver | undefined;

  constructor(doc: OpenDocument, run: RunState, life: Lifetime, notify: (text: string) => void) {
    this.#doc = doc;
    this.#run = run;
    this.#notify = notify;
    this.#timeline = new Timeline(doc.recipe.peek());
    this.#previews = new Previews(this.#remote, doc, run, {
      onRest: () => this.#startDriver(),
      onFailure: () => this.#showRun(),
    });
    this.#remote.onProgress = (progress) => (run.progress.value = progress);
    this.#followDocument(life);
    life.atEnd(() => {
      this.#previews.cancel();
      this.#driver?.cancel();
      this.#remote.close();
    });
  }

  /** Shows the run itself, and takes it up again where its timeline ends if it was halted or lost. */
  resume(): void {
    const { state } = this.#run.activity.value;
    if (this.#run.standIn.value) this.#showRun();
    else if (state === "halted" || state === "lost" || state === "refused") this.#startDriver();
  }

  /** Ends the run with its best triangulation. */
  stop(): void {
    this.#doc.cursor.value = "end";
    this.#driver?.stop();
  }

  #followDocument(life: Lifetime): void {
    let knownScene: number | undefined;
    life.effect(() => {
      const [recipe, scene] = [this.#doc.recipe.value, this.#doc.sceneChanges.value];
      void this.#doc.cursor.value;
      const isSameProblem = recipe === this.#timeline.recipe && knownScene !== undefined;
      const isEdit = scene === knownScene && recipe.points !== this.#timeline.recipe.points;
      knownScene = scene;
      untracked(() => {
        if (!isSameProblem) this.#restart(isEdit);
        else if (this.#run.standIn.value) this.#showRun();
        else this.#driver?.wake();
      });
    });
  }

  #restart(isEdit: boolean): void {
    const [run, shown] = [this.#run, this.#run.frame.value];
    this.#leaveRun();
    this.#timeline = new Timeline(this.#doc.recipe.value);
    if (isEdit && shown && this.#doc.pointCount.value <= MOST_POINTS_TO_PREVIEW) {
      run.activity.value = { state: "working" };
      run.standIn.value = shown;
      void this.#previews.catchUp();
    } else this.#showRun();
  }

  /** Cancels the old run, and keeps only what still says something about the next. */
  #leaveRun(): void {
    const [run, { recipe: old, frames }, next] = [
      this.#run,
      this.#timeline,
      this.#doc.recipe.value,
    ];
    this.#driver?.cancel();
    this.#driver = undefined;
    if (old.points.length / 2 > MOST_POINTS_TO_REUSE_WORKER) this.#remote.terminate();
    const curve = frames.map(({ step: { bound, best }, number }) => ({ bound, best, number }));
    if (old.points !== next.points) run.previousCurve.value = [];
    else if (curve.length > 0) run.previousCurve.value = curve;
    if (old.shapes !== next.shapes) run.crossings.value = [];
    run.newest.value = undefined;
    run.progress.value = undefined;
    run.isSlow.value = false;
  }

  /** Puts the run itself in the place of any stand-in. */
  #showRun(): void {
    batch(() => {
      this.#run.standIn.value = undefined;
      if (this.#driver) this.#publish();
      else this.#startDriver();
    });
    this.#driver?.wake();
  }

  #startDriver(): void {
    this.#previews.cancel();
    this.#driver?.cancel();
    this.#driver = new Driver(this.#remote, this.#timeline, {
      demand: () => this.#stepsWanted(),
      onSlow: () => (this.#run.isSlow.value = true),
      onSteps: (steps) => this.#takeSteps(steps),
      onActivity: (next) => (next.state === "refused" ? this.#refuse(next) : this.#report(next)),
    });
    void this.#driver.run();
  }

  /** Behind a preview of the end, the run goes no further than it would unasked. */
  #stepsWanted(): number {
    const cursor = this.#doc.cursor.peek();
    if (cursor === "end" && this.#run.standIn.peek()) return 0;
    if (!reaches(this.#timeline, cursor)) return Number.POSITIVE_INFINITY;
    return (frameAt(this.#timeline, cursor)?.index ?? 0) + LEAD;
  }

  #takeSteps(steps: readonly Step[]): void {
    const [[first], { bound, best }] = [steps, steps[steps.length - 1]];
    const unmade = first.type === "start" && aboutUnmadeMoves(first);
    if (unmade) this.#notify(unmade);
    batch(() => {
      this.#publish();
      this.#run.newest.value = { bound, best };
      if (this.#run.crossings.value.length > 0) this.#run.crossings.value = [];
    });
  }

  #report(activity: Activity): void {
    batch(() => {
      this.#run.activity.value = activity;
      this.#publish();
    });
  }

  /** Holds a refusal back until it is known whether sides cross, which has a story of its own. */
  async #refuse(refusal: Activity): Promise<void> {
    const [refuser, { points, shapes }] = [this.#driver, this.#timeline.recipe];
    // Points on one line are refused here too, and the refusal says so.
    const found = shapes ? await call("sideCrossings", points, shapes).catch(() => []) : [];
    batch(() => {
      if (this.#driver === refuser) this.#report(refusal);
      const stillCross = this.#timeline.recipe.shapes === shapes && !this.#run.frame.peek();
      if (stillCross) this.#run.crossings.value = found;
    });
  }

  /** Under a stand-in the old timeline stays until the new one is whole, or is slow to come. */
  #publish(): void {
    const { activity, isSlow, standIn, timeline } = this.#run;
    if (standIn.value && activity.value.state === "working" && !isSlow.value) return;
    batch(() => {
      timeline.value = this.#timeline.snapshot();
      const hasFailed = "message" in activity.value;
      if (hasFailed || reaches(this.#timeline, this.#doc.cursor.value)) standIn.value = undefined;
    });
  }
}
