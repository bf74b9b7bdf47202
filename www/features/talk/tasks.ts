// A pin's task, in the terms of the lessons' goals and tools.

import { count } from "../../base/format.ts";
import { lab } from "../../lab/page.ts";
import type { Doc } from "../../state/document.ts";
import { type Goal, standing, type TaskProgress, type Tool } from "../lessons/index.ts";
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
export function isAtTask(start: Doc): boolean {
  const { points, settings, moves } = lab.doc.problem.value;
  const earlier = moves.filter(({ step }) => step < Number(start.step));
  const isSame = JSON.stringify(earlier) === JSON.stringify(start.moves);
  const hasRound = typeof start.step === "number";
  return points === start.points && settings === start.settings && (isSame || !hasRound);
}

/** Why the student's moves are no answer to the task, whatever comes of them. */
function objectionTo(kind: Task["kind"], start: Doc): string | undefined {
  if (!isAtTask(start)) return "The task is for its own points and settings, from its round on.";
  const own = lab.doc.problem.value.moves.slice(start.moves.length);
  const isCutHere = own.some(({ step, action }) => step === start.step && "cuts" in action);
  if (kind === "violated" && own.length > 0 && !isCutHere)
    return "The cut must be for the LP of the task's own round.";
  if (kind === "branch" && own.some(({ action }) => !("branch" in action)))
    return "Only branches count here, so add no cut or lift of your own.";
  return undefined;
}

export function progressAt({ kind, limit = 0 }: Task, start: Doc): TaskProgress {
  const remark = objectionTo(kind, start);
  return remark ? { isDone: false, remark } : standing(lab, TASKS[kind].goal(limit), start);
}
