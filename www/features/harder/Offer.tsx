import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { Button } from "../../ui/Button.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { type Difficulty, harden, outcome, seeking } from "./harden.ts";

/** The search solves a set many times over. */
const MOST_POINTS = 150;

const LABELS: Record<Difficulty, string> = {
  fractions: "Make it harder",
  branch: "Make it branch",
};

/** What this run lacks: fractions where its first round is on show, and at its end a branch too. */
const lacking = computed((): Difficulty[] => {
  const [{ frames, firstRound = 0, forest, done, recipe }, shown] = [
    lab.run.timeline.value,
    lab.run.frame.value,
  ];
  const { method } = recipe.options;
  if (!done || !shown || recipe.boundary || recipe.points.length / 2 > MOST_POINTS) return [];
  // The search for harder points knows nothing of shapes.
  if (recipe.shapes) return [];
  if (method !== "guided" && method !== "paper") return [];
  const isWhole =
    method === "guided" &&
    !frames[firstRound]?.round?.nodes.some(({ fractional }) => fractional > 0);
  if (shown.step.type !== "done" && !(isWhole && shown.index === firstRound)) return [];
  return [
    ...(isWhole ? ["fractions" as const] : []),
    ...(forest.branches === 0 ? ["branch" as const] : []),
  ];
});

function Choices(): JSX.Element | null {
  const [first, second] = lacking.value;
  if (!first) return null;
  const label = (goal: Difficulty): string => (seeking.value === goal ? "Looking…" : LABELS[goal]);
  if (first === "branch") {
    return <Button label={label(first)} class="link" onClick={() => void harden(first)} />;
  }
  return (
    <div class="advice">
      <Paragraph>
        These points are easy: no fraction ever appears. Another setting may bring some, or else a
        change to at most three points.
      </Paragraph>
      <div class="actions">
        <Button label={label(first)} look="outline" onClick={() => void harden(first)} />
        {second && (
          <Button label={label(second)} class="link" onClick={() => void harden(second)} />
        )}
      </div>
    </div>
  );
}

function Outcome(): JSX.Element | null {
  const lab = useLab();
  if (
    outcome.value?.problem !== lab.doc.problem.value ||
    outcome.value.step !== lab.doc.cursor.value
  )
    return null;
  return (
    <p class="note" aria-live="polite">
      {outcome.value.text}
    </p>
  );
}

export function HarderOffer(): JSX.Element {
  return (
    <>
      <Choices />
      <Outcome />
    </>
  );
}

/** For a tool with settings of its own, which has nothing to show without a branch. */
export function BranchOffer({ isNeeded }: { isNeeded: boolean }): JSX.Element {
  const lab = useLab();
  const { boundary, shapes } = lab.doc.problem.value;
  const isPossible = !boundary && !shapes && lab.doc.points.value.length / 2 <= MOST_POINTS;
  const label = seeking.value ? "Looking…" : LABELS.branch;
  return (
    <>
      {isNeeded && isPossible && (
        <Button
          label={label}
          look="outline"
          onClick={() => void harden("branch", { keepsSettings: true })}
        />
      )}
      <Outcome />
    </>
  );
}
