// A run's steps as slides.

import { gap, integer, weight } from "../../base/format.ts";
import { WIDTH } from "../../base/scene.ts";
import type { Cut } from "../../base/types.ts";
import { fitView, type View } from "../../base/view.ts";
import { tell } from "../../explain/story.ts";
import { FAMILIES } from "../../families/table.ts";
import { picture, sceneOf } from "../../picture/current.ts";
import { cutsOf, type Frame } from "../../run/timeline.ts";
import { leadingCut } from "../../state/focus.ts";
import { PICTURE, type Slide, type SlideCut } from "./slide.ts";

/** Lines and labels are a little heavier than on a desk, for the back of a room. */
const EMPHASIS = 1.15;
/** As many terms as fit on one line. */
const MOST_TERMS = 5;

const ROUND_LEGEND: Slide["legend"] = [
  { text: "fixed", paint: "ink", opacity: 1, width: WIDTH.fixed },
  { text: "x = 1", paint: "lp", opacity: 1, width: WIDTH.value },
  { text: "x = 1/2", paint: "lp", opacity: 0.5, width: WIDTH.value },
];

/** All the points, unless the canvas is zoomed in: then what the canvas shows. */
export function slideView(points: Float64Array, canvas: View): View {
  const whole = { ...fitView(points, PICTURE.width, PICTURE.height), emphasis: EMPHASIS };
  const isZoomed = canvas.scale > 1.2 * fitView(points, canvas.width, canvas.height).scale;
  if (!isZoomed) return whole;
  const shrink = Math.min(PICTURE.width / canvas.width, PICTURE.height / canvas.height);
  return { ...whole, centre: canvas.centre, scale: canvas.scale * shrink };
}

function cutOf(cut: Cut, among: number): SlideCut {
  const family = FAMILIES[cut.kind];
  const listed = cut.edges.length <= MOST_TERMS ? cut.edges : cut.edges.slice(0, MOST_TERMS - 2);
  return {
    paint: cut.kind,
    name: `${family.name} cut${among > 1 ? `, one of ${integer(among)}` : ""}`,
    text: family.explain(cut, true),
    terms: listed.map(([a, b]) => `${Math.min(a, b)},${Math.max(a, b)}`),
    more: cut.edges.length - listed.length,
    sign: cut.sense === "<=" ? "≤" : "≥",
    rhs: cut.rhs,
  };
}

export function slideOf(frame: Frame): Slide {
  const { step } = frame;
  const cuts = cutsOf(step);
  const cut = leadingCut(cuts);
  const scene = sceneOf(picture(frame));
  const showsX = scene.layers.some((layer) => layer.kind === "edges" && layer.values);
  return {
    ...tell(frame),
    number: frame.index + 1,
    scene,
    legend: showsX ? ROUND_LEGEND : [],
    cut: cut && cutOf(cut, cuts.length),
    figures: [
      { name: "Lower bound", value: weight(step.bound), paint: "lp" },
      { name: "Best weight", value: weight(step.best), paint: "ink" },
      { name: "Gap", value: gap(step), paint: "ink" },
    ],
  };
}
