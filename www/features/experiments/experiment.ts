// What an experiment is, and the statistics of its samples.

import { mean, median } from "d3-array";
import type { Paint } from "../../base/scene.ts";
import type { Readings, Task } from "./measure.ts";

/** The paper measures ten sets of each size. */
export const SETS = 10;

export type Series = { id: string; name: string; paint: Paint; task: Task };

export type Sample = { series: Series; n: number; seed: number; readings: Readings };

/** A reading, and the axis that it is drawn along. */
export type Measure = {
  column: string;
  label: string;
  summary: "mean" | "median";
  scale: "linear" | "log";
  /** The axis runs at least from the first to the last, so that it holds still as samples arrive. */
  ticks: readonly number[];
  format: (value: number) => string;
  /** A range that the paper reports for the largest size. */
  reported?: { from: number; to: number; lines: readonly string[] };
};

/** With several sizes it is plotted against n; with one size, series by series. */
export type Experiment = {
  id: string;
  name: string;
  question: string;
  /** How the figure is made, in a sentence or two. */
  method: string;
  claim: { source: string; text: string };
  sizes: readonly number[];
  series: readonly Series[];
  measures: readonly Measure[];
  /** What the finished samples show, in their own numbers. */
  finding: (values: (series: string, n: number, column: string) => number[]) => string;
};

/** What one plot shows. */
export type Measured = { experiment: Experiment; measure: Measure; samples: readonly Sample[] };

export function valuesOf(
  samples: readonly Sample[],
  series: string,
  n: number,
  column: string,
): number[] {
  return samples
    .filter((sample) => sample.series.id === series && sample.n === n)
    .map(({ readings }) => Number(readings[column]));
}

/** The mean or median of one series at one size, once it has a sample. */
export function summarise(
  samples: readonly Sample[],
  { id }: Series,
  n: number,
  { column, summary }: Measure,
): number | undefined {
  return (summary === "mean" ? mean : median)(valuesOf(samples, id, n, column));
}

/** A run that met its time limit, so that its time and nodes are only lower bounds. */
export function wasStopped({ readings }: Sample): boolean {
  return readings.status === "stopped";
}

/** Every field is a number or one of the page's own identifiers, so none needs quoting. */
export function toCsv(samples: readonly Sample[]): string {
  const rows = samples.map(({ series, n, seed, readings }) => ({
    series: series.id,
    n,
    seed,
    ...readings,
  }));
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))];
  return lines.map((fields) => `${fields.join(",")}\r\n`).join("");
}
