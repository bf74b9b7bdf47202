// A race as shapes: the chart of both sides' bounds, and for exports both trees over it.

import { count } from "../../base/format.ts";
import type { XY } from "../../base/view.ts";
import { type Scales, scalesFor, trace } from "../../dock/plot.ts";
import { type Diagram, dots, path, placeShapes, words } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { sideBySide } from "../../panels/tree-scene.ts";
import type { Bounds } from "../../run/run.ts";
import type { Size } from "../../ui/use-size.ts";
import type { Racing } from "./state.ts";
import type { Runner } from "./words.ts";

const PAINTS = ["lp", "crossing"] as const;
const [HEAD, CHART, FOOT] = [30, 90, 22];

/** The bounds after each number of LPs. They stand still while strong branching makes its trials. */
function curveOf({ frames, efforts }: Runner): Bounds[] {
  const curve: Bounds[] = [];
  for (const { step, index } of frames) {
    while (curve.length < efforts[index].lps) curve.push(curve[curve.length - 1]);
    curve[efforts[index].lps] = step;
  }
  return curve;
}

/** The LPs up to the first round that obeys all crossing constraints. Earlier bounds lie far below. */
function warmUp({ frames, efforts }: Runner): number {
  const first = frames.findIndex(
    ({ step }) =>
      step.type === "round" &&
      step.nodes.some(({ fractional }) => fractional > 0) &&
      step.cuts.every(({ kind }) => kind !== "crossing"),
  );
  return efforts[first]?.lps ?? Infinity;
}

/** `now` is the number of LPs on show, of at most `last`. */
type RaceChart = { shapes: Shape[]; scales: Scales; now: number; last: number };

export function raceChart({ runners, lpsShown }: Racing, size: Size): RaceChart {
  const curves = runners.value.map(curveOf);
  const [short, long] = curves.toSorted((a, b) => a.length - b.length);
  const warm = Math.min(...runners.value.map(warmUp));
  const scales = scalesFor(long, short, warm < Infinity ? warm : 1, size);
  const last = long.length - 1;
  const now = Math.min(lpsShown.value, last);
  const bests = curves.map((curve) => path(trace(curve, "best", scales), "ink", { width: 1.5 }));
  const bounds = curves.flatMap((curve, side) => {
    const end = Math.min(now, curve.length - 1);
    const head: XY = [scales.x(end), scales.y(curve[end].bound)];
    const pen = { width: 2.5, dash: side ? [4, 5] : [] };
    return [path(trace(curve, "bound", scales), PAINTS[side], pen), dots([head], 4, PAINTS[side])];
  });
  return { shapes: [...bests, ...bounds], scales, now, last };
}

export function raceDiagram(
  racing: Racing,
  { width, height } = { width: 1000, height: 700 },
): Diagram | undefined {
  const [trees, top] = [racing.trees.value, height - CHART - FOOT];
  if (trees.length === 0) return undefined;
  const drawn = sideBySide(trees, { width, height: top - HEAD }).flatMap((tree, side) => {
    const left = side * (width - tree.width);
    const name = words(trees[side].name, [left + tree.width / 2, HEAD / 2], 16, PAINTS[side]);
    return [name, ...placeShapes(tree.shapes, [left, HEAD])];
  });
  const chart = raceChart(racing, { width, height: CHART });
  const axis = `Lower bounds, under the best weight, over ${count(chart.last, "LP")}`;
  const caption = words(axis, [width / 2, height - FOOT / 2], 12, "muted");
  return { width, height, shapes: [...drawn, ...placeShapes(chart.shapes, [0, top]), caption] };
}
