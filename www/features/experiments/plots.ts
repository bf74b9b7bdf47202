// The two kinds of plot, drawn with the same shapes as the page's other charts.

import { range } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import type { Paint } from "../../base/scene.ts";
import type { XY } from "../../base/view.ts";
import { area, line, path, words } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { type Measured, type Sample, SETS, summarise } from "./experiment.ts";

/** The samples' dots go between the axes and the summaries, each at its `place`. */
type Plot = {
  height: number;
  axes: Shape[];
  summaries: Shape[];
  place: (sample: Sample, value: number) => XY;
};

type Axis = { place: (value: number) => number; ticks: readonly number[] };

const TYPE = { tick: 11.5, name: 12.5, leading: 15 };
const PEN = { width: 2.2 };
const GRID = { opacity: 0.2 };

/** Colour is kept for the cut families, so series differ in their dashes and markers too. */
const LOOKS = [
  { dash: [], corners: 24, turn: 0, radius: 4.5 },
  { dash: [3, 5], corners: 4, turn: 0.5, radius: 5.5 },
  { dash: [], corners: 4, turn: 0, radius: 5.5 },
];

/** The line of the series of that index, with a marker at each of `marked`. */
export function curve(index: number, paint: Paint, vertices: XY[], marked = vertices): Shape[] {
  const { dash, corners, turn, radius } = LOOKS[index];
  const angles = range(corners).map((corner) => (2 * Math.PI * (corner + turn)) / corners);
  const marker = ([x, y]: XY, size: number): XY[] =>
    angles.map((angle) => [x + size * Math.cos(angle), y + size * Math.sin(angle)]);
  return [
    path(vertices, paint, { ...PEN, dash }),
    ...marked.map((vertex) => area(marker(vertex, radius + 2), "paper")),
    ...marked.map((vertex) => area(marker(vertex, radius), paint)),
  ];
}

/** The measure's own axis, stretched where a value lies beyond it. */
function valueAxis({ measure, samples }: Measured, pixels: XY): Axis {
  const { column, ticks, reported } = measure;
  const values = [...ticks, ...samples.map(({ readings }) => Number(readings[column]))];
  const domain = [Math.min(...values), Math.max(...values, reported?.to ?? 0)];
  if (measure.scale === "log") return { place: scaleLog(domain, pixels), ticks };
  const place = scaleLinear(domain, pixels);
  return domain[1] === ticks.at(-1) ? { place, ticks } : { place, ticks: place.nice(3).ticks(3) };
}

/** From −1 to 1: spreads the sets of one size apart, so that equal values can be counted. */
function spread({ seed }: Sample): number {
  return (2 * ((seed - 1) % SETS)) / (SETS - 1) - 1;
}

/** The range that the paper reports, as a bracket at `x` with its words to the left. */
function reportedRange({ measure: { reported } }: Measured, x: number, y: Axis["place"]): Shape[] {
  if (!reported) return [];
  const [low, high] = [y(reported.from), y(reported.to)];
  const first = (low + high) / 2 - (TYPE.leading * (reported.lines.length - 1)) / 2;
  return [
    line([x, low], [x, high], "lp", PEN),
    ...[low, high].map((end) => line([x - 5, end], [x + 5, end], "lp", PEN)),
    ...reported.lines.map((text, row) =>
      words(text, [x - 78, first + TYPE.leading * row], TYPE.name, "ink"),
    ),
  ];
}

/** A measure against the size of the set, with a line through each series' summaries. */
export function curves(measured: Measured, width: number): Plot {
  const { experiment, measure, samples } = measured;
  const height = width < 500 ? 260 : 310;
  const [left, right, top, bottom] = [54, width - 14, 10, height - 40];
  const x = scaleLinear([0, Math.max(...experiment.sizes)], [left, right]);
  const { place: y, ticks } = valueAxis(measured, [bottom, top]);
  const axes = [
    ...ticks.map((tick) => line([left, y(tick)], [width, y(tick)], "muted", GRID)),
    ...ticks.map((tick) => words(measure.format(tick), [left / 2, y(tick)], TYPE.tick, "muted")),
    line([left, bottom], [width, bottom], "muted", GRID),
    ...experiment.sizes.map((n) => line([x(n), bottom], [x(n), bottom + 4], "muted")),
    ...experiment.sizes.map((n) => words(String(n), [x(n), bottom + 14], TYPE.tick, "muted")),
    words("Size of the set, n", [(left + width) / 2, height - 7], TYPE.tick, "muted"),
    ...reportedRange(measured, right, y),
  ];
  const summaries = experiment.series.flatMap((series, index) => {
    const vertices = experiment.sizes.flatMap((n): XY[] => {
      const value = summarise(samples, series, n, measure);
      return value === undefined ? [] : [[x(n), y(value)]];
    });
    return curve(index, series.paint, vertices);
  });
  const place: Plot["place"] = (sample, value) => [
    x(sample.n) + (spread(sample) * width) / 90,
    y(value),
  ];
  return { height, axes, summaries, place };
}

/** A measure at one size, in a row for each series, with a bar at its summary. */
export function strips(measured: Measured, width: number): Plot {
  const { experiment, measure, samples } = measured;
  const rowHeight = width < 340 ? 32 : 44;
  const [left, right, top, bottom] = [84, width - 64, 4, 4 + rowHeight * experiment.series.length];
  const { place: x, ticks } = valueAxis(measured, [left, right]);
  const y = (row: number): number => top + rowHeight * (row + 0.5);
  const axes = [
    ...ticks.map((tick) => line([x(tick), top], [x(tick), bottom], "muted", GRID)),
    ...ticks.map((tick) => words(measure.format(tick), [x(tick), bottom + 12], TYPE.tick, "muted")),
    ...experiment.series.map(({ name }, row) => words(name, [36, y(row)], TYPE.name, "ink")),
  ];
  const summaries = experiment.series.flatMap((series, row) => {
    const value = summarise(samples, series, experiment.sizes[0], measure);
    if (value === undefined) return [];
    return [
      line([x(value), y(row - 0.34)], [x(value), y(row + 0.34)], series.paint, PEN),
      words(measure.format(value), [width - 24, y(row)], TYPE.name, "ink"),
    ];
  });
  const place: Plot["place"] = (sample, value) => [
    x(value),
    y(experiment.series.indexOf(sample.series) + 0.27 * spread(sample)),
  ];
  return { height: bottom + 24, axes, summaries, place };
}
