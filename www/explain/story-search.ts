import {
  amount,
  count,
  edgeName,
  fraction,
  gap,
  integer,
  list,
  sentences,
  weight,
} from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { ClosedNode, Cut, NodeReport, Source, StepOf } from "../base/types.ts";
import { fractionalEdges, isFractional, isViolated, TOLERANCE } from "../base/values.ts";
import { FAMILIES, tally } from "../families/table.ts";
import { type Frame, isFolded, isSettled, meetsBest } from "../run/timeline.ts";
import {
  firstChoice,
  hasMetBest,
  isTriangulation,
  knowsCrossings,
  tellRoundBound,
} from "./bound.ts";
import { tellLargeCuts, tellNoCut, tellStall } from "./stall.ts";

/** "with 3–7", for a node below its face's root. */
function branchOf({ face, node }: Pick<NodeReport, "face" | "node">, { forest }: Frame): string {
  const decision = forest.trees.get(face)?.nodes.get(node)?.decision;
  return decision ? `${decision.used ? "with" : "without"} ${edgeName(decision.edge)}` : "";
}

/** The faces that end in this round without a branch, while others go on. */
function tellSolvedFaces(step: StepOf<"round">, frame: Frame): string {
  const isOver = (node: NodeReport): boolean =>
    !step.cuts.some((cut) => cut.face === node.face) &&
    (meetsBest(node, step) || isTriangulation(node, frame));
  const solved = step.nodes.filter((report) => report.node === 0 && isOver(report)).length;
  if (solved === 0 || step.nodes.every(isOver)) return "";
  return `That solves ${integer(solved)} of the ${count(step.nodes.length, "open face")}.`;
}

function tellFound(step: StepOf<"round">, frame: Frame, cut: Cut): Story {
  const family = FAMILIES[cut.kind];
  const isFirst = !frame.previous?.round && cut.kind === "crossing";
  const reason = isFirst
    ? `A linear program (LP) takes ${firstChoice(step, frame)}. But a triangulation has room for only one of these two. That rule is a cut.`
    : family.explain(cut, true);
  const node = frame.forest.trees
    .get(cut.face)
    ?.visits.find(({ index }) => index === frame.index)?.node;
  const isLastRound = node?.bounds.at(-1)?.index === frame.index;
  if (isLastRound && node?.end?.fate === "branched" && frame.recipe.options.cuts?.length === 0) {
    return {
      phase: `LP round ${integer(step.round)}: crossing found`,
      title: family.headline(cut),
      text: "A triangulation has room for only one of these two. With no cuts to add, the search must branch.",
      more: tellRoundBound(step, frame),
    };
  }
  const others = step.cuts.length > 1 ? `The next LP gains ${tally(step.cuts)}.` : "";
  return {
    phase: `LP round ${integer(step.round)}: cut found`,
    title: family.headline(cut),
    text: sentences(reason, others),
    more: sentences(
      tellRoundBound(step, frame),
      tellSolvedFaces(step, frame),
      tellLargeCuts(frame),
    ),
  };
}

/** Why the very first LP needs no cut. */
function tellEasy(step: StepOf<"round">, frame: Frame): string {
  if (step.shading.length > 0 || knowsCrossings(frame))
    return "The first LP may use parts of edges, but gains nothing by it here. So its answer is a triangulation, and nothing is lighter.";
  return `A linear program (LP) takes ${firstChoice(step, frame)}, and nothing crosses. So that is a triangulation, and nothing is lighter.`;
}

export function tellRound(step: StepOf<"round">, frame: Frame, cut: Cut | undefined): Story {
  if (cut) return tellFound(step, frame, cut);
  const phase = `LP round ${integer(step.round)}`;
  const bound = sentences(tellRoundBound(step, frame), tellSolvedFaces(step, frame));
  const fractions = fractionalEdges(step);
  const where = step.nodes.map((node) => branchOf(node, frame)).find(Boolean);
  const titled = (title: string): string => (where ? `${title}, ${where}` : title);
  if (step.nodes.every((node) => isTriangulation(node, frame))) {
    if (step.round === 1)
      return { phase, title: "No cut is needed", text: tellEasy(step, frame), more: bound };
    const record = hasMetBest(step) ? "" : "It beats the best so far, and takes its place next.";
    const text = sentences(bound, "Every edge is wholly in or out, and none cross.", record);
    return { phase, title: titled("The LP's answer is a triangulation"), text };
  }
  if (isSettled(step)) {
    const flaw = fractions.length > 0 ? "parts of edges" : "edges that cross";
    const reason = `${hasMetBest(step) ? "Even with" : "Where it has"} ${flaw}, the LP is no lighter than the best triangulation so far.`;
    const title = step.round === 1 ? "No cut is needed" : "The LP has caught up with the best";
    return { phase, title: titled(title), text: sentences(reason, bound) };
  }
  const share = fractions.every(({ value }) => Math.abs(value - 0.5) < TOLERANCE)
    ? "half"
    : "partly";
  const title = titled(`${count(fractions.length, "edge is", "edges are")} only ${share} used`);
  return { phase, title, text: sentences(bound, tellNoCut(frame)) };
}

export function tellChosen({ cuts }: StepOf<"chosen">, cut: Cut): Story {
  return {
    phase: "Your move",
    title:
      cuts.length === 1 && isViolated(cut)
        ? FAMILIES[cut.kind].headline(cut)
        : `You added ${count(cuts.length, "cut")}`,
    text: FAMILIES[cut.kind].explain(cut, isViolated(cut)),
    more: `The next LP gains your ${tally(cuts)} in place of the solver's choice.`,
  };
}

export function tellBranch(step: StepOf<"branch">, frame: Frame): Story {
  const [name, isChosen] = [edgeName(step.edge), step.cause === "chosen"];
  if (!isFractional(step.value)) {
    const text =
      "The search tries both. If it is in, every edge that crosses it must go. If it is out, the LP takes another.";
    return { phase: "Branch", title: `Is ${name} in or out?`, text };
  }
  return {
    phase: isChosen ? "Your move" : "Branch",
    title: `Is ${name} in or out?`,
    text: sentences(
      `It is at ${fraction(step.value)}, but a triangulation either uses it or does not.`,
      "So the search splits in two, and neither half allows this fraction.",
    ),
    more: isChosen ? "You chose to branch." : tellStall(frame, step.face),
  };
}

function tellPruneReason(node: ClosedNode, { best }: StepOf<"prune">, frame: Frame): string {
  const branch = branchOf(node, frame);
  const where = branch ? `the branch ${branch}` : "the shaded face";
  if (node.fate === "infeasible") return `No triangulation obeys all the decisions of ${where}.`;
  if (node.fate === "integral") {
    return `The LP's answer for ${where} is a triangulation, so nothing lighter is to be found there.`;
  }
  const needed = weight(best - node.best + node.bound);
  return `Everything in ${where} weighs at least ${needed}, which cannot beat the best so far, ${weight(best)}.`;
}

export function tellPrune(step: StepOf<"prune">, frame: Frame): Story {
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
  const branch = only && branchOf(only, frame);
  if (only && others.length === 0)
    return {
      phase: "Prune",
      title: branch ? `The branch ${branch} is closed` : title,
      text: `${tellPruneReason(only, step, frame)} ${left}`,
    };
  const closedFor = (fate: ClosedNode["fate"]): number =>
    step.nodes.filter((node) => node.fate === fate).length;
  const counts: [number, string][] = [
    [closedFor("integral"), "the LP's answer is a triangulation"],
    [closedFor("bound"), "the bound cannot beat the best so far"],
    [closedFor("infeasible"), "the decisions contradict each other"],
  ];
  const reasons = counts
    .filter(([number]) => number > 0)
    .map(([number, why]) => `in ${integer(number)} ${why}`);
  return {
    phase: "Prune",
    title,
    text: `${count(step.nodes.length, isFolded(frame) ? "face" : "search node")} need no more work: ${list(reasons)}. ${left}`,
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
    title: `A lighter triangulation: ${weight(step.best)}`,
    text: sentences(
      `${SOURCES[step.source]} one that weighs ${amount(saved)} less.`,
      `The gap to the lower bound is now ${gap(step)}.`,
    ),
  };
}
