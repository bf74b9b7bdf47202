import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { cornerCount, faceOf } from "../base/faces.ts";
import { count, integer } from "../base/format.ts";
import { activity, frame, solution, timeline } from "../run/run.ts";
import { change, choices, pointCount, problem } from "../state/document.ts";
import { Button } from "../ui/Button.tsx";

/** A run is struggling when it passes either of these with no proof. */
const STRUGGLE = { branches: 25, rounds: 200 };

/** Why the edge model is slow here, from the face that has taken the most steps. */
const struggle = computed((): string | undefined => {
  const { last, forest, recipe } = timeline.value;
  const proven = solution.value && solution.value.status !== "stopped";
  if (recipe.options.method !== "paper" || !last?.split || !last.round) return undefined;
  if (proven && frame.value?.step.type === "done") return undefined;
  const long = forest.branches >= STRUGGLE.branches || last.round.round >= STRUGGLE.rounds;
  if (!long && activity.value.state !== "resting") return undefined;
  const hardest = [...forest.trees.values()].reduce((a, b) =>
    b.visits.length > a.visits.length ? b : a,
  );
  const face = faceOf(last.split, hardest.face);
  const cause =
    recipe.options.cuts?.length === 0
      ? "With no cuts, only branching can raise the bound."
      : `One face has ${count(cornerCount(face), "corner")} and ${integer(face.open.length / 2)} candidates, and the LP finds new mixes of its short edges faster than cuts rule them out.`;
  return cause;
});

function switchToTriangles(): void {
  change({ settings: { ...problem.value.settings, method: "triangles" }, step: "end" });
}

/** What the learner should know about the run as a whole. */
export function Advice(): JSX.Element {
  const wentFast = choices.value.method === "fast" && !problem.value.settings.method;
  return (
    <>
      {wentFast && (
        <p class="note">
          {integer(pointCount.value)} points are too many to follow LP by LP, so the page chose the
          fast method.
        </p>
      )}
      {struggle.value && (
        <div class="advice">
          <p>
            <strong>The edge model is struggling.</strong> {struggle.value}
          </p>
          <Button
            label="Solve with the triangle model"
            look="outline"
            onClick={switchToTriangles}
          />
        </div>
      )}
      {timeline.value.full && (
        <p class="note">
          The timeline has reached its memory cap. The solver goes on, but only its result is added.
        </p>
      )}
    </>
  );
}
