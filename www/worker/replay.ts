import { delaunay, placeMoves, Run } from "../../pkg/mwt.js";
import { countStrays, regionOf } from "../base/sides.ts";
import type { Action, Placement, Progress, Recipe, Start, Step } from "../base/types.ts";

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
    this.run = new Run(recipe.points, recipe.options, onProgress, recipe.boundary, recipe.shapes);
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
    if (!shapes?.polygons.length) return start;
    const region = regionOf(delaunay(points, shapes).triangles, start.hull);
    const strays = shapes.segments.length && countStrays(points, shapes.segments, start.hull);
    return { ...start, region, strays };
  }
}
