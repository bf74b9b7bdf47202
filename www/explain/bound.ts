import { amount, count, edgeName, weight } from "../base/format.ts";
import type { Step, StepOf } from "../base/types.ts";
import type { Frame } from "../run/timeline.ts";

function rise({ step, previous }: Frame): number {
  const risen = step.bound - (previous?.step.bound ?? step.bound);
  return risen > 1e-10 * step.bound ? risen : 0;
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

function typesSinceLastRound({ previous }: Frame): Set<Step["type"]> {
  const types = new Set<Step["type"]>();
  for (let past = previous; past && past.step.type !== "round"; past = past.previous)
    types.add(past.step.type);
  return types;
}

/** Where a round's LP comes from, and what it did to the bound. */
export function tellRoundBound(step: StepOf<"round">, frame: Frame): string {
  const before = frame.previous?.round;
  const bound = weight(step.bound);
  if (!before) {
    if (frame.recipe.options.method === "guided") {
      return `A linear program (LP) picks the lightest edges, where two that cross may add up to at most 1. Its weight, ${bound}, is a lower bound.`;
    }
    const unit = step.shading.length > 0 ? "empty triangle" : "edge";
    return `A linear program (LP) picks the lightest ${unit}s under looser rules than a triangulation's, so its weight, ${bound}, is a lower bound.`;
  }
  const risen = rise(frame);
  const since = typesSinceLastRound(frame);
  if (since.has("lift")) {
    const effect =
      risen > 0 ? `raises the lower bound by ${amount(risen)}, to` : "leaves the lower bound at";
    return `The LP now chooses triangles, which must meet edge to edge. That ${effect} ${bound}.`;
  }
  const branch = step.nodes.find(({ node }) => node > 0);
  const decision = branch && frame.forest.trees.get(branch.face)?.nodes.get(branch.node)?.decision;
  if (branch && decision) {
    const isNew = !before.nodes.some(
      ({ face, node }) => face === branch.face && node === branch.node,
    );
    const local = weight(step.best - branch.best + branch.bound);
    const rule = `${decision.used ? "must use" : "may not use"} ${edgeName(decision.edge)}`;
    const own = isNew
      ? `This branch ${rule}, and its LP weighs ${local}.`
      : `With the last cuts, the LP of the branch that ${rule} weighs ${local}.`;
    if (risen === 0) return own;
    return local === bound
      ? `${own} No open branch allows less, so that is the new lower bound.`
      : `${own} The least over all open branches, the lower bound, is now ${bound}.`;
  }
  if (risen > 0 && since.has("prune")) {
    return `With that closed, and the last cuts added, the lower bound rises to ${bound}.`;
  }
  if (risen > 0) return `The last cuts raised the lower bound by ${amount(risen)}, to ${bound}.`;
  return `The LP obeys the last cuts, and the lower bound stays at ${bound}.`;
}
