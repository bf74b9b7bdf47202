import { signal } from "@preact/signals";
import { count, list, pointName } from "../../base/format.ts";
import { isInSight } from "../../base/framing.ts";
import { invoke } from "../../client/job.ts";
import { Cancelled } from "../../client/remote.ts";
import { asSentence } from "../../explain/hints.ts";
import { Part } from "../../lab/part.ts";
import type { Cursor, Problem } from "../../state/document.ts";
import { choose, type Settings } from "../../state/settings.ts";
import { notify } from "../../ui/notice.ts";

export type Difficulty = "fractions" | "branch";

const OUTCOMES: Record<Difficulty, string> = {
  fractions: "the LP has fractions",
  branch: "the search branches",
};

/** Without a skeleton, the LP of a larger set is too slow to try many times. */
const MOST_POINTS_WITHOUT_SKELETON = 30;

type Weakening = { changes: Settings; deed?: string };

/** The settings to try on the same points, the mildest first. */
function weakenings(goal: Difficulty, mayDropSkeleton: boolean): Weakening[] {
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

/** The search for points or settings that give the solver more to do. */
export class Hardener extends Part {
  readonly #remote = this.worker();
  /** What is being looked for. */
  readonly seeking = signal<Difficulty | undefined>(undefined);
  /** What came of it, and the problem and step to say that at. A toast would cover the change. */
  readonly outcome = signal<{ problem: Problem; step: Cursor; text: string } | undefined>(
    undefined,
  );

  /** Changes a setting or a few points, in one undo step. Any edit meanwhile ends the search. */
  async harden(goal: Difficulty, { keepsSettings = false } = {}): Promise<void> {
    if (this.seeking.value) return;
    this.seeking.value = goal;
    const { problem, cursor } = this.lab.doc;
    const asked = problem.value;
    const stopWatching = problem.subscribe((now) => now !== asked && this.#remote.terminate());
    try {
      const text = await this.#seek(goal, keepsSettings);
      this.outcome.value = { problem: problem.value, step: cursor.value, text };
    } catch (error) {
      if (!(error instanceof Cancelled)) notify(asSentence((error as Error).message), "error");
    } finally {
      stopWatching();
      this.seeking.value = undefined;
    }
  }

  /** Says what was changed, or that nothing was found. */
  async #seek(goal: Difficulty, keepsSettings: boolean): Promise<string> {
    const { doc, camera } = this.lab;
    const [{ points: before, settings: own }, size] = [doc.problem.value, doc.pointCount.value];
    const hasSkeleton = doc.choices.value.skeleton !== "none";
    const tried = weakenings(goal, hasSkeleton && size <= MOST_POINTS_WITHOUT_SKELETON);
    const options = tried.map(({ changes }) => choose({ ...own, ...changes }, size));
    const found = await invoke(this.#remote, "harder", before, options, goal);
    const movesPoints = found && found.moved.length + found.added > 0;
    if (!found || (keepsSettings && !movesPoints)) {
      return `No small change was found after which ${OUTCOMES[goal]}.
        Try placing more points in a rough ring.`;
    }
    const { moved, added, step } = found;
    const { changes, deed }: Weakening = keepsSettings ? { changes: {} } : tried[found.setting];
    const points = movesPoints ? found.points : before;
    doc.change({ points, settings: { ...own, ...changes }, step });
    const fresh = Array.from({ length: added }, (_, index) => size + index);
    if (!isInSight(camera.view.value, points, [...moved, ...fresh])) camera.fit();
    const deeds = [
      deed,
      moved.length > 0 && `moved point${moved.length > 1 ? "s" : ""} ${list(moved.map(pointName))}`,
      added > 0 && `added ${count(added, "point")}`,
    ];
    const result = `${OUTCOMES[goal]}${movesPoints ? "" : " on the same points"}`;
    return `The page ${deeds.filter(Boolean).join(", and ")}. Now ${result}. Undo takes that back.`;
  }
}
