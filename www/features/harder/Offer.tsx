import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Button, type ButtonProps } from "../../ui/Button.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { type Difficulty, Hardener } from "./harden.ts";

const MOST_POINTS = 150;

const LABELS: Record<Difficulty, string> = {
  fractions: "Make it harder",
  branch: "Make it branch",
};

/** The search solves a set many times over, and knows nothing of shapes. */
function canHarden({ doc }: Lab): boolean {
  return !doc.shapes.value && doc.pointCount.value <= MOST_POINTS;
}

/** What this run lacks: fractions where its only round is on show, and at its end a branch too. */
function lacking(lab: Lab): Difficulty[] {
  const { frames, forest, done, recipe } = lab.run.timeline.value;
  const [shown, { method }] = [lab.run.frame.value, recipe.options];
  if (!done || !shown || !canHarden(lab)) return [];
  if (method !== "guided" && method !== "paper") return [];
  const isWhole =
    method === "guided" &&
    !frames.some(({ round }) => round?.nodes.some(({ fractional }) => fractional > 0));
  const isOnlyRound =
    shown.step.type === "round" && shown.step.round === 1 && shown.step.cuts.length === 0;
  if (shown.step.type !== "done" && !(isWhole && isOnlyRound)) return [];
  return [
    ...(isWhole ? ["fractions" as const] : []),
    ...(forest.branches === 0 ? ["branch" as const] : []),
  ];
}

function HardenButton({
  goal,
  ...look
}: { goal: Difficulty } & Omit<ButtonProps, "label">): JSX.Element {
  const hardener = useLab().part(Hardener);
  const label = hardener.seeking.value === goal ? "Looking…" : LABELS[goal];
  return <Button label={label} onClick={() => void hardener.harden(goal)} {...look} />;
}

function Choices(): JSX.Element | null {
  const [first, second] = lacking(useLab());
  if (!first) return null;
  if (first === "branch") return <HardenButton goal={first} class="link" />;
  return (
    <div class="advice callout">
      <Paragraph>
        These points are easy: no fraction ever appears. Another setting may bring some, or else a
        change to at most three points.
      </Paragraph>
      <div class="actions">
        <HardenButton goal={first} look="outline" />
        {second && <HardenButton goal={second} class="link" />}
      </div>
    </div>
  );
}

function Outcome(): JSX.Element | null {
  const lab = useLab();
  const { doc } = lab;
  const outcome = lab.part(Hardener).outcome.value;
  if (outcome?.problem !== doc.problem.value || outcome.step !== doc.cursor.value) return null;
  return (
    <p class="note" aria-live="polite">
      {outcome.text}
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
  const harden = (): void => void lab.part(Hardener).harden("branch", { keepsSettings: true });
  return (
    <>
      {isNeeded && canHarden(lab) && <HardenButton goal="branch" look="outline" onClick={harden} />}
      <Outcome />
    </>
  );
}
