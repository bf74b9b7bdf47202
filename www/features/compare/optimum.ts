import { computed } from "@preact/signals";
import { type Layer, WIDTH } from "../../base/scene.ts";
import type { Drawing, Solution, Triangulation } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { call, solve } from "../../client/call.ts";
import { Part } from "../../lab/part.ts";

/** Comparing by eye, and flipping by hand, stop making sense long before this. */
export const MOST_POINTS_TO_COMPARE = 20_000;
const SECONDS_FOR_OPTIMUM = 30;

/** What Beat the solver measures against. */
export class Optimum extends Part {
  readonly #remote = this.worker();

  /** The document's points and shapes, unless they are too many to compare triangulations of. */
  readonly drawing = computed((): Drawing | undefined => {
    const [points, shapes] = [this.lab.doc.points.value, this.lab.doc.shapes.value];
    return points.length / 2 <= MOST_POINTS_TO_COMPARE ? { points, shapes } : undefined;
  });

  /** The lightest triangulation by the fast method, whatever the settings of the run on show. */
  readonly lightest = answerTo((): Promise<Solution> | undefined => {
    if (this.#remote.busy) this.#remote.terminate();
    const drawing = this.drawing.value;
    return drawing && solve(drawing, { time_limit: SECONDS_FOR_OPTIMUM }, this.#remote);
  });

  rival(name: "delaunay" | "greedy"): Promise<Triangulation> | undefined {
    const drawing = this.drawing.value;
    return drawing && call(name, drawing.points, drawing.shapes);
  }
}

export function optimumName({ status }: Solution): string {
  return status === "optimal" ? "the minimum" : "the best found";
}

/** Whether two weights differ by more than the solver's promise. */
export function isHeavier(weight: number, than: number): boolean {
  return weight > than * (1 + 1e-10);
}

/** Two triangulations in one picture: what they share, and what each has alone. */
export function difference(other: ArrayLike<number>, best: ArrayLike<number>): Layer[] {
  const extra = edgesNotIn(other, best);
  return [
    { kind: "edges", pairs: edgesNotIn(other, extra), paint: "ink", width: WIDTH.fixed },
    { kind: "edges", pairs: edgesNotIn(best, other), paint: "lp", width: WIDTH.value },
    { kind: "edges", pairs: extra, paint: "crossing", width: WIDTH.value, dash: [4, 7] },
  ];
}
