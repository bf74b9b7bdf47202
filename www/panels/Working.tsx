import type { JSX } from "preact";
import { count, gap } from "../base/format.ts";
import type { Progress } from "../base/types.ts";
import { useLab } from "../lab/context.ts";
import { Heading } from "./Heading.tsx";

const PHASES: Record<Progress["phase"], string> = {
  start: "Building a first triangulation",
  beta: "Finding the β-skeleton",
  diamond: "Running the diamond test",
  lmt: "Finding the LMT-skeleton",
  packing: "Solving the packing relaxation",
  split: "Splitting into faces",
  polygons: "Solving faces by dynamic programming",
  search: "Cutting and branching",
  check: "Checking the result",
};

/** Progress, while the viewer waits for the solver. */
export function Working(): JSX.Element {
  const { doc, run } = useLab();
  const [round, bounds] = [run.frame.value?.round, run.newest.value];
  const { phase, done } = run.progress.value ?? { phase: "start", done: 0 };
  const searching = round && bounds;
  const { forest, full } = run.timeline.value;
  const work = `${full ? "Over " : ""}${count(round?.round ?? 0, "LP round")} and ${count(forest.branches, "branching")} so far.`;
  const text = searching
    ? `${work} The gap is ${gap(bounds)}. Stop keeps the best triangulation found.`
    : "You can edit, or stop, at any time.";
  return (
    <div class="working">
      <Heading
        phase={`Solving ${count(doc.pointCount.value, "point")}`}
        title={PHASES[searching ? "search" : phase]}
        text={text}
        quiet
      />
      {searching ? (
        <progress aria-label="Progress" />
      ) : (
        <progress aria-label="Progress" value={done} />
      )}
    </div>
  );
}
