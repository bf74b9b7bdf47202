// The shadow's picture, in the pane and on a slide.

import { range } from "d3-array";
import { fraction } from "../../base/format.ts";
import type { Precision } from "../../base/precision.ts";
import type { Shadow, Spot } from "../../base/types.ts";
import { isFractional } from "../../base/values.ts";
import { between, type XY } from "../../base/view.ts";
import { area, type Diagram, dots, path, words } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { Size } from "../../ui/use-size.ts";
import { type Landing, landingOf, lowestOf, type Slicer } from "./slice.ts";

const MARGIN = { top: 22, right: 6, bottom: 24 };
const TYPE = 11.5;
const DIGIT_WIDTH = 7;
const LINE_HEIGHT = 14;
/** A slice that is lower than this share of the picture is worth a close-up. */
const HARD_TO_SEE = 0.4;

type ChartPoint = Pick<Spot, "across" | "weight">;

/** How far above x the picture must reach to show the slice close up, and to show triangulations too. */
export function reaches(shadow: Shadow, slice: Slicer): { near?: number; far: number } {
  const { weight } = lowestOf(shadow);
  const rises = (places: (ChartPoint | undefined)[]): number[] =>
    places.map((place) => (place?.weight ?? 0) - weight).filter((rise) => rise > 1e-9 * weight);
  const near = 2.2 * Math.max(0, ...rises(slice.lines.map((line) => landingOf(shadow, line))));
  const dots = rises(shadow.dots).sort((a, b) => a - b);
  const far = Math.max(near, 1.15 * (dots[Math.min(5, dots.length - 1)] ?? 0)) || weight / 100;
  return near && near < HARD_TO_SEE * far ? { near, far } : { far };
}

/** Drops each label that would touch an earlier one. */
function spaced<Item>(items: Item[], place: (item: Item) => number, room: number): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    if (kept.every((other) => Math.abs(place(other) - place(item)) >= room)) kept.push(item);
  }
  return kept;
}

/** The part of a convex polygon with `low` ≤ its coordinate ≤ `high`, by Sutherland and Hodgman. */
function clipped(corners: XY[], axis: 0 | 1, [low, high]: XY): XY[] {
  const keep = (ring: XY[], depth: (corner: XY) => number): XY[] =>
    ring.flatMap((from, index) => {
      const to = ring[(index + 1) % ring.length];
      const [here, there] = [depth(from), depth(to)];
      const crossing = here * there < 0 ? [between(from, to, here / (here - there))] : [];
      return here >= 0 ? [from, ...crossing] : crossing;
    });
  const above = keep(corners, (corner) => corner[axis] - low);
  return keep(above, (corner) => high - corner[axis]);
}

export type ShadowLook = {
  shadow: Shadow;
  slice: Slicer;
  isCloseUp: boolean;
  precision: Precision;
};

/** With the pixel of each corner and dot that is in view. */
export function shadowScene(
  { shadow, slice, isCloseUp, precision: { write } }: ShadowLook,
  { width, height }: Size,
): Diagram & { spots: Map<Spot, XY> } {
  const { corners, window } = shadow;
  const [now, { near, far }] = [lowestOf(shadow), reaches(shadow, slice)];
  const rise = (isCloseUp && near) || far;
  const landings = slice.lines.flatMap((line): Landing | [] => landingOf(shadow, line) ?? []);

  const ends = [corners[0]?.across ?? 0, corners.at(-1)?.across ?? 0] as const;
  const from = Math.max(Math.min(ends[0], ...slice.lines) - 0.22, window[0] - 0.15);
  const to = Math.min(Math.max(ends[1], ...slice.lines) + 0.22, window[1] + 0.15);
  const [left, right] = [DIGIT_WIDTH * write(now.weight).length + 10, width - MARGIN.right];
  const [top, floor] = [MARGIN.top, height - MARGIN.bottom];
  const x = (across: number): number => left + ((across - from) / (to - from)) * (right - left);
  const y = (weight: number): number =>
    floor - (((weight - now.weight) / rise + 0.14) / 1.14) * (floor - top);
  const place = ({ across, weight }: ChartPoint): XY => [x(across), y(weight)];
  const isInView = ({ across, weight }: ChartPoint): boolean =>
    across >= from && across <= to && y(weight) >= top + 4;
  const within = (ring: XY[], span: XY = [left, right]): XY[] =>
    clipped(clipped(ring, 0, span), 1, [top, floor]);
  const upright = (across: number, start = top): XY[] => [
    [x(across), start],
    [x(across), floor],
  ];

  const sky = Math.min(0, ...corners.map((corner) => y(corner.weight))) - 10;
  const region: XY[] = [[x(ends[0]), sky], ...corners.map(place), [x(ends[1]), sky]];
  const [{ cut }, [line = 0]] = [slice, slice.lines];
  const hue = cut?.kind ?? "ink";
  const beyond: XY = cut?.sense === "<=" ? [x(line), right] : [left, x(line)];
  const sliced: XY = cut ? beyond : [x(0), x(1)];
  // The frame's own sides are no part of the outline.
  const outline = (span?: XY): XY[][] =>
    region.slice(1).map((corner, index) => within([region[index], corner], span));

  const wholes = range(Math.ceil(from), Math.floor(to) + 1);
  const ticks = spaced([...slice.lines, now.across, ...wholes], x, 30);
  const seen = [now, ...landings].filter(isInView);
  const levels = spaced<ChartPoint>(seen, ({ weight }) => y(weight), LINE_HEIGHT);
  const guides = [
    ...wholes.map((whole) => upright(whole)),
    ...levels.map((level): XY[] => [[left, y(level.weight)], place(level)]),
    isFractional(now.across % 1) ? upright(now.across, y(now.weight)) : [],
  ];
  const tangents = (cut ? landings : []).map(({ weight, slope }) =>
    within([from, to].map((end) => [x(end), y(weight + slope * (end - line))])).slice(0, 2),
  );
  const label = (text: string, at: XY, isNow = false): Shape =>
    words(text, at, TYPE, isNow ? "lp" : "muted");
  const nameOf = (at: number): string => (cut ? "the cut" : at === 0 ? "without" : "with");
  const shapes = [
    area(within(region), "lp", 0.14),
    area(within(region, sliced), "paper"),
    area(within(region, sliced), hue, 0.16),
    ...outline().map((side) => path(side, "lp", { width: 1.8 })),
    ...outline(sliced).map((side) => path(side, cut?.kind ?? "lp", { width: 1.8 })),
    ...guides.map((guide) => path(guide, "muted", { dash: [1, 4], opacity: 0.6 })),
    ...tangents.map((tangent) => path(tangent, "ink", { dash: [5, 5], opacity: 0.7 })),
    path([...upright(from), [right, floor]], "muted", { opacity: 0.5 }),
    ...slice.lines.map((at) => path(upright(at, top - 4), hue, { width: 2 })),
    ...slice.lines.map((at) => words(nameOf(at), [x(at), 10], TYPE, "ink")),
    ...ticks.map((tick) => label(fraction(tick), [x(tick), floor + 14], tick === now.across)),
    label("weight", [left / 2 - 3, top + 4]),
    ...levels.map((at) => label(write(at.weight), [left / 2 - 3, y(at.weight)], at === now)),
    dots(corners.filter(isInView).map(place), 2, "lp"),
    dots(landings.filter(isInView).map(place), 6, "paper"),
    dots(landings.filter(isInView).map(place), 6, "lp", 1.8),
    dots(shadow.dots.filter(isInView).map(place), 3.2, "ink"),
    dots([place(now)], 5.5, "lp"),
    words("x", [x(now.across) + (now.across < line ? -13 : 13), y(now.weight) + 11], 15, "lp"),
  ];
  const spots = [...corners, ...shadow.dots].filter(isInView);
  return { width, height, shapes, spots: new Map(spots.map((spot) => [spot, place(spot)])) };
}
