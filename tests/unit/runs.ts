// The solver's runs in Node: as a trace gives them, and as the page holds them.

import { type Step, steps } from "../../npm/index.js";
import { loadWasm } from "../../npm/load.js";
import { pointAt } from "../../www/base/view.ts";
import { type Frame, isFolded, Timeline } from "../../www/run/timeline.ts";
import { choose, type Settings } from "../../www/state/settings.ts";
import { Replay } from "../../www/worker/replay.ts";

export type Round = Extract<Step, { type: "round" }>;

export const SMALL_CUTS: Settings = { cut_choice: "smallest" };

/** Its first cut is a pentagon of halves, and three more families follow. */
export const sample = {
  // biome-ignore format: x, y, x, y, …
  points: Float64Array.of(
    21, 497, 135, 17, 188, 294, 233, 350, 236, 123, 239, 224, 358, 310, 365, 109,
    450, 428, 528, 172, 557, 460, 607, 111, 622, 230, 670, 418, 694, 352, 713, 195,
  ),
  settings: SMALL_CUTS,
};

/** The run that the page makes of these points, solved here in Node. */
export async function runOf(points: Float64Array, settings: Settings = {}) {
  const pairs = Array.from({ length: points.length / 2 }, (_, index) => pointAt(points, index));
  const run: Step[] = [];
  for await (const step of steps(pairs, choose(settings, pairs.length))) run.push(step);
  return run;
}

/** The first round of a run that passes the test, and its index. */
export function findRound(run: Step[], test: (round: Round) => boolean): [Round, number] {
  const index = run.findIndex((step) => step.type === "round" && test(step));
  if (index < 0) throw new Error("The run has no such round.");
  return [run[index] as Round, index];
}

export function edgeName([a, b]: readonly number[]) {
  return `${Math.min(a, b)}\u2060–\u2060${Math.max(a, b)}`;
}

await loadWasm();

/** The frames of a run, of which its words and scenes are functions. */
export function framesOf(points: Float64Array, settings: Settings, most = 400, moves = []) {
  const options = choose(settings, points.length / 2);
  const timeline = new Timeline({ points, options, moves });
  const replay = new Replay(timeline.recipe);
  for (let step = replay.step(); step && timeline.frames.length < most; step = replay.step())
    timeline.add(step);
  replay.run.free();
  return timeline.frames;
}

/** What Step stops at. */
export function stopsOf(frames: Frame[]) {
  return frames.flatMap((frame) => [frame.applied ?? [], isFolded(frame) ? [] : frame].flat());
}
