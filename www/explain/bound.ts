import { cross } from "../base/crossing.ts";
import { faceOf } from "../base/faces.ts";
import { amount, count, edgeName, integer, sentences, weight } from "../base/format.ts";
import type { NodeReport, StepOf } from "../base/types.ts";
import { at, edgesOf, valuesOf } from "../base/values.ts";
import { type Frame, meetsBest, shownBefore } from "../run/timeline.ts";

function rise(frame: Frame): number {
  const { bound } = frame.step;
  const risen = bound - (shownBefore(frame)?.step.bound ?? bound);
  return risen > 1e-10 * bound ? risen : 0;
}

/** Why the lower bound rose at a step that solved no LP; nothing if it stayed. */
export function tellRise(frame: Frame): string {
  if (rise(frame) === 0) return "";
  const { step, start, reductions } = frame;
  const raised = `the lower bound rises to ${weight(step.bound)}`;
  if (step.type === "recurrence") return `With the face's true weight, ${raised}.`;
  if (frame.round) {
    return step.best - step.bound > 1e-10 * step.best
      ? `No branch that is still open allows less, so ${raised}.`
      : `Nothing is left open that could be lighter, so ${raised}.`;
  }
  if (step.type !== "reduction") {
    return step.type === "polygons" && step.left.length === 0
      ? `Every edge is known now, so ${raised}.`
      : `Each open face needs its own number of edges, at best its shortest, so ${raised}.`;
  }
  const fixed = reductions.reduce((sum, { fixed }) => sum + fixed.length, start.hull.length) / 2;
  const needed = start.edge_count - fixed;
  if (needed === 0) return `Every edge is known now, so ${raised}.`;
  return `A triangulation needs ${count(needed, "more edge")}, at best the shortest of these, so ${raised}.`;
}

function followsLift({ previous }: Frame): boolean {
  if (!previous || previous.step.type === "round") return false;
  return previous.step.type === "lift" || followsLift(previous);
}

export function hasMetBest(step: StepOf<"round">): boolean {
  return step.nodes.every((node) => meetsBest(node, step));
}

/** Whether a run's first LP has the crossing rules from the start. Others gain them as cuts. */
export function knowsCrossings({ recipe: { options } }: Frame): boolean {
  return options.method === "guided" && options.cut_choice !== "clearest";
}

/** Whole edges may still cross, in a face that waits for its cut or has met its best. */
export function isTriangulation({ face, fractional }: NodeReport, frame: Frame): boolean {
  const { round, split, recipe } = frame;
  if (fractional > 0 || !split) return false;
  if (knowsCrossings(frame) || round?.shading.length) return true;
  const values = valuesOf(round);
  const used = edgesOf(faceOf(split, face).open).filter((edge) => values(edge) > 0.5);
  return used.every((edge, i) => used.slice(0, i).every((one) => !cross(recipe.points, edge, one)));
}

/** "the 12 shortest open edges". The count is part of the LP: without it, no edge would be lightest. */
export function firstChoice({ nodes }: StepOf<"round">, { split }: Frame): string {
  const needed = nodes.reduce((sum, { face }) => sum + (split ? at(split.needs, face) : 0), 0);
  if (needed === 1) return "the shortest open edge";
  return `the ${integer(needed)} shortest open edges${nodes.length > 1 ? ", face by face" : ""}`;
}

function tellFirstProgram(step: StepOf<"round">, frame: Frame): string {
  const bound = `With the fixed edges that weighs ${weight(step.bound)}, a lower bound.`;
  if (step.shading.length > 0) {
    return sentences(
      "A linear program (LP) fills each open face with the lightest empty triangles,",
      "which must meet edge to edge but may be used in part.",
      bound,
    );
  }
  const rule = knowsCrossings(frame)
    ? "as far as two that cross add up to at most 1"
    : "for now even if they cross";
  return `A linear program (LP) takes ${firstChoice(step, frame)}, ${rule}. ${bound}`;
}

/** The weight of the LP that a round solves in one half of a branch. */
export function tellBranchBound(step: StepOf<"round">, frame: Frame, face: number): string {
  const branch = step.nodes.find((node) => node.face === face);
  const decision = branch && frame.forest.trees.get(face)?.nodes.get(branch.node)?.decision;
  if (!branch || !decision) return "";
  const [local, bound] = [weight(step.best - branch.best + branch.bound), weight(step.bound)];
  const rule = `${decision.used ? "must use" : "may not use"} ${edgeName(decision.edge)}`;
  const overall =
    local === bound
      ? "No open branch allows less, so that is the new lower bound."
      : `The least over all open branches, the lower bound, is now ${bound}.`;
  return sentences(
    `This branch ${rule}, and its LP weighs ${local}.`,
    rise(frame) > 0 ? overall : "",
  );
}

/** Where a round's LP comes from, unless its applied stop has said so. */
export function tellRoundBound(step: StepOf<"round">, frame: Frame): string {
  if (frame.applied) return "";
  if (!frame.previous?.round) return tellFirstProgram(step, frame);
  const [bound, risen] = [weight(step.bound), rise(frame)];
  if (!followsLift(frame))
    return `The lower bound ${risen > 0 ? "rises to" : "stays at"} ${bound}.`;
  const result =
    risen > 0 ? `raises the lower bound by ${amount(risen)}, to` : "leaves the lower bound at";
  return `The LP now chooses triangles, which must meet edge to edge. That ${result} ${bound}.`;
}
