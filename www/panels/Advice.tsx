import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { cornerCount, faceOf } from "../base/faces.ts";
import { count, integer } from "../base/format.ts";
import type { Method } from "../base/types.ts";
import { tellLeftOut, tellStrays } from "../explain/hints.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import type { Frame } from "../run/timeline.ts";
import { Button } from "../ui/Button.tsx";
import { Paragraph } from "../ui/Prose.tsx";

/** A run is struggling when it passes either of these with no proof. */
const STRUGGLE = { branches: 25, rounds: 200 };

/** Why the edge model is slow here, from the face that has taken the most steps. */
function causeAt({ forest, recipe, split }: Frame): string {
  if (recipe.options.cuts?.length === 0) return "With no cuts, only branching can raise the bound.";
  const [hardest] = [...forest.trees.values()].sort((a, b) => b.visits.length - a.visits.length);
  if (!split || !hardest) return "Its first LP is still being solved.";
  const face = faceOf(split, hardest.face);
  return `One face has ${count(cornerCount(face), "corner")} and ${integer(face.open.length / 2)}
    candidates, and the LP finds new mixes of its short edges faster than cuts rule them out.`;
}

/** It does not depend on what the solver is doing just now, so Finish leaves it on screen. */
function isStruggling({ run }: Lab): boolean {
  const { last, forest, recipe } = run.timeline.value;
  const proven = run.solution.value && run.solution.value.status !== "stopped";
  const { method } = recipe.options;
  if (method === "fast" || !last?.split) return false;
  if (method !== "paper") return run.rushing.value && run.isSlow.value;
  if (proven && run.frame.value?.step.type === "done") return false;
  const rounds = last.round?.round ?? 0;
  return (
    (run.isSlow.value && !proven) ||
    forest.branches >= STRUGGLE.branches ||
    rounds >= STRUGGLE.rounds
  );
}

function solveWith(lab: Lab, method: Method): void {
  const { settings } = lab.doc.problem.value;
  const kept = method === "fast" ? { length_limit: settings.length_limit } : settings;
  lab.doc.change({ settings: { ...kept, method }, step: "end" });
}

export function WayOut(): JSX.Element | null {
  const lab = useLab();
  const { last, recipe } = lab.run.timeline.value;
  const struggles = useComputed(() => isStruggling(lab));
  if (!struggles.value || !last) return null;
  const isPaper = recipe.options.method === "paper";
  return (
    <div class="advice callout">
      <Paragraph>
        <strong>{isPaper ? "The edge model is struggling." : "This is taking a while."}</strong>{" "}
        {isPaper ? causeAt(last) : "The fast method shows fewer steps, and needs few LPs or none."}
      </Paragraph>
      <div class="actions">
        {isPaper && (
          <Button
            label="Solve with the triangle model"
            look="outline"
            onClick={() => solveWith(lab, "triangles")}
          />
        )}
        <Button
          label="Solve with the fast method"
          {...(isPaper ? { class: "link" } : { look: "outline" })}
          onClick={() => solveWith(lab, "fast")}
        />
      </div>
    </div>
  );
}

/** What the learner should know about the run as a whole. */
export function Advice(): JSX.Element {
  const { doc, run } = useLab();
  const wentFast = doc.choices.value.method === "fast" && !doc.problem.value.settings.method;
  const outside = run.frame.value?.start.left_out?.length ?? 0;
  const strays = run.frame.value?.start.strays ?? 0;
  return (
    <>
      {outside > 0 && <p class="note">{tellLeftOut(outside)}</p>}
      {strays > 0 && <p class="note">{tellStrays(strays)}</p>}
      {wentFast && (
        <Paragraph class="note">
          {integer(doc.pointCount.value)} points are too many to follow LP by LP, so the page chose
          the fast method.
        </Paragraph>
      )}
      <WayOut />
      {run.timeline.value.full && (
        <Paragraph class="note">
          The timeline has reached its memory cap. The solver goes on, but only its result is added.
        </Paragraph>
      )}
    </>
  );
}
