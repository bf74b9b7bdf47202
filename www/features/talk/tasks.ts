// A pin's task, in the terms of the lessons' goals and tools.

import { count } from "../../base/format.ts";
import type { Placement } from "../../base/types.ts";
import type { Lab } from "../../lab/lab.ts";
import { type Goal, standing, type TaskProgress, type Tool } from "../lessons/index.ts";
import { hasArrived, type Staged } from "./pinning.ts";
import type { Task } from "./talk.ts";

export const PRACTICE = "This is practice, not an exam: the solver is on the same page.";

type Kind = { name: string; tool: Tool; says(limit: number): string; goal(limit: number): Goal };

export const TASKS: Record<Task["kind"], Kind> = {
  violated: {
    name: "Find a violated cut",
    tool: "propose",
    says: () => "Find a cut that this LP violates, and add it.",
    goal: () => ({ kind: "violated" }),
  },
  cut: {
    name: "Close the gap with your own cuts",
    tool: "choose",
    says: () => "Close the gap with your own cuts, round after round, and with no branch.",
    goal: () => ({ kind: "cuts-alone" }),
  },
  branch: {
    name: "Branch to a small tree",
    tool: "branch",
    says: (limit) => `Branch so that the whole tree has at most ${count(limit, "node")}.`,
    goal: (limit) => ({ kind: "branch", mostNodes: limit }),
  },
  lighter: {
    name: "Beat a weight",
    tool: "beat",
    says: (limit) => `Flip edges until the triangulation weighs less than ${limit}.`,
    goal: (limit) => ({ kind: "lighter", weight: limit }),
  },
};

export function statementOf({ kind, limit = 0 }: Task): string {
  return TASKS[kind].says(limit);
}

/** Whether the document is still the task's, with moves of the student's only from its step on. */
export function isAtTask({ doc }: Lab, start: Staged): boolean {
  const { points, settings, moves } = doc.problem.value;
  if (points !== start.points || settings !== start.settings) return false;
  if (typeof start.step !== "number") return true;
  const isEarly = moves.slice(start.moves.length).some(({ step }) => step < Number(start.step));
  return !isEarly && start.moves.every((move, index) => move === moves[index]);
}

/** Where the run on show makes each of the student's moves. */
export function ownMovesMade({ run }: Lab, start: Staged): Placement["made"] {
  return run.timeline.value.last?.start.placement?.made.slice(start.moves.length) ?? [];
}

/** Why the student's moves are no answer to the task, whatever comes of them. */
function objectionTo(lab: Lab, kind: Task["kind"], start: Staged): string | undefined {
  if (!isAtTask(lab, start))
    return "The task is for its own points and settings, from its round on.";
  const own = lab.doc.problem.value.moves.slice(start.moves.length);
  // Once the pinned LP is gone, it counts that the student made the cut at the task's round.
  const rounds = start.hasMoved || !hasArrived(lab) ? own : ownMovesMade(lab, start);
  const isCutHere = rounds.some((move) => move?.step === start.step && "cuts" in move.action);
  if (kind === "violated" && own.length > 0 && !isCutHere)
    return "The cut must be for the LP of the task's own round.";
  if (kind === "branch" && own.some(({ action }) => !("branch" in action)))
    return "Only branches count here, so add no cut or lift of your own.";
  return undefined;
}

export function progressAt(lab: Lab, { kind, limit = 0 }: Task, start: Staged): TaskProgress {
  const remark = objectionTo(lab, kind, start);
  return remark ? { isDone: false, remark } : standing(lab, TASKS[kind].goal(limit), start);
}
