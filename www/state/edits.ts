import type { Action } from "../base/types.ts";
import { change, open, points, problem } from "./document.ts";
import type { Settings } from "./settings.ts";

let settingsMadeByHand: Settings | undefined;

/** Settings that came with an example or a lesson go with its points, and so does a length limit. */
export function clearPoints(): void {
  if (points.value.length === 0) return;
  const { length_limit: _, ...own } = problem.value.settings;
  settingsMadeByHand = problem.value.settings === settingsMadeByHand ? own : {};
  open({ points: new Float64Array(), settings: settingsMadeByHand });
}

/** A setting given as `undefined` goes back to the page's choice. */
export function changeSettings(
  changes: { [Key in keyof Settings]: Settings[Key] | undefined },
): void {
  const entries = Object.entries({ ...problem.value.settings, ...changes });
  settingsMadeByHand = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  change({ settings: settingsMadeByHand });
}

/** Replaces whatever followed the round at `step` by the learner's action, and shows it. */
export function makeMove(step: number, action: Action): void {
  const earlier = problem.value.moves.filter((move) => move.step < step);
  change({ moves: [...earlier, { step, action }], step: step + 1 });
}
