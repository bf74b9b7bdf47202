import type { XY } from "../base/view.ts";
import { area, dots, path } from "../draw/diagram.ts";
import type { Shape } from "../draw/shapes.ts";
import type { Bounds } from "../run/run.ts";
import type { Snapshot } from "../run/timeline.ts";
import type { Size } from "../ui/use-size.ts";

/** Room at both ends for the scrubber's thumb, and above for the legend. */
export const INSET = { side: 9, top: 6, bottom: 4 };
/** The previous run may stretch the axis to this many times the current run's length. */
const MOST_STRETCH = 2;

export type Scales = { x: (index: number) => number; y: (value: number) => number; span: number };

/** The chart spans the gap at `floorStep` and a little more: earlier gaps would flatten the rest. */
export function scalesFor(
  curve: readonly Bounds[],
  previous: readonly Bounds[],
  floorStep: number,
  { width, height }: Size,
): Scales {
  const span = Math.max(
    curve.length - 1,
    Math.min(previous.length - 1, MOST_STRETCH * curve.length),
    1,
  );
  const floors = [curve, previous].flatMap((run) => (run[floorStep] ?? run.at(-1))?.bound ?? []);
  let top = (curve[floorStep] ?? curve[0])?.best ?? 1;
  let low = Math.min(top, ...floors);
  if (!(low < top * (1 - 1e-9))) [low, top] = [curve[0]?.bound ?? 0, curve[0]?.best ?? 1];
  const high = top + (top - low) * 0.12;
  const range = (top - low) * 1.24 || 1;
  const depth = height - INSET.top - INSET.bottom;
  return {
    span,
    x: (index) => INSET.side + (index / span) * (width - 2 * INSET.side),
    y: (value) => INSET.top + depth * Math.min(Math.max((high - value) / range, 0), 1),
  };
}

/** At most about two vertices to a pixel, however long the run. */
export function trace(curve: readonly Bounds[], key: keyof Bounds, { x, y, span }: Scales): XY[] {
  const vertices: XY[] = [];
  const last = Math.min(curve.length - 1, span);
  let [drawnX, drawnY] = [Number.NEGATIVE_INFINITY, 0];
  for (let index = 0; index <= last; index++) {
    if (x(index) - drawnX < 1 && index < last) continue;
    const height = y((curve[index] as Bounds)[key]);
    if (height === drawnY && index > 0 && index < last) continue;
    drawnX = x(index);
    // A round's bound rises along its glide, which ends half a step before it.
    const [left, right] = key === "bound" ? [x(index - 1), x(index - 0.5)] : [drawnX, drawnX];
    if (index > 0) vertices.push([left, drawnY], [right, height]);
    vertices.push([drawnX, height]);
    drawnY = height;
  }
  return vertices;
}

/** A run's bounds over time, with the gap between them, and the lower bound of the run before. */
export function boundChart(
  { frames, firstRound, last }: Snapshot,
  size: Size,
  previous: readonly Bounds[] = [],
): { scales: Scales; curves: Shape[] } {
  const steps = frames.map(({ step }) => step);
  const scales = scalesFor(steps, previous, last?.round ? (firstRound ?? 0) : 1, size);
  const [bound, best] = [trace(steps, "bound", scales), trace(steps, "best", scales)];
  const curves = [
    area([...bound, ...best.toReversed()], "lp", 0.09),
    path(trace(previous, "bound", scales), "muted", { width: 1.6, dash: [1, 4] }),
    path(best, "ink", { width: 1.5 }),
    path(bound, "lp", { width: 2 }),
  ];
  return { scales, curves };
}

/** The bounds at one place of the chart, and a veil over what is still to come. */
export function playhead(scales: Scales, place: number, bounds: Bounds, size: Size): Shape[] {
  const [x, { width, height }] = [scales.x(place), size];
  // biome-ignore format: a ring of corners
  const future: XY[] = [[x, 0], [x, height], [width, height], [width, 0]];
  return [
    area(future, "paper", 0.6),
    path(future.slice(0, 2), "muted", { opacity: 0.4 }),
    dots([[x, scales.y(bounds.best)]], 3, "ink"),
    dots([[x, scales.y(bounds.bound)]], 3, "lp"),
  ];
}
