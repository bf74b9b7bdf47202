// A round's two stops, and the glide between them, on many runs.

import { expect, test } from "@playwright/test";
import { edgeName } from "../../www/base/format.ts";
import { frameAction, isInSight } from "../../www/base/framing.ts";
import { readMeter } from "../../www/base/meter.ts";
import { sceneAt } from "../../www/base/mix.ts";
import { edgeKey, leftSide, sameEdge, valuesOf } from "../../www/base/values.ts";
import { fitView } from "../../www/base/view.ts";
import { meterBox } from "../../www/draw/flatten-meter.ts";
import { fixerOf } from "../../www/explain/edge-facts.ts";
import { tell } from "../../www/explain/story.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { actionOf } from "../../www/picture/action.ts";
import { searchPicture } from "../../www/picture/search.ts";
import { cutsAt, cutsOf, type Frame, shownBefore } from "../../www/run/timeline.ts";
import { Focus } from "../../www/state/focus.ts";
import { framesOf, stopsOf } from "./runs.ts";

const SETS = [8, 12, 16, 24].map((count) => generate("uniform", count, count));
SETS.push(generate("ellipse", 10), generate("clusters", 24), generate("wheel", 14));
const SETTINGS = [
  {},
  { cut_choice: "smallest" },
  { method: "paper" },
  { method: "paper", cuts: [] },
  { method: "paper", cuts: [], cut_choice: "clearest" },
];
const runs = SETS.flatMap((points) =>
  SETTINGS.map((settings) => stopsOf(framesOf(points, settings, 60))),
);
const applied = runs.flat().filter(({ bite }) => bite);
const focus = new Focus(undefined);

function sceneOf(frame: Frame, share = 1) {
  const layers = searchPicture(frame.round, frame, { labels: true, cut: cutsAt(frame)[0] });
  return sceneAt({ points: frame.recipe.points, layers }, share);
}

const meterOf = (frame: Frame, share = 1) =>
  sceneOf(frame, share).layers.find(({ kind }) => kind === "meter");

/** The opacity that each edge is drawn with, leaving out the glow. */
function drawnX(frame: Frame, share: number) {
  const lines = sceneOf(frame, share).layers.filter(
    ({ values, opacity = 1, before }) => values && opacity === 1 && !("opacity" in before),
  );
  const rows = lines.flatMap(({ pairs, values }) =>
    values.map((x, i) => [edgeKey(pairs[2 * i], pairs[2 * i + 1]), x]),
  );
  const table = new Map(rows);
  return (edge) => table.get(edgeKey(...edge)) ?? 0;
}

test("the stops are numbered in order, and Back retraces them", () => {
  for (const stops of runs) {
    expect(stops.map(({ number }) => number)).toEqual(stops.map((_, place) => place + 1));
    expect(stops.every((stop, place) => shownBefore(stop) === stops[place - 1])).toBe(true);
  }
});

test("until a run branches, nothing comes between a cut and its outcome", () => {
  let checked = 0;
  for (const stops of runs) {
    const firstBranch = stops.findIndex(({ step }) => step.type === "branch");
    for (const [place, stop] of stops.slice(0, firstBranch < 0 ? -1 : firstBranch - 1).entries()) {
      if (stop.bite || cutsOf(stop.step).length === 0 || stops[place + 1].step.type === "lift")
        continue;
      expect(stops[place + 1].bite?.cause === stop).toBe(true);
      checked += 1;
    }
  }
  expect(checked).toBeGreaterThan(60);
});

test("a meter is violated when found, holds when applied, and stays in one place", () => {
  expect(applied.filter(({ bite }) => bite.decision).length).toBeGreaterThan(20);
  for (const stop of applied) {
    const { cause, cuts } = stop.bite;
    if (cause.outcome !== stop || (cuts.length > 0 && cuts[0] !== cutsOf(cause.step)[0])) continue;
    const [found, after] = [meterOf(cause), meterOf(stop)];
    expect(readMeter(found).text).toMatch(/violated$/);
    expect(readMeter(after).text).toMatch(/holds$/);
    expect(readMeter(meterOf(stop, 0)).total).toBeCloseTo(readMeter(found).total, 6);
    const view = fitView(stop.recipe.points, 360, 325);
    expect(meterBox(after, stop.recipe.points, view)).toEqual(
      meterBox(found, stop.recipe.points, view),
    );
  }
});

test("on the way each edge is drawn at the mix of its two values, which obeys the earlier cuts", () => {
  let rows = 0;
  for (const stop of applied.filter(({ forest }) => forest.branches === 0)) {
    const [before, after, drawn] = [
      valuesOf(stop.bite.cause.round),
      valuesOf(stop.round),
      drawnX(stop, 0.3),
    ];
    const isOpen = ({ face }) => stop.round.nodes.some((node) => node.face === face);
    const earlier = runs.find((stops) => stops.includes(stop)).slice(0, stop.number - 2);
    for (const cut of earlier.flatMap(({ bite }) => bite?.cuts ?? []).filter(isOpen)) {
      const holds = (x) => (cut.sense === "<=" ? 1 : -1) * (leftSide(cut, x) - cut.rhs) < 1e-6;
      // The solver may shed a slack cut, and find it again.
      if (!holds(before) || !holds(after) || cut.edges.some((edge) => fixerOf(edge, stop)))
        continue;
      expect(holds(drawn)).toBe(true);
      rows += 1;
    }
    // The cut in front shows its fixed edges too.
    const terms = stop.bite.cuts.flatMap(({ edges }, place) =>
      edges.filter((edge) => place === 0 || !fixerOf(edge, stop)),
    );
    const errors = terms.map((edge) => drawn(edge) - 0.7 * before(edge) - 0.3 * after(edge));
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-5);
  }
  expect(rows).toBeGreaterThan(200);
});

test("both stops have one view, which shows every edge that moves", () => {
  let zoomed = 0;
  for (const stop of applied.filter((one) => shownBefore(one) === one.bite.cause)) {
    const { points } = stop.recipe;
    const whole = fitView(points, 950, 560);
    const [found, view] = [stop.bite.cause, stop].map((one) =>
      frameAction(whole, points, actionOf(one, focus)),
    );
    if (stop.bite.cuts[0] === cutsOf(stop.bite.cause.step)[0]) expect(view).toEqual(found);
    const [before, after] = [valuesOf(stop.previous.round), valuesOf(stop.round)];
    const all = Array.from({ length: points.length / 2 }, (_, index) => index);
    const moved = all.filter((a) =>
      all.some((b) => Math.abs(after([a, b]) - before([a, b])) > 1e-5),
    );
    if (stop.round.nodes.length === stop.previous.round.nodes.length)
      expect(isInSight(view, points, moved)).toBe(true);
    zoomed += Number(view.scale > whole.scale);
  }
  expect(zoomed).toBeGreaterThan(20);
});

test("no stop has more than 35 words, its heading included", () => {
  const long = runs
    .flat()
    .map((stop) => `${tell(stop).title} ${tell(stop).text}`)
    .filter((words) => words.split(/[ \n]+/).length > 35);
  expect(long).toEqual([]);
});

test("a branch on a crossing shows both edges, and names the one that gives way", () => {
  const stops = applied.filter(({ bite }) => bite.cause.step.cause === "crossing");
  expect(stops.length).toBeGreaterThan(10);
  for (const stop of stops) {
    const { cause, decision, face } = stop.bite;
    const { edges } = cause.round.cuts.find((cut) => cut.face === face);
    const orange = sceneOf(cause).layers.filter(
      ({ paint, values }) => paint === "crossing" && values,
    );
    expect(orange.flatMap(({ pairs }) => pairs).sort()).toEqual(edges.flat().sort());
    const rival = edges.find((edge) => !sameEdge(edge, decision.edge));
    if (decision.used) expect(tell(stop).title).toContain(`out goes ${edgeName(rival)}`);
  }
});

test("a term that falls to 0 is never labelled as an edge outside its cut", () => {
  let checked = 0;
  for (const stop of applied.filter(({ bite }) => bite.cuts[0]?.edges.length <= 10)) {
    const { edges } = stop.bite.cuts[0];
    const others = sceneOf(stop).layers.filter(({ labels, paint }) => labels && paint === "lp");
    const named = others.flatMap(({ labels }) => labels.map(({ edge }) => edge));
    expect(named.filter((edge) => edges.some((term) => sameEdge(term, edge)))).toEqual([]);
    checked += 1;
  }
  expect(checked).toBeGreaterThan(30);
});
