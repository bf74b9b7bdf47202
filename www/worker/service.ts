import * as wasm from "../../pkg/mwt.js";
import type { Scene } from "../base/scene.ts";
import type { Progress, Step } from "../base/types.ts";
import type { Service } from "../client/service.ts";
import { paintTile } from "../draw/paint.ts";
import { Replay } from "./replay.ts";

export function createService(onProgress: (progress: Progress) => void): Service {
  let current: Replay | undefined;
  let held: Scene = { points: new Float64Array(), layers: [] };

  function replay(): Replay {
    if (!current) throw new Error("No run has been started.");
    return current;
  }

  function free(): void {
    current?.run.free();
    current = undefined;
  }

  return {
    ping() {},
    free,
    invoke: (name, args) => Reflect.apply(Reflect.get(wasm, name), undefined, args),
    start(recipe, index = -1) {
      free();
      current = new Replay(recipe, onProgress);
      current.reach(index);
    },
    reach: (index) => replay().reach(index),
    advance(slice) {
      const deadline = performance.now() + slice.milliseconds;
      const steps: Step[] = [];
      do {
        const step = replay().step();
        if (!step) break;
        steps.push(step);
        if (slice.untilRound && step.type === "round") break;
      } while (steps.length < slice.steps && performance.now() < deadline);
      return steps;
    },
    skim(milliseconds) {
      const deadline = performance.now() + milliseconds;
      let last = replay().step();
      while (last && last.type !== "done" && performance.now() < deadline) last = replay().step();
      return last;
    },
    apply: (action) => replay().run.apply(action),
    finish: () => replay().run.finish(),
    stop: () => replay().run.stop(),
    violatedCuts: () => replay().run.violatedCuts(),
    judge: (proposal) => replay().run.judge(proposal),
    linearProgram: () => replay().run.linearProgram(),
    pricedProgram: () => replay().run.pricedProgram(),
    shadow: (face, edges, rhs) => replay().run.shadow(face, edges, rhs),
    holdScene(scene) {
      held = scene;
    },
    paintTile: (view, palette, density) => paintTile(held, view, palette, density),
  };
}
