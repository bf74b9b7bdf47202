import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Progress, Recipe, Solution, Step } from "../base/types.ts";
import { Remote } from "../client/remote.ts";
import { cursor, recipe } from "../state/document.ts";
import { notify } from "../state/notice.ts";
import { type Activity, Driver } from "./driver.ts";
import { type Frame, Timeline } from "./timeline.ts";

/** Solving stays this many steps ahead of the viewer, so that Step and Play never wait. */
const LEAD = 20;
/** wasm memory never shrinks, so a worker that held more points than this is not used again. */
const MOST_POINTS_TO_REUSE_WORKER = 50_000;

export type Bounds = Pick<Step, "bound" | "best">;

let recording = new Timeline(recipe.peek());

/** The run so far. Each batch of steps gives it a new value. */
export const timeline = signal(recording.snapshot());
export const activity = signal<Activity>({ state: "resting" });
export const progress = signal<Progress | undefined>(undefined);
/** The solver's newest figures, which run past the timeline once that is full. */
export const newest = signal<Bounds | undefined>(undefined);
/** The curve of the run before, if that was on the same points. */
export const previousCurve = signal<readonly Bounds[]>([]);

/** The step on show: the one that the cursor names, or the nearest that exists so far. */
export const frame = computed((): Frame | undefined => {
  const { frames, firstRound } = timeline.value;
  const last = frames.length - 1;
  const wanted = cursor.value === "first-round" ? (firstRound ?? last) : cursor.value;
  return frames[wanted === "end" ? last : Math.min(wanted, last)];
});

/** Whether the cursor names a step that the solver has yet to reach. */
export const waiting = computed((): boolean => {
  const wanted = cursor.value;
  const { state } = activity.value;
  if (state !== "working" && state !== "resting") return false;
  if (timeline.value.done) return false;
  if (wanted === "first-round") return timeline.value.firstRound === undefined;
  return wanted === "end" || wanted >= timeline.value.frames.length;
});

/** Whether the viewer asked for the end, and steps are passing on the way there. */
export const rushing = computed((): boolean => waiting.value && cursor.value === "end");

/** The run's result once it has one, whichever step is on show. */
export const solution = computed((): Solution | undefined => {
  const step = timeline.value.last?.step;
  return step?.type === "done" ? step.solution : undefined;
});

const remote = new Remote();
let driver: Driver | undefined;

function demand(): number {
  const wanted = cursor.peek();
  if (wanted === "end") return Number.POSITIVE_INFINITY;
  return (wanted === "first-round" ? 0 : wanted) + LEAD;
}

function drive(): void {
  let toldOfMoves = false;
  driver?.cancel();
  driver = new Driver(remote, recording, {
    demand,
    onSteps({ bound, best }, droppedMoves) {
      batch(() => {
        timeline.value = recording.snapshot();
        newest.value = { bound, best };
      });
      if (droppedMoves && !toldOfMoves) {
        notify("A saved move does not fit this run, so the solver takes over from there.");
        toldOfMoves = true;
      }
    },
    onActivity(next) {
      activity.value = next;
    },
  });
  void driver.run();
}

function restart(next: Recipe): void {
  const old = timeline.value;
  if (old.recipe.points.length / 2 > MOST_POINTS_TO_REUSE_WORKER) remote.terminate();
  if (old.recipe.points !== next.points) previousCurve.value = [];
  else if (old.frames.length > 0) {
    previousCurve.value = old.frames.map(({ step: { bound, best } }) => ({ bound, best }));
  }
  recording = new Timeline(next);
  timeline.value = recording.snapshot();
  newest.value = undefined;
  progress.value = undefined;
  drive();
}

/** Takes a halted or lost run up again where its timeline ends. */
export function resume(): void {
  const { state } = activity.value;
  if (state === "halted" || state === "lost" || state === "refused") drive();
}

export function stop(): void {
  cursor.value = "end";
  driver?.stop();
}

/** From now on, every change of the problem cancels the run and starts another. */
export function keepSolving(): void {
  remote.onProgress = (report): void => {
    progress.value = report;
  };
  effect(() => {
    const next = recipe.value;
    untracked(() => restart(next));
  });
  cursor.subscribe(() => driver?.wake());
}
