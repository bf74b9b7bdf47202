import { amount, count, edgeName, fraction, gap, integer, list, weight } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { BranchCause, ClosedNode, Source, Step, StepOf } from "../base/types.ts";
import { fractionalEdges, TOLERANCE } from "../base/values.ts";
import { tally } from "../families/table.ts";
import type { Frame } from "../run/timeline.ts";
import { tellRoundBound } from "./bound.ts";

function fractionalCount(step: Step): number {
  return step.type === "round" ? step.nodes.reduce((sum, node) => sum + node.fractional, 0) : 0;
}

/** The bound, and what is wrong with the answer. Fractions come first the first time they appear. */
function tellFault(step: StepOf<"round">, frame: Frame, bound: string): string {
  const number = step.cuts.length;
  const cuts = `It breaks ${number === 1 ? "a cut" : `${integer(number)} cuts`}, which the next LP must obey.`;
  if (fractionalCount(step) === 0) return `${bound} Its answer is no triangulation. ${cuts}`;
  let earlier = frame.previous;
  while (earlier && fractionalCount(earlier.step) === 0) earlier = earlier.previous;
  if (earlier) return `${bound} The answer is still no triangulation. ${cuts}`;
  return `${bound} Its answer uses parts of edges, which no triangulation may. ${cuts}`;
}

export function tellRound(step: StepOf<"round">, frame: Frame): Story {
  const fractional = fractionalCount(step);
  const phase = `LP round ${integer(step.round)}`;
  const bound = tellRoundBound(step, frame);
  const share = fractionalEdges(step).every(({ value }) => Math.abs(value - 0.5) < TOLERANCE)
    ? "half"
    : "partly";
  const halves = `${count(fractional, "edge is", "edges are")} only ${share} used`;
  if (step.cuts.length > 0) {
    const title = fractional > 0 ? halves : "The LP's edges cross";
    return { phase, title, text: tellFault(step, frame, bound) };
  }
  if (fractional > 0 && step.nodes.every((node) => node.bound >= node.best - 1e-10 * step.best)) {
    const text = `${bound} That is no lighter than the best triangulation so far.`;
    return { phase, title: "The LP has caught up with the best", text };
  }
  if (fractional > 0) {
    const hasCuts = frame.recipe.options.cuts?.length !== 0;
    const why = hasCuts
      ? "The solver adds no cut: it finds none, or they have stopped paying"
      : "No cut is added, as every family is switched off";
    return { phase, title: halves, text: `${bound} ${why}.` };
  }
  const improves = step.nodes.some((node) => node.bound < node.best - 1e-10 * step.best);
  const record = improves ? " It beats the best so far, and takes its place next." : "";
  return {
    phase,
    title:
      step.round === 1
        ? "The first LP is a triangulation already"
        : "The LP's answer is a triangulation",
    text: `${bound} Every edge is wholly in or out, and none cross.${record}`,
  };
}

export function tellChosen(step: StepOf<"chosen">): Story {
  return {
    phase: "Your move",
    title: `You added ${count(step.cuts.length, "cut")}`,
    text: `The next LP gains your ${tally(step.cuts)} in place of the solver's choice. Take a step to see how it answers.`,
  };
}

const BRANCH_CAUSES: Record<BranchCause, string> = {
  "no-cuts": "No useful cut is left, and",
  stalled: "Cuts have stopped raising the bound, and",
  chosen: "You chose to branch:",
};

export function tellBranch(step: StepOf<"branch">): Story {
  const name = edgeName(step.edge);
  return {
    phase: step.cause === "chosen" ? "Your move" : "Branch",
    title: `Is ${name} in or out?`,
    text: `${BRANCH_CAUSES[step.cause]} edge ${name} is at ${fraction(step.value)}. Every triangulation either uses it or does not, so the search splits in two, and neither half allows this fraction.`,
  };
}

function tellFate(node: ClosedNode, { best }: StepOf<"prune">): string {
  const where = node.node === 0 ? "the shaded face" : "this branch";
  if (node.fate === "infeasible") return `No triangulation obeys all the decisions of ${where}.`;
  if (node.fate === "integral") {
    return `The LP's answer for ${where} is a triangulation, so nothing lighter is to be found there.`;
  }
  const needed = weight(best - node.best + node.bound);
  return `Everything in ${where} weighs at least ${needed}, which cannot beat the best so far, ${weight(best)}.`;
}

export function tellPrune(step: StepOf<"prune">): Story {
  const [only, ...others] = step.nodes;
  const solved = step.nodes.filter((node) => node.face_solved).length;
  const title =
    solved > 0
      ? `${solved === 1 ? "A face is" : `${integer(solved)} faces are`} solved`
      : `${step.nodes.length === 1 ? "A branch is" : `${integer(step.nodes.length)} branches are`} closed`;
  const left =
    step.best - step.bound > 1e-10 * step.best
      ? `A gap of ${gap(step)} is left to close elsewhere.`
      : `No gap is left: the best weight, ${weight(step.best)}, stands.`;
  if (only && others.length === 0)
    return { phase: "Prune", title, text: `${tellFate(only, step)} ${left}` };
  const withFate = (fate: ClosedNode["fate"]): number =>
    step.nodes.filter((node) => node.fate === fate).length;
  const fates: [number, string][] = [
    [withFate("integral"), "the LP's answer is a triangulation"],
    [withFate("bound"), "the bound cannot beat the best so far"],
    [withFate("infeasible"), "the decisions contradict each other"],
  ];
  const reasons = fates
    .filter(([number]) => number > 0)
    .map(([number, why]) => `in ${integer(number)} ${why}`);
  return {
    phase: "Prune",
    title,
    text: `${count(step.nodes.length, "search node")} need no more work: ${list(reasons)}. ${left}`,
  };
}

const SOURCES: Record<Source, string> = {
  flips: "Flipping edges to shorter diagonals gave",
  rounding: "Rounding the LP's answer, then flipping edges, gave",
  lp: "The LP's own answer gave",
  polygons: "Dynamic programming gave",
};

export function tellIncumbent(step: StepOf<"incumbent">, frame: Frame): Story {
  const saved = (frame.previous?.step.best ?? step.best) - step.best;
  return {
    phase: "Improvement",
    title: "A lighter triangulation",
    text: `${SOURCES[step.source]} a weight of ${weight(step.best)}, which is ${amount(saved)} less than before. The gap to the lower bound is now ${gap(step)}.`,
  };
}
