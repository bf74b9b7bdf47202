// A run's steps as slides.

import { range } from "d3-array";
import { gap, integer, subscriptOf, weight } from "../../base/format.ts";
import { frameAction } from "../../base/framing.ts";
import type { Cut } from "../../base/types.ts";
import { fitView, type View } from "../../base/view.ts";
import { keysOf } from "../../canvas/Legend.tsx";
import { boundChart, playhead } from "../../dock/plot.ts";
import { type Diagram, namedShapes, placeShapes } from "../../draw/diagram.ts";
import { valueRows } from "../../explain/cut-values.ts";
import { tell } from "../../explain/story.ts";
import { FAMILIES } from "../../families/table.ts";
import type { Lab } from "../../lab/lab.ts";
import { drawAround } from "../../panels/drawn-tree.ts";
import { gridFor, roomFor } from "../../panels/tree-grid.ts";
import { treeShapes } from "../../panels/tree-scene.ts";
import { actionOf } from "../../picture/action.ts";
import { KEYS } from "../../picture/keys.ts";
import { ease, GLIDE_MS } from "../../run/glide.ts";
import { cutsAt, type Frame, placeOf } from "../../run/timeline.ts";
import { type PaneState, paneOnShow, paneSlide } from "../lp/index.ts";
import { namedSlide } from "./named.ts";
import { COLUMN_WIDTH, GLIDE_FRAME_MS, PICTURE, type Slide, type SlideCut } from "./slide.ts";

/** Lines and labels are a little heavier than on a desk, for the back of a room. */
const EMPHASIS = 1.15;
const CHART = { width: COLUMN_WIDTH, height: 48 };
const TREE_INSET = { mostNodes: 9, above: 1, depth: 2, type: 13 };
const GLIDE = range(0, GLIDE_MS, GLIDE_FRAME_MS).map((time) => ease(time / GLIDE_MS));
const TREE_MARGIN = 18;
const TREE_ON_STAGE = {
  width: PICTURE.width - 2 * TREE_MARGIN,
  height: PICTURE.height - 2 * TREE_MARGIN,
};

/** What the canvas shows if a person has zoomed it in, and else the step's action, as on the canvas. */
function slideView({ camera, focus, preferences }: Lab, frame: Frame): View {
  const [{ points }, canvas] = [frame.recipe, camera.view.value];
  const whole = { ...fitView(points, PICTURE.width, PICTURE.height), emphasis: EMPHASIS };
  const isZoomed = canvas.scale > 1.2 * fitView(points, canvas.width, canvas.height).scale;
  if (isZoomed && (camera.isOwnView.value || !preferences.followsAction.value)) {
    const shrink = Math.min(PICTURE.width / canvas.width, PICTURE.height / canvas.height);
    return { ...whole, centre: canvas.centre, scale: canvas.scale * shrink };
  }
  return preferences.followsAction.value
    ? frameAction(whole, points, actionOf(frame, focus))
    : whole;
}

/** The tree round the step's node, once the search has branched. */
function treeInset(frame: Frame): Diagram | undefined {
  const tree = drawAround(frame, TREE_INSET);
  if (!tree || tree.nodes.length === 1) return undefined;
  const { height } = roomFor(tree.size, TREE_INSET.type);
  const size = { width: COLUMN_WIDTH, height };
  return { ...size, shapes: treeShapes(tree, gridFor(tree.size, size), { current: tree.current }) };
}

function cutOf(cut: Cut, frame: Frame): SlideCut {
  const [among, family, rows] = [cutsAt(frame).length, FAMILIES[cut.kind], valueRows(cut, frame)];
  const [{ listed }] = rows;
  return {
    paint: cut.kind,
    name: `${family.name} cut${among > 1 ? `, one of ${integer(among)}` : ""}`,
    terms: listed.map(subscriptOf),
    more: cut.edges.length - listed.length,
    sign: cut.sense === "<=" ? "≤" : "≥",
    rhs: cut.rhs,
    rows: rows.map(({ name, parts, total, write }) => ({
      name,
      values: [...parts, total].map((value) => write(value)),
    })),
  };
}

/** A step's slide. With a `pane` that has something to show there, that takes the words' place. */
export async function slideOf(
  lab: Lab,
  frame: Frame,
  pane?: PaneState,
  scene = lab.picture.sceneOf(lab.picture.layersOf(frame)),
): Promise<Slide> {
  const { step } = frame;
  const { scales, curves } = boundChart(lab.run.timeline.value, CHART);
  const cut = lab.picture.cutInFront(frame);
  const ofPane = pane && (await paneSlide(lab, frame, pane));
  const beside = ofPane ?? {
    ...tell(frame, cut),
    glide: frame.bite && GLIDE,
    cut: cut && cutOf(cut, frame),
    inset: cut ? undefined : treeInset(frame),
    chart: { ...CHART, shapes: [...curves, ...playhead(scales, placeOf(frame), step, CHART)] },
  };
  const slide: Slide = {
    ...beside,
    text: beside.text.replace(/\s*\n\s*/g, " "),
    name: `Step ${frame.number}`,
    picture: { scene, view: slideView(lab, frame) },
    legend: keysOf(lab, frame, scene).map((key) => KEYS[key]),
    figures: [
      { name: "Lower bound", value: weight(step.bound), paint: "lp" },
      { name: "Best weight", value: weight(step.best), paint: "ink" },
      { name: "Gap", value: gap(step), paint: "ink" },
    ],
  };
  return namedSlide(slide, lab.doc.names.value);
}

/** What is on screen, as a slide. `look` gives the view for a window of that size. */
export async function slideOnShow(
  lab: Lab,
  look: (width: number, height: number) => View,
): Promise<Slide> {
  const [frame, scene, mode] = [lab.run.frame.value, lab.picture.scene.value, lab.tools.mode.value];
  if (!frame) throw new Error("There is no step to show.");
  const slide = await slideOf(lab, frame, paneOnShow(lab), scene);
  const diagram = mode.diagram?.(TREE_ON_STAGE);
  if (diagram) {
    const named = namedShapes(diagram.shapes, lab.doc.names.value);
    const shapes = placeShapes(named, [TREE_MARGIN, TREE_MARGIN]);
    return {
      ...slide,
      picture: { ...PICTURE, shapes },
      inset: undefined,
      glide: undefined,
      legend: [],
    };
  }
  const view = { ...look(PICTURE.width, PICTURE.height), emphasis: EMPHASIS };
  return { ...slide, picture: { scene, view }, legend: mode.ownPicture ? [] : slide.legend };
}
