// What both kinds of plot share: the value axis, and the dot of one sample.

import { scaleLinear, scaleLog } from "d3-scale";
import type { JSX } from "preact";
import { type Experiment, type Measure, type Sample, SETS, wasStopped } from "./experiment.ts";

export type PlotProps = {
  experiment: Experiment;
  measure: Measure;
  samples: readonly Sample[];
  width: number;
};

export type Axis = { place: (value: number) => number; ticks: readonly number[] };

/** The measure's own axis, stretched where a value lies beyond it. */
export function valueAxis({ measure, samples }: PlotProps, pixels: [number, number]): Axis {
  const { column, ticks, reported } = measure;
  const values = [...ticks, ...samples.map(({ readings }) => Number(readings[column]))];
  const domain = [Math.min(...values), Math.max(...values, reported?.to ?? 0)];
  if (measure.scale === "log") return { place: scaleLog(domain, pixels), ticks };
  const place = scaleLinear(domain, pixels);
  return domain[1] === ticks.at(-1) ? { place, ticks } : { place, ticks: place.nice(3).ticks(3) };
}

/** From −1 to 1: spreads the sets of one size apart, so that equal values can be counted. */
export function spread({ seed }: Sample): number {
  return (2 * ((seed - 1) % SETS)) / (SETS - 1) - 1;
}

export function hue({ paint }: Sample["series"]): string {
  return `--hue: var(--${paint})`;
}

type DotProps = { sample: Sample; measure: Measure; x: number; y: number };

export function Dot({ sample, measure, x, y }: DotProps): JSX.Element {
  const value = measure.format(Number(sample.readings[measure.column]));
  const stopped = wasStopped(sample);
  return (
    <circle class={stopped ? "plot-dot stopped" : "plot-dot"} cx={x} cy={y} r={2.6}>
      <title>{`${sample.series.name}, set ${sample.seed} of size ${sample.n}: ${value}${stopped ? ", stopped" : ""}`}</title>
    </circle>
  );
}

/** Series differ in shape as well as in hue. Each path is drawn about the current point. */
export const SHAPES = [
  "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  "m-4-4h8v8h-8z",
  "m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z",
];
