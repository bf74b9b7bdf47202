import * as wasm from "../../pkg/mwt.js";
import { paintTile } from "../draw/paint.ts";
import { measure, type Readings, type Trial } from "../features/experiments/measure.ts";
import { writers } from "../features/files/writers.ts";
import { stageLesson } from "../features/lessons/stage.ts";
import type { Palette } from "../draw/palette.ts";
import type { Scene } from "../base/scene.ts";
import type { View } from "../base/view.ts";
import { Replay } from "./replay.ts";
import type { Cut, Progress, Proposal, Recipe, Step, Verdict } from "../base/types.ts";

/** When a batch of steps ends. It ends at the run's last step in any case. */
export type Slice = { milliseconds: number; steps: number; untilRound: boolean };

export type Batch = { steps: Step[]; droppedMoves: boolean };

/** What a worker can be asked. It holds one run, or one scene, at a time. */
export type Service = typeof writers & {
  ping(): void;
  /** Calls any function that the wasm module exports. */
  invoke(name: string, args: unknown[]): unknown;
  /** Starts a run, and replays it up to the step of that index if one is given. */
  start(recipe: Recipe, index?: number): void;
  advance(slice: Slice): Batch;
  /** Steps on for a while, and returns only the last step. */
  skim(milliseconds: number): Step | undefined;
  finish(): Step;
  stop(): Step;
  violatedCuts(): Cut[];
  judge(proposal: Proposal): Verdict;
  measure(trial: Trial): Readings;
  stageLesson: typeof stageLesson;
  /** The LP of the last round, in CPLEX LP format. */
  linearProgram(): Uint8Array;
  holdScene(scene: Scene): void;
  paintTile(view: View, palette: Palette, density: number): ImageBitmap;
};

export function createService(onProgress: (progress: Progress) => void): Service {
  let current: Replay | undefined;
  let held: Scene = { points: new Float64Array(), layers: [] };

  function replay(): Replay {
    if (!current) throw new Error("No run has been started.");
    return current;
  }

  return {
    ...writers,
    ping() {},
    invoke: (name, args) => Reflect.apply(Reflect.get(wasm, name), undefined, args),
    start(recipe, index = -1) {
      current?.run.free();
      current = undefined;
      current = new Replay(recipe, onProgress);
      current.reach(index);
    },
    advance(slice) {
      const deadline = performance.now() + slice.milliseconds;
      const steps: Step[] = [];
      do {
        const step = replay().step();
        if (!step) break;
        steps.push(step);
        if (slice.untilRound && step.type === "round") break;
      } while (steps.length < slice.steps && performance.now() < deadline);
      return { steps, droppedMoves: replay().dropped };
    },
    skim(milliseconds) {
      const deadline = performance.now() + milliseconds;
      let last = replay().step();
      while (last && last.type !== "done" && performance.now() < deadline) last = replay().step();
      return last;
    },
    finish: () => replay().run.finish(),
    stop: () => replay().run.stop(),
    violatedCuts: () => replay().run.violatedCuts(),
    judge: (proposal) => replay().run.judge(proposal),
    measure,
    stageLesson,
    linearProgram: () => replay().run.linearProgram(),
    holdScene(scene) {
      held = scene;
    },
    paintTile: (view, palette, density) => paintTile(held, view, palette, density),
  };
}
