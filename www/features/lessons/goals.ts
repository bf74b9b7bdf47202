// Whether the learner has done a lesson's task. Each check reads the page's live state.

import { count, integer, weight } from "../../base/format.ts";
import type { Cut, Solution, Step } from "../../base/types.ts";
import { fractionalEdges, hasEdge, isViolated } from "../../base/values.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Doc } from "../../state/document.ts";
import type { Mode } from "../../state/tools.ts";
import { Beat } from "../compare/index.ts";
import { FacetTest, PackingState, VertexPacking } from "../theory/index.ts";
import type { Goal } from "./lesson.ts";

/** `remark` says what is still missing, where the picture does not show it. */
export type TaskProgress = { isDone: boolean; remark?: string };

const NOT_YET: TaskProgress = { isDone: false };

/** The result of the run itself. After an edit the page may show another method's for a moment. */
function result(lab: Lab): Solution | undefined {
  const step = lab.run.timeline.value.last?.step;
  return step?.type === "done" && step.solution.status !== "stopped" ? step.solution : undefined;
}

/** The steps after the moves that the task came with. A move that did not fit is not among them. */
function stepsSince(lab: Lab, { moves }: Doc): Step[] {
  const { frames, last } = lab.run.timeline.value;
  const given = last?.start.placement?.made.slice(0, moves.length).findLast(Boolean);
  return frames.slice(given ? given.step + 2 : 0).map(({ step }) => step);
}

function ownCuts(lab: Lab, start: Doc): Cut[] {
  return stepsSince(lab, start).flatMap((step) => (step.type === "chosen" ? step.cuts : []));
}

/** The run looks only so far ahead unasked. */
function unfinished(lab: Lab): TaskProgress {
  if (lab.run.activity.value.state === "working") return NOT_YET;
  return { isDone: false, remark: "The run has not reached its proof. Finish goes on to it." };
}

function byCutsAlone(lab: Lab, start: Doc): TaskProgress {
  if (ownCuts(lab, start).length === 0) return NOT_YET;
  const { frames } = lab.run.timeline.value;
  const helped = frames.slice(Number(start.step)).find(({ step, isOverruled }) => {
    if (step.type !== "round") return ["branch", "lift", "recurrence"].includes(step.type);
    return !isOverruled && step.cuts.some(({ kind }) => kind !== "crossing");
  });
  if (!helped) return result(lab) ? { isDone: true } : unfinished(lab);
  return { isDone: false, remark: `Round ${helped.round?.round} still needs a cut by hand.` };
}

function withoutFractions(lab: Lab): TaskProgress {
  const steps = lab.run.timeline.value.frames.map(({ step }) => step);
  const round = steps.find((step) => step.type === "round" && fractionalEdges(step).length > 0);
  if (round?.type !== "round") return { isDone: result(lab) !== undefined };
  return { isDone: false, remark: `Round ${round.round} still has fractions.` };
}

function byOwnCuts(lab: Lab, family: string, start: Doc): TaskProgress {
  const own = ownCuts(lab, start);
  if (own.length === 0 || !result(lab)) return NOT_YET;
  if (family !== "any" && !own.some(({ kind }) => kind === family)) {
    return { isDone: false, remark: `None of your cuts is a ${family} cut.` };
  }
  if (result(lab)?.stats.nodes === 1) return { isDone: true };
  return { isDone: false, remark: "The LP still ends in fractions. Go on, and add another." };
}

function byOwnBranch(lab: Lab, mostNodes: number, start: Doc): TaskProgress {
  if (!stepsSince(lab, start).some((step) => step.type === "branch" && step.cause === "chosen"))
    return NOT_YET;
  const nodes = result(lab)?.stats.nodes;
  if (nodes === undefined) return unfinished(lab);
  if (nodes <= mostNodes) return { isDone: true };
  return { isDone: false, remark: `That takes ${count(nodes, "node")}. Undo, and try another.` };
}

/** @param start The example that the task began with. */
export function standing(lab: Lab, goal: Goal, start: Doc): TaskProgress {
  const { points, shapes, settings } = lab.doc.problem.value;
  // The timeline follows the problem a moment later.
  if (lab.run.timeline.value.recipe !== lab.doc.recipe.value) return NOT_YET;
  if (goal.kind === "large") {
    if (!result(lab) || points === start.points) return NOT_YET;
    const remark = `These are only ${integer(lab.doc.pointCount.value)} points.`;
    return { isDone: lab.doc.pointCount.value >= goal.points, remark };
  }
  if (
    points.length !== start.points.length ||
    shapes !== start.shapes ||
    settings !== start.settings
  ) {
    return { isDone: false, remark: "The task is for the lesson's own points and settings." };
  }
  const holds = (Tool: new (lab: Lab) => Mode): boolean => lab.tools.mode.value instanceof Tool;
  switch (goal.kind) {
    case "matched":
      return { isDone: holds(Beat) && lab.part(Beat).hasMatched.value };
    case "lighter": {
      const own = lab.part(Beat).position.value?.weight;
      if (own === undefined) return NOT_YET;
      return { isDone: own < goal.weight, remark: `It weighs ${weight(own)}.` };
    }
    case "violated":
      return { isDone: ownCuts(lab, start).some(isViolated) };
    case "cuts-alone":
      return byCutsAlone(lab, start);
    case "no-fractions":
      return withoutFractions(lab);
    case "fixed": {
      const reductions = lab.run.timeline.value.last?.reductions ?? [];
      return { isDone: reductions.some(({ fixed }) => hasEdge(fixed, goal.edge)) };
    }
    case "cut":
      return byOwnCuts(lab, goal.family, start);
    case "branch":
      return byOwnBranch(lab, goal.mostNodes ?? Number.POSITIVE_INFINITY, start);
    case "proven": {
      const [step, least] = [lab.run.frame.value?.step, result(lab)?.weight ?? Number.NaN];
      return { isDone: (step?.bound ?? 0) >= least * (1 - 1e-9) };
    }
    case "no-facet":
      return {
        isDone: holds(FacetTest) && lab.part(FacetTest).verdict.value.value?.facet === false,
      };
    case "packed": {
      const isWhole = lab.part(PackingState).relaxation.value.value?.triangulation === true;
      return { isDone: holds(VertexPacking) && isWhole };
    }
  }
}
