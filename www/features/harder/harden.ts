import { signal } from "@preact/signals";
import { count, list } from "../../base/format.ts";
import { pointAt, toScreen } from "../../base/view.ts";
import { invoke } from "../../client/job.ts";
import { Cancelled, Remote } from "../../client/remote.ts";
import { asSentence } from "../../explain/hints.ts";
import { lab } from "../../lab/page.ts";
import type { Cursor, Problem } from "../../state/document.ts";
import { choose, type Settings } from "../../state/settings.ts";
import { notify } from "../../ui/notice.ts";

export type Difficulty = "fractions" | "branch";

const OUTCOMES: Record<Difficulty, string> = {
  fractions: "the first LP has fractions",
  branch: "the search branches",
};

/** What is being looked for. */
export const seeking = signal<Difficulty | undefined>(undefined);

/** What came of it, and the problem and step to say that at. A toast would cover the change. */
export const outcome = signal<{ problem: Problem; step: Cursor; text: string } | undefined>(
  undefined,
);

const remote = new Remote();

/** Without a skeleton, the LP of a larger set is too slow to try many times. */
const MOST_POINTS_WITHOUT_SKELETON = 30;

type Weakening = { changes: Settings; deed?: string };

/** The settings to try on the same points, the mildest first. */
function weakenings(goal: Difficulty): Weakening[] {
  const mayDropSkeleton =
    lab.doc.pointCount.value <= MOST_POINTS_WITHOUT_SKELETON &&
    lab.doc.choices.value.skeleton !== "none";
  if (goal === "fractions") {
    const bare: Weakening = { changes: { skeleton: "none" }, deed: "switched off the skeleton" };
    return [{ changes: {} }, ...(mayDropSkeleton ? [bare] : [])];
  }
  // The guided method lifts a wide gap. The paper's always branches.
  const paper: Settings = {
    method: "paper",
    cuts: [],
    cut_choice: "strongest",
    cuts_per_round: 30,
  };
  const bare: Weakening = {
    changes: { ...paper, skeleton: "none" },
    deed: "chose the paper's method with no cuts and no skeleton",
  };
  return [
    { changes: { cuts: [] }, deed: "switched off the cuts" },
    { changes: paper, deed: "chose the paper's method with no cuts" },
    ...(mayDropSkeleton ? [bare] : []),
  ];
}

function isInView(points: Float64Array, index: number): boolean {
  const [x, y] = toScreen(lab.camera.view.value, pointAt(points, index));
  return x > 0 && y > 0 && x < lab.camera.view.value.width && y < lab.camera.view.value.height;
}

async function seek(
  goal: Difficulty,
  { points: before, settings: own }: Problem,
  keepsSettings: boolean,
): Promise<void> {
  const tried = weakenings(goal);
  const options = tried.map(({ changes }) => choose({ ...own, ...changes }, before.length / 2));
  const found = await invoke(remote, "harder", before, options, goal);
  const movesPoints = found && found.moved.length + found.added > 0;
  if (!found || (keepsSettings && !movesPoints)) {
    const text = `No small change was found after which ${OUTCOMES[goal]}.
      Try placing more points in a rough ring.`;
    outcome.value = { problem: lab.doc.problem.value, step: lab.doc.cursor.value, text };
    return;
  }
  const { moved, added, step } = found;
  const { changes, deed }: Weakening = keepsSettings ? { changes: {} } : tried[found.setting];
  const points = movesPoints ? found.points : before;
  lab.doc.change({ points, settings: { ...own, ...changes }, step });
  const fresh = Array.from({ length: added }, (_, index) => before.length / 2 + index);
  if (![...moved, ...fresh].every((index) => isInView(points, index))) lab.camera.fit();
  const deeds = [
    deed,
    moved.length > 0 && `moved point${moved.length > 1 ? "s" : ""} ${list(moved.map(String))}`,
    added > 0 && `added ${count(added, "point")}`,
  ];
  const result = `${OUTCOMES[goal]}${movesPoints ? "" : " on the same points"}`;
  const text = `The page ${deeds.filter(Boolean).join(", and ")}. Now ${result}.
    Undo takes that back.`;
  outcome.value = { problem: lab.doc.problem.value, step, text };
}

/** Changes a setting or a few points, in one undo step. Any edit meanwhile ends the search. */
export async function harden(goal: Difficulty, { keepsSettings = false } = {}): Promise<void> {
  if (seeking.value) return;
  seeking.value = goal;
  const asked = lab.doc.problem.value;
  const stopWatching = lab.doc.problem.subscribe((now) => now !== asked && remote.terminate());
  try {
    await seek(goal, asked, keepsSettings);
  } catch (error) {
    if (!(error instanceof Cancelled)) notify(asSentence((error as Error).message), "error");
  } finally {
    stopWatching();
    seeking.value = undefined;
  }
}
