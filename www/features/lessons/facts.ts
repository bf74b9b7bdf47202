// The numbers that a lesson's text can name, as {name}, {name argument …} or {name at moment}.

import * as wasm from "../../../pkg/mwt.js";
import { amount, edgeName, fraction, integer, length } from "../../base/format.ts";
import type { Edge, Step, StepOf } from "../../base/types.ts";
import { at, fractionalEdges, sameEdge, TOLERANCE, valuesOf } from "../../base/values.ts";
import { edgeLength } from "../../base/view.ts";
import { sortEdges } from "../../picture/packing.ts";
import { type Effort, effortsOf, NO_EFFORT } from "../../run/effort.ts";
import { cutsOf } from "../../run/timeline.ts";
import type { Moment, Strategy, Triangulation } from "./lesson.ts";
import { dualBound, figure, type PriceTable, priceTableOf } from "./price-table.ts";
import type { Study } from "./study.ts";

/** What a text is about. In an edge's label, `edge` is that edge. */
export type Subject = { study: Study; moment: Moment; edge?: Edge | undefined };

type Fact = (subject: Subject, ...words: string[]) => string;

function stepAt<Type extends Step["type"]>(
  { study, moment }: Subject,
  type: Type,
  at = moment,
): StepOf<Type> {
  const { step } = study.frame(at);
  if (step.type !== type) throw new Error(`the moment "${at}" is no ${type} step`);
  return step as StepOf<Type>;
}

/** The subject's step if it is a reduction, and otherwise the first. */
function reductionAt(subject: Subject): StepOf<"reduction"> {
  const { step } = subject.study.frame(subject.moment);
  return step.type === "reduction" ? step : stepAt(subject, "reduction", "reduction");
}

function pricesAt({ study, moment }: Subject): PriceTable {
  return priceTableOf(study.prices(moment));
}

function edgeOf({ study, edge }: Subject, ends: string[]): Edge {
  const named = ends.length > 0 ? ends.map(Number) : edge;
  const exists = (end: number): boolean => study.problem.points[2 * end] !== undefined;
  if (named?.length !== 2 || !named.every(exists))
    throw new Error(`"${ends.join(" ")}" is no edge`);
  return named as Edge;
}

function weightOf({ study }: Subject, name: string): number {
  return study.triangulation(name as Triangulation).weight;
}

/** The LP's own value. Within a branch it can lie above the run's bound. */
function lpWeight(subject: Subject): number {
  const [{ x }, { points }] = [stepAt(subject, "round"), subject.study.problem];
  let sum = 0;
  for (let i = 0; i < x.length; i += 3) sum += x[i + 2] * edgeLength(points, [x[i], x[i + 1]]);
  return sum;
}

function edgesAt(subject: Subject, value?: string): number {
  const [top = 0, bottom = 1] = value?.split("/").map(Number) ?? [];
  const fractional = fractionalEdges(stepAt(subject, "round"));
  return fractional.filter((edge) => !value || Math.abs(edge.value - top / bottom) < TOLERANCE)
    .length;
}

function packed({ study }: Subject, group: "whole" | "half", limit?: string): string {
  const { points } = study.problem;
  const packing = wasm.packing(points, limit === undefined ? undefined : Number(limit));
  return integer(sortEdges(packing, points)[group].length / 2);
}

function effortOf({ study }: Subject, strategy?: string): Effort {
  const { frames } = strategy ? study.under(strategy as Strategy) : study;
  return effortsOf(frames).at(-1) ?? NO_EFFORT;
}

const FACTS: Record<string, Fact> = {
  points: (of) => integer(stepAt(of, "start", "start").points),
  // Of a triangulation: all its edges, those on the hull, and those inside.
  edges: (of) => integer(stepAt(of, "start", "start").edge_count),
  hull: (of) => integer(stepAt(of, "start", "start").hull.length / 2),
  inner: (of) => {
    const { edge_count, hull } = stepAt(of, "start", "start");
    return integer(edge_count - hull.length / 2);
  },
  pairs: (of) => integer(wasm.packing(of.study.problem.points).x.length / 3),
  length: (of, ...ends) => amount(edgeLength(of.study.problem.points, edgeOf(of, ends))),
  weight: (of, name = "lightest") => length(weightOf(of, name)),

  // The edges undecided at the start; those that the step's reduction fixes, and leaves.
  candidates: (of) => integer(stepAt(of, "reduction", "reduction").open_before),
  fixed: (of) => integer(reductionAt(of).fixed.length / 2),
  open: (of) => integer(reductionAt(of).open.length / 2),
  faces: (of) => integer(stepAt(of, "split", "split").needs.length),

  lp: (of) => length(lpWeight(of)),
  best: ({ study, moment }) => length(study.frame(moment).step.best),
  round: (of) => integer(stepAt(of, "round").round),
  fractional: (of, value) => integer(edgesAt(of, value)),
  x: (of, ...ends) => fraction(valuesOf(of.study.frame(of.moment).round)(edgeOf(of, ends))),
  // The step's cut has a left side `sum`, a right side `room`, and `size` edges.
  sum: ({ study, moment }) => fraction(study.cut(moment).lhs),
  size: ({ study, moment }) => integer(study.cut(moment).edges.length),
  cuts: ({ study }, family) =>
    integer(
      study.frames.flatMap(({ step }) => cutsOf(step)).filter(({ kind }) => kind === family).length,
    ),
  room: ({ study, moment }) => integer(study.cut(moment).rhs),
  branch: (of) => edgeName(stepAt(of, "branch", "branch").edge),
  // Counted as in a race: of the run as it is, or under the order or rule that is named.
  nodes: (of, strategy) => integer(effortOf(of, strategy).nodes),
  lps: (of, strategy) => integer(effortOf(of, strategy).lps),

  // Prices need one face, and no cuts but crossings. A bare `price` is that of the count.
  bound: (of) => figure(of.study.prices(of.moment).bound),
  price: (of, constraint) => {
    const { countPrice, crossingPrices } = pricesAt(of);
    return figure(constraint === "crossing" ? at(crossingPrices, 0) : countPrice);
  },
  reduced: (of, ...ends) => {
    const [prices, wanted] = [pricesAt(of), edgeOf(of, ends)];
    const index = prices.edges.findIndex(({ edge }) => sameEdge(edge, wanted));
    if (index < 0) throw new Error(`"${ends.join(" ")}" is not in the LP`);
    return figure(at(dualBound(prices).reduced, index));
  },

  // Vertex packing, under the full U or a given one. A triangulation needs a U above `least`.
  ones: (of, limit) => packed(of, "whole", limit),
  halves: (of, limit) => packed(of, "half", limit),
  least: ({ study }) => length(wasm.lengthRange(study.problem.points).least),
  shortest: ({ study }) => length(wasm.lengthRange(study.problem.points).shortest),
};

export const FACT_NAMES: readonly string[] = Object.keys(FACTS);

/** The text with each {fact} filled in from the run, and formulas and edge names kept on one line. */
export function fillIn(text: string, subject: Subject): string {
  return text
    .replace(/\s*\n\s*/g, (space) => (/\n.*\n/.test(space) ? "\n\n" : " "))
    .replace(/\s([+−×≤≥])\s/g, "\u00a0$1\u00a0")
    .replace(/\{([^}]*)\}/g, (whole, inside: string) => {
      const [call = "", moment = subject.moment] = inside.split(/\sat\s/);
      const [name = "", ...words] = call.split(/\s/);
      if (!Object.hasOwn(FACTS, name)) throw new Error(`${whole} names no fact`);
      return (FACTS[name] as Fact)({ ...subject, moment: moment as Moment }, ...words);
    })
    .replace(/(\d+)–(\d+)/g, (_, a: string, b: string) => edgeName([Number(a), Number(b)]));
}
