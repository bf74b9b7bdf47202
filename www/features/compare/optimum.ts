import { type Layer, WIDTH } from "../../base/scene.ts";
import type { Solution } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { solve } from "../../client/call.ts";
import { Remote } from "../../client/remote.ts";
import { lab } from "../../lab/page.ts";

/** Comparing by eye, and flipping by hand, stop making sense long before this. */
export const MOST_POINTS_TO_COMPARE = 20_000;
const SECONDS_FOR_OPTIMUM = 30;

const remote = new Remote();

/** The document's points, unless they are too many to compare triangulations of. */
export function comparablePoints(): Float64Array | undefined {
  return lab.doc.points.value.length / 2 <= MOST_POINTS_TO_COMPARE
    ? lab.doc.points.value
    : undefined;
}

/** The lightest triangulation by the fast method, whatever the settings of the run on show. */
export const optimum = answerTo((): Promise<Solution> | undefined => {
  if (remote.busy) remote.terminate();
  const wanted = comparablePoints();
  return (
    wanted &&
    solve(
      { points: wanted, shapes: lab.doc.shapes.value },
      { time_limit: SECONDS_FOR_OPTIMUM },
      remote,
    )
  );
});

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
