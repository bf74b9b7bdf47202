// A round's second stop: what the LP did about a cut or a branch, and what that cost.

import {
  amount,
  count,
  edgeName,
  fraction,
  integer,
  list,
  sentences,
  weight,
} from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { Cut, StepOf } from "../base/types.ts";
import { fractionalEdges, leftSide, TOLERANCE, valuesOf } from "../base/values.ts";
import { type Bite, type Frame, isSettled } from "../run/timeline.ts";
import { hasMetBest, isTriangulation, tellBranchBound } from "./bound.ts";
import { type Change, type Effect, effectOf } from "./effect.ts";

/** Of the edges that fell, and of those that rose. */
const MOST_NAMED = 3;

function headline({ fell: [down], rose: [up] }: Effect, { decision }: Bite): string {
  if (!down || !up) return "The LP's answer stands";
  const goes = `${down.after <= TOLERANCE ? "out" : "down"} goes ${edgeName(down.edge)}`;
  const comes = `${up.before <= TOLERANCE ? "in" : "up"} comes ${edgeName(up.edge)}`;
  if (!decision) return `${goes[0].toUpperCase()}${goes.slice(1)}, ${comes}`;
  return decision.used
    ? `With ${edgeName(decision.edge)}, ${goes}`
    : `Without ${edgeName(decision.edge)}, ${comes}`;
}

/** "3–7 and 4–9", or "40 edges". */
function names(changes: readonly Change[]): string {
  if (changes.length > MOST_NAMED) return count(changes.length, "edge");
  return list(changes.map(({ edge }) => edgeName(edge)));
}

function tellChanges({ fell, rose }: Effect): string {
  if (fell.length + rose.length <= 2) return "";
  return `In all, the LP lowered ${names(fell)}, and raised ${names(rose)}.`;
}

function tellCut(step: StepOf<"round">, { cuts, cause }: Bite, cut: Cut): string {
  const whose = cause.step.type === "chosen" ? "Your" : "The";
  if (cuts.length > 1)
    return `${cuts.length === 2 ? "Both" : `All ${integer(cuts.length)}`} cuts hold now.`;
  const sum = fraction(leftSide(cut, valuesOf(step)));
  return `${whose} cut holds now, at ${sum}.`;
}

function tellCost(step: StepOf<"round">, { cause }: Bite): string {
  const cost = step.bound - cause.step.bound;
  return cost > 1e-10 * step.bound
    ? `That costs ${amount(cost)}: the lower bound rises to ${weight(step.bound)}.`
    : `The lower bound stays at ${weight(step.bound)}.`;
}

function hadFractions(frame: Frame | undefined): boolean {
  let past = frame;
  while (past?.round?.nodes.every((node) => node.fractional === 0)) past = past.previous;
  return !!past?.round;
}

/** That the answer has fractions, the first time that it does. */
function tellFractions(step: StepOf<"round">, { previous }: Frame): string {
  const fractions = fractionalEdges(step);
  if (fractions.length === 0 || hadFractions(previous)) return "";
  const isHalves = fractions.every(({ value }) => Math.abs(value - 0.5) < TOLERANCE);
  return `But the LP gets there with ${isHalves ? "halves" : "parts"} of edges.`;
}

function tellSettled(step: StepOf<"round">, frame: Frame): string {
  if (!isSettled(step)) return "";
  const isLast = (frame.forest.firstBranch ?? Infinity) > frame.index;
  let answer = "No face needs another cut";
  if (step.nodes.every((node) => isTriangulation(node, frame)))
    answer = "The answer is a triangulation";
  else if (hasMetBest(step)) answer = "That is no lighter than the best so far";
  return isLast ? `${answer}: the problem is solved.` : `${answer}.`;
}

function tellUnseen({ unseen = [] }: StepOf<"round">): string {
  if (unseen.length === 0) return "";
  return `The LP also gained the rule for ${count(unseen.length, "more pair")} that would have crossed next.`;
}

/** The solver's improvements between the two stops have no stop of their own. */
function tellImprovement(step: StepOf<"round">, { cause }: Bite): string {
  if (step.best >= cause.step.best) return "";
  return `Meanwhile the best weight has come down to ${weight(step.best)}.`;
}

export function tellApplied(step: StepOf<"round">, frame: Frame, bite: Bite, cut?: Cut): Story {
  const effect = effectOf(frame);
  const result = cut
    ? sentences(tellCut(step, bite, cut), tellFractions(step, frame), tellCost(step, bite))
    : tellBranchBound(step, frame, bite.face);
  return {
    phase: `LP round ${integer(bite.cause.round?.round ?? 0)} to ${integer(step.round)}: ${cut ? "cut" : "branch"} applied`,
    title: headline(effect, bite),
    text: sentences(result, tellSettled(step, frame)),
    more: sentences(tellChanges(effect), tellUnseen(step), tellImprovement(step, bite)),
  };
}
