import { placeMoves, Run, region } from "../../pkg/mwt.js";
import type { Action, Placement, Progress, Recipe, Start, Step } from "../base/types.ts";
import { MOST_POINTS_TO_WATCH } from "../state/settings.ts";

/** A run that makes the learner's moves, each at the nearest round where it fits. It lives in a worker. */
export class Replay {
  readonly run: Run;
  /** The index of the last step taken. */
  index = -1;
  readonly #recipe: Recipe;
  readonly #placement: Placement | undefined;
  /** By the index of the round that each follows. */
  readonly #actions = new Map<number, Action>();

  constructor(recipe: Recipe, onProgress?: (progress: Progress) => void) {
    const { points, options, moves, shapes } = recipe;
    this.#placement = moves.length > 0 ? placeMoves(points, options, moves, shapes) : undefined;
    for (const made of this.#placement?.made ?? []) {
      if (made) this.#actions.set(made.step, made.action);
    }
    this.run = new Run(points, options, onProgress, shapes);
    this.run.giveReasons();
    this.#recipe = recipe;
  }

  step(): Step | undefined {
    const action = this.#actions.get(this.index);
    const step = action ? this.run.apply(action) : this.run.step();
    if (step) this.index += 1;
    return step?.type === "start"
      ? this.#withRegion({ ...step, placement: this.#placement })
      : step;
  }

  /** Steps on until the step of that index has been taken. */
  reach(index: number): void {
    while (this.index < index && this.step());
  }

  #withRegion(start: Start): Start {
    const { points, shapes } = this.#recipe;
    if (!shapes && points.length / 2 > MOST_POINTS_TO_WATCH) return start;
    const { outline, strays, pairs } = region(points, shapes);
    return { ...start, pairs, ...(shapes?.polygons.length && { region: outline, strays }) };
  }
}
