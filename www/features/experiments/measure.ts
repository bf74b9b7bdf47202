// One trial of each experiment. This file runs in the worker.

import { randomLcg } from "d3-random";
import * as wasm from "../../../pkg/mwt.js";
import { solutionOf } from "../../base/values.ts";
import { withRun } from "../../client/runs.ts";

/** What a trial measured, by CSV column. */
export type Readings = Record<string, number | string>;

/** One measurement, to be made on the `seed`-th set of `n` uniform points. */
export type Trial = { n: number; seed: number; task: Task };

export type Task =
  | { kind: "reduce"; reduction: "beta" | "diamond" | "lmt" }
  | { kind: "time"; options: wasm.Options }
  | { kind: "search"; options: wasm.Options }
  | { kind: "pack"; limit: "full" | "least" };

/** Browsers coarsen their clock to as much as a millisecond, so a quick solve is repeated. */
const SHORTEST_TIMING_MS = 20;

function uniformInSquare(n: number, seed: number): Float64Array {
  const random = randomLcg(seed * 10_007 + n);
  // The first draws from nearby seeds are nearly equal.
  return Float64Array.from({ length: 2 * n + 4 }, random).slice(4);
}

function solve(points: Float64Array, options: wasm.Options): wasm.Solution {
  return solutionOf(withRun({ points }, options, (run) => run.finish()));
}

function reduce(points: Float64Array, reduction: wasm.Reduction): Readings {
  const skeleton = reduction === "beta" ? "beta" : "lmt";
  return withRun({ points }, { method: "paper", skeleton }, (run) => {
    let variables: number | undefined;
    for (let step = run.step(); step; step = run.step()) {
      if (step.type !== "reduction") continue;
      variables ??= step.open_before;
      const left = step.open.length / 2;
      if (step.kind === reduction) return { variables, left, share: left / variables };
    }
    throw new Error(`The run took no ${reduction} step.`);
  });
}

function time(points: Float64Array, options: wasm.Options): Readings {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    const { status, weight } = solve(points, options);
    const elapsed = performance.now() - start;
    if (elapsed >= SHORTEST_TIMING_MS) return { status, weight, seconds: elapsed / runs / 1000 };
  }
}

function search(points: Float64Array, options: wasm.Options): Readings {
  const { status, stats } = solve(points, options);
  // From another run, so that the gap is right even where this one meets its time limit.
  const optimum = solve(points, { method: "fast" }).weight;
  const gap = (optimum - stats.root_bound) / optimum;
  const { nodes, rounds, root_bound } = stats;
  return { status, nodes, rounds, root_bound, optimum, root_gap: gap > 1e-10 ? gap : 0 };
}

function pack(points: Float64Array, choice: "full" | "least"): Readings {
  const least = choice === "least" ? wasm.lengthRange(points).least * (1 + 1e-9) : undefined;
  const { limit, x } = wasm.packing(points, least);
  const variables = x.length / 3;
  const halves = x.filter((value, index) => index % 3 === 2 && value === 0.5).length;
  return { u: limit, variables, halves, share: halves / variables };
}

export function measure({ n, seed, task }: Trial): Readings {
  const points = uniformInSquare(n, seed);
  switch (task.kind) {
    case "reduce":
      return reduce(points, task.reduction);
    case "time":
      return time(points, task.options);
    case "search":
      return search(points, task.options);
    case "pack":
      return pack(points, task.limit);
  }
}
