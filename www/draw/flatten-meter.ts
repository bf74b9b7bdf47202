// A meter as shapes: the left side in figures, and beside it the terms in a tray as long as the limit.

import { asRatio, decimal } from "../base/format.ts";
import { readMeter } from "../base/meter.ts";
import type { MeterLayer } from "../base/scene.ts";
import { between, distance, pointAt, toScreen, type View, type XY } from "../base/view.ts";
import { words } from "./diagram.ts";
import { type Box, outline, overlap, type Segment } from "./placing.ts";
import type { Shape } from "./shapes.ts";

/** In ems, which are this many pixels on a large canvas and on a small one. */
const EM = { large: 15, small: 12 };
const HALF_SIZE = { halfWidth: 5.8, halfHeight: 1.85 };
/** Where the bar lies in the box, in ems from its centre. */
const BAR = { left: -2, right: 5, middle: -0.62, halfHeight: 0.48 };
/** Against a larger limit a half would be a sliver, so the bar then shows only its last part. */
const MOST_UNITS = 5;
const MOST_OBSTACLES = 120;

function emOf({ width, height, emphasis }: View): number {
  return emphasis * (Math.min(width, height) < 400 ? EM.small : EM.large);
}

/** Whether a segment comes within `gap` of a box: neither an axis nor its own line parts the two. */
function meets(box: Box, { from, to }: Segment, gap: number): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const span = {
    centre: between(from, to, 0.5),
    halfWidth: Math.abs(dx) / 2 + gap,
    halfHeight: Math.abs(dy) / 2 + gap,
  };
  const offLine = Math.abs((box.centre[0] - from[0]) * dy - (box.centre[1] - from[1]) * dx);
  return (
    overlap(box, span) &&
    offLine < (box.halfWidth + gap) * Math.abs(dy) + (box.halfHeight + gap) * Math.abs(dx)
  );
}

/** The place round its cut that hides the least, and of those the nearest. */
export function meterBox({ about, clearOf }: MeterLayer, points: Float64Array, view: View): Box {
  const place = (index: number): XY => toScreen(view, pointAt(points, index));
  const em = emOf(view);
  const size = { halfWidth: HALF_SIZE.halfWidth * em, halfHeight: HALF_SIZE.halfHeight * em };
  const corners = about.map(place);
  const [xs, ys] = [size.halfWidth, size.halfHeight].map((half, axis) => {
    const values = corners.map((corner) => corner[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const last = (axis === 0 ? view.width : view.height) - half - em / 2;
    const inside = [0.5, 0.25, 0.75, 0, 1].map((share) => low + share * (high - low));
    const beyond = [1.4, 4, 8, Infinity].flatMap((ems) => [
      low - half - ems * em,
      high + half + ems * em,
    ]);
    return [...inside, ...beyond].map((value) => Math.max(Math.min(value, last), half + em / 2));
  });
  const all =
    points.length / 2 <= MOST_OBSTACLES
      ? Array.from({ length: points.length / 2 }, (_, i) => place(i))
      : [];
  const edges = clearOf
    .slice(0, MOST_OBSTACLES)
    .map(([a, b]) => ({ from: place(a), to: place(b) }));
  const cost = (box: Box): number => {
    const hides = (centre: XY): boolean => overlap(box, { centre, halfWidth: em, halfHeight: em });
    const crossed = edges.filter((edge) => meets(box, edge, em / 2));
    const hidden = all.filter(hides).length + 3 * (corners.filter(hides).length + crossed.length);
    return 12 * em * hidden + distance(box.centre, [xs[0], ys[0]]);
  };
  const boxes = xs.flatMap((x) => ys.map((y): Box => ({ ...size, centre: [x, y] })));
  const costs = boxes.map(cost);
  return boxes[costs.indexOf(Math.min(...costs))];
}

function text(text: string, at: XY, size: number): Shape {
  return words(text, at, size, "ink");
}

function line(segments: number[], width: number, paint: Shape["paint"] = "ink"): Shape {
  return { kind: "lines", segments, width, dash: [], paint, opacity: 1 };
}

/** A mixed number, set by hand, as not every font of an export has thirds. */
function figures(value: number, [x, y]: XY, em: number): Shape[] {
  const ratio = asRatio(value);
  if (!ratio) return [text(decimal(value), [x, y], 1.15 * em)];
  const whole = String(ratio.whole);
  if (ratio.numerator === 0) return [text(whole, [x, y], 1.8 * em)];
  const size = ratio.whole > 9 ? 1.3 * em : 1.8 * em;
  const middle = ratio.whole > 0 ? x + 0.33 * size * whole.length : x;
  return [
    ...(ratio.whole > 0 ? [text(whole, [x - 0.55 * em, y], size)] : []),
    text(String(ratio.numerator), [middle, y - 0.6 * em], em),
    line([middle - 0.42 * em, y, middle + 0.42 * em, y], em / 10),
    text(String(ratio.denominator), [middle, y + 0.6 * em], em),
  ];
}

/** What fits lies in the tray, and what does not hangs out of its end. */
function bar(meter: MeterLayer, [x, y]: XY, em: number): Shape[] {
  const { terms, before, limit, sense, paint } = meter;
  const found = before.terms.reduce((sum, term) => sum + term, 0);
  const start =
    limit > MOST_UNITS ? Math.max(Math.min(limit, Math.floor(found)) - MOST_UNITS + 1, 0) : 0;
  const end = { "<=": Math.max(found, limit), ">=": limit + (limit - start) / 3, whole: 1 }[sense];
  const across = (value: number): number => {
    const share = Math.min(Math.max((value - start) / (end - start), 0), 1);
    return x + em * (BAR.left + share * (BAR.right - BAR.left));
  };
  const middle = y + BAR.middle * em;
  const block = (from: number, to: number, opacity: number, colour = paint): Shape[] => {
    const halfWidth = (across(to) - across(from)) / 2 - em / 20;
    const box: Box = {
      centre: [(across(from) + across(to)) / 2, middle],
      halfWidth,
      halfHeight: BAR.halfHeight * em,
    };
    return halfWidth > 0
      ? [{ kind: "fill", rings: outline(box, Math.min(halfWidth, em / 6)), paint: colour, opacity }]
      : [];
  };
  const shapes = block(start, limit, 0.16, "muted");
  let sum = 0;
  for (const term of terms) {
    shapes.push(...block(sum, sum + term, 1));
    sum += term;
  }
  if (sense === "<=" && sum > limit)
    shapes.push(...hatching(across(limit), across(sum), middle, em));
  const posts = (sense === "whole" ? [0, 1] : [limit]).map(across);
  return [
    ...shapes,
    line(
      posts.flatMap((post) => [post, middle - 0.85 * em, post, middle + 0.85 * em]),
      em / 6,
    ),
  ];
}

function hatching(left: number, right: number, middle: number, em: number): Shape[] {
  const [rise, segments] = [BAR.halfHeight * em, [] as number[]];
  for (let x = left; x + rise < right; x += 0.42 * em)
    segments.push(x, middle + rise, x + rise, middle - rise);
  return [line(segments, em / 8, "paper")];
}

export function flattenMeter(meter: MeterLayer, box: Box, view: View): Shape[] {
  const [em, [x, y]] = [emOf(view), box.centre];
  const { total, holds, rule } = readMeter(meter);
  const ground: Shape = {
    kind: "fill",
    rings: outline(box, em / 2),
    paint: "paper",
    opacity: 0.96,
  };
  const [markX, wordsY] = [x + (BAR.right - 0.4) * em, y + 0.95 * em];
  const mark = holds ? [-4, 0, -1, 3, -1, 3, 4, -4] : [-3, -3, 3, 3, -3, 3, 3, -3];
  return [
    { ...ground, rings: outline(box, em / 2, em / 10), paint: meter.paint, opacity: 0.55 },
    ground,
    ...figures(total, [x - 3.9 * em, y], em),
    ...bar(meter, box.centre, em),
    text(rule, [x + (BAR.left + 0.25 * rule.length) * em, wordsY], 0.95 * em),
    line(
      mark.map((tenths, index) => (index % 2 ? wordsY : markX) + (tenths * em) / 10),
      em / 6,
    ),
  ];
}
