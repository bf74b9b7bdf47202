// The paper's experiments.

import { max, mean, median } from "d3-array";
import { integer, percent } from "../../base/format.ts";
import type { CutFamily, Method } from "../../base/types.ts";
import { FAMILIES } from "../../families/table.ts";
import { choose } from "../../state/settings.ts";
import { type Experiment, SETS, type Series } from "./experiment.ts";

/** No single run may hold an experiment up for longer. */
export const TIME_LIMIT = 10;

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const UNITS = [
  [DAY, "day"],
  [HOUR, "hour"],
  [MINUTE, "min"],
  [1, "s"],
] as const;

function duration(seconds: number): string {
  const [size, unit] = UNITS.find(([size]) => seconds >= size) ?? [0.001, "ms"];
  return `${Number((seconds / size).toPrecision(2))}\u00a0${unit}`;
}

const meanShare = (values: number[]): string => percent(mean(values) ?? 0);

const reductions: Experiment = {
  id: "reductions",
  name: "Skeletons",
  question: "How much does geometry settle before any LP?",
  method: "The edges that a test leaves undecided, as a share of all edges off the hull.",
  claim: {
    source: "Fig. 2",
    text: "The β-skeleton makes the LP far smaller, and the LMT-skeleton should do better still.",
  },
  sizes: [10, 20, 30, 40, 50, 75, 100],
  series: [
    { id: "beta", name: "β-skeleton", paint: "lp", task: { kind: "reduce", reduction: "beta" } },
    {
      id: "diamond",
      name: "Diamond test",
      paint: "muted",
      task: { kind: "reduce", reduction: "diamond" },
    },
    {
      id: "lmt",
      name: "Diamond, then LMT",
      paint: "ink",
      task: { kind: "reduce", reduction: "lmt" },
    },
  ],
  measures: [
    {
      column: "share",
      label: "Variables left",
      summary: "mean",
      scale: "linear",
      ticks: [0, 0.25, 0.5, 0.75, 1],
      format: percent,
    },
  ],
  finding: (values) =>
    `At 100 points the β-skeleton leaves ${meanShare(values("beta", 100, "share"))} of the ` +
    `variables, the diamond test ${meanShare(values("diamond", 100, "share"))}, and the ` +
    `LMT-skeleton ${meanShare(values("lmt", 100, "share"))}.`,
};

function timed(method: Method, name: string, paint: Series["paint"]): Series {
  const options = { method, time_limit: TIME_LIMIT };
  return { id: method, name, paint, task: { kind: "time", options } };
}

const times: Experiment = {
  id: "time",
  name: "Time",
  question: "How long does a proof take?",
  method: "The time to a proven optimum, in the browser, on one core.",
  claim: {
    source: "Fig. 5",
    text: "100 points took from 30 minutes to 3 days on a SparcStation 20, depending on the branching.",
  },
  sizes: [10, 20, 30, 40, 50, 100],
  series: [
    timed("paper", "The paper’s method", "lp"),
    timed("triangles", "Triangle model", "muted"),
    timed("fast", "Fast method", "ink"),
  ],
  measures: [
    {
      column: "seconds",
      label: "Time",
      summary: "median",
      scale: "log",
      ticks: [1e-5, 1e-3, 1, MINUTE, HOUR, DAY],
      format: duration,
      reported: {
        from: 30 * MINUTE,
        to: 3 * DAY,
        lines: ["In the paper:", "30 minutes to 3 days"],
      },
    },
  ],
  finding(values) {
    const [paper, fast] = [values("paper", 100, "seconds"), values("fast", 100, "seconds")];
    const worst = max(paper) ?? 0;
    return (
      `With dominance on groups added, the method takes a median of ${duration(median(paper) ?? 0)} for 100 points, and ` +
      `${worst < TIME_LIMIT ? duration(worst) : `over ${duration(TIME_LIMIT)}`} at worst. ` +
      `The fast method’s median is ${duration(median(fast) ?? 0)}.`
    );
  },
};

function cutWith(id: string, name: string, paint: Series["paint"], cuts?: CutFamily[]): Series {
  const options = { method: "paper", cuts, time_limit: TIME_LIMIT } as const;
  return { id, name, paint, task: { kind: "search", options } };
}

const CUTS_SIZE = 18;

const cuts: Experiment = {
  id: "cuts",
  name: "Cuts",
  question: "Which cuts save the branching?",
  method:
    `The paper’s method on ${CUTS_SIZE} points, with each family alone. The root gap is how far ` +
    "the bound lies below the optimum when the cuts run out.",
  claim: {
    source: "Sections 1 and 3",
    text: "Cuts, above all convex polygon cuts, leave far less branching than plain branch-and-bound.",
  },
  sizes: [CUTS_SIZE],
  series: [
    cutWith("none", "No cuts", "muted", []),
    ...choose({ method: "paper" }, CUTS_SIZE).cuts.map((family) =>
      cutWith(family, FAMILIES[family].name, family, [family]),
    ),
    cutWith("all", "All four", "lp"),
  ],
  measures: [
    {
      column: "nodes",
      label: "Search nodes",
      summary: "mean",
      scale: "log",
      ticks: [1, 10, 100, 1000],
      format: (nodes) => integer(nodes < 10 ? nodes : Math.round(nodes)),
    },
    {
      column: "root_gap",
      label: "Root gap",
      summary: "mean",
      scale: "linear",
      ticks: [0, 0.02, 0.04],
      format: percent,
    },
  ],
  finding(values) {
    const unbranched = (series: string): number | string =>
      values(series, CUTS_SIZE, "nodes").filter((nodes) => nodes === 1).length || "none";
    return (
      `Of the ${SETS} sets, ${unbranched("all")} need no branching with all four families, ` +
      `${unbranched("polygon")} with polygon cuts alone, and ${unbranched("none")} without cuts.`
    );
  },
};

const halves: Experiment = {
  id: "halves",
  name: "Halves",
  question: "How much does vertex packing leave at one half?",
  method:
    "Every variable of the vertex packing LP is 0, ½ or 1, and only the halves stay undecided. " +
    "An edge earns U less its length, so a smaller U rules out long edges.",
  claim: {
    source: "Section 6",
    text: "In large cases most variables are ½, so this solves at most about 10 points. A smaller U should help.",
  },
  sizes: [5, 10, 15, 20, 25, 30],
  series: [
    { id: "full", name: "Full U", paint: "lp", task: { kind: "pack", limit: "full" } },
    {
      id: "least",
      name: "Least workable U",
      paint: "ink",
      task: { kind: "pack", limit: "least" },
    },
  ],
  measures: [{ ...reductions.measures[0], label: "Variables at ½" }],
  finding: (values) =>
    `${meanShare(values("full", 10, "share"))} of the variables are ½ at 10 points, and ` +
    `${meanShare(values("full", 25, "share"))} at 25. The least U brings that to ` +
    `${meanShare(values("least", 25, "share"))}.`,
};

export const EXPERIMENTS: readonly Experiment[] = [reductions, times, cuts, halves];
