// The words and pictures of every step of many runs.

import { expect, test } from "@playwright/test";
import { cross, triangulate } from "../../www/base/crossing.ts";
import { amount, edgesNamedIn, notationFor, weight } from "../../www/base/format.ts";
import { fractionalEdges, valuesOf } from "../../www/base/values.ts";
import { marks } from "../../www/dock/marks.ts";
import { scalesFor } from "../../www/dock/plot.ts";
import { tell } from "../../www/explain/story.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { searchPicture } from "../../www/picture/search.ts";
import { cutsOf, type Frame, shownBefore } from "../../www/run/timeline.ts";
import type { Settings } from "../../www/state/settings.ts";
import { framesOf, sample, stopsOf } from "./runs.ts";

const SETS = [
  ...[1, 2, 3].map((seed) => generate("uniform", 18, seed)),
  generate("clusters", 24),
  generate("ellipse", 11),
  generate("wheel", 14),
  generate("wheel", 20),
  generate("grid", 16),
];
const SETTINGS: Settings[] = [
  {},
  { method: "paper" },
  { method: "paper", cuts: [], node_order: "depth-first", packing: true },
  { method: "triangles" },
  { method: "fast" },
];

let solved: Frame[] | undefined;

function everyFrame() {
  solved ??= SETS.flatMap((points) =>
    SETTINGS.flatMap((settings) => stopsOf(framesOf(points, settings))),
  );
  return solved;
}

function allWords(frame: Frame) {
  const { title, text, more } = tell(frame);
  return `${title}. ${text} ${more}`;
}

test("only an x with no crossing is called a triangulation, and only a solved face solved", () => {
  // Points of a grid have ties, so the LP often meets the best weight with edges that cross.
  const sets = [
    [0, 3, 4, 2, 2, 4, 1, 3, 4, 1, 3, 3],
    [1, 1, 4, 4, 3, 2, 2, 2, 4, 0, 2, 0, 0, 3],
  ].map((coordinates) => Float64Array.from(coordinates));
  const counts = { crossed: 0, solved: 0 };
  for (const frame of [...sets.flatMap((set) => stopsOf(framesOf(set, {}))), ...everyFrame()]) {
    const { step, recipe } = frame;
    if (step.type !== "round") continue;
    const used = Array.from({ length: step.x.length / 3 }, (_, i) => [
      ...step.x.slice(3 * i, 3 * i + 2),
    ]);
    if (used.some((edge) => used.some((other) => cross(recipe.points, edge, other)))) {
      expect(allWords(frame)).not.toMatch(/(answer|that) is a triangulation|no(thing|ne) cross/);
      counts.crossed += Number(
        step.cuts.length === 0 && step.nodes.every((node) => !node.fractional),
      );
    }
    const [, solved = 0] = allWords(frame).match(/That solves (\d+) of/) ?? [];
    if (frame.outcome)
      expect(Number(solved)).toBeLessThanOrEqual(
        step.nodes.length - frame.outcome.round.nodes.length,
      );
    counts.solved += Number(solved);
  }
  expect(counts.crossed).toBeGreaterThan(1);
  expect(counts.solved).toBeGreaterThan(0);
});

test("no bound moves without a sentence that names it", () => {
  const moved = new Set<string>();
  for (const frame of everyFrame()) {
    const [{ step }, previous] = [frame, shownBefore(frame)];
    const text = allWords(frame);
    expect(text).not.toMatch(/undefined|NaN|Infinity/);
    for (const key of ["bound", "best"] as const) {
      if (previous && weight(step[key]) === weight(previous.step[key])) continue;
      expect(text, `${key} at a ${step.type}`).toContain(weight(step[key]));
      moved.add(step.type);
    }
  }
  expect([...moved]).toEqual(
    expect.arrayContaining(["start", "reduction", "round", "incumbent", "recurrence"]),
  );
});

test("the first bound is the hull's weight, as its sentence says", () => {
  for (const points of SETS) {
    const [{ start }] = framesOf(points, {}, 1);
    let hull = 0;
    for (let i = 0; i < start.hull.length; i += 2) {
      const [a, b] = [2 * start.hull[i], 2 * start.hull[i + 1]];
      hull += Math.hypot(points[a] - points[b], points[a + 1] - points[b + 1]);
    }
    expect(start.bound).toBeCloseTo(hull, 6);
  }
});

test("the first LP's sentence has the count that its x adds up to", () => {
  const rounds = everyFrame().filter(({ step }) => step.round === 1 && step.shading.length === 0);
  expect(rounds.length).toBeGreaterThan(15);
  for (const frame of rounds) {
    const tables = [frame.start.hull, ...frame.reductions.map(({ fixed }) => fixed)];
    const fixed = [...tables, frame.polygons?.edges ?? []].reduce(
      (sum, t) => sum + t.length / 2,
      0,
    );
    const total = frame.step.x.reduce((sum, value, i) => (i % 3 === 2 ? sum + value : sum), 0);
    const needed = Math.round(total - fixed);
    expect(allWords(frame)).toContain(
      needed === 1 ? "the shortest open edge" : `the ${needed} shortest`,
    );
  }
});

test("the edges that a cut is said to move did move that way, at the cost that is named", () => {
  let told = 0;
  for (const frame of everyFrame()) {
    if (!frame.bite) continue;
    const text = allWords(frame);
    const [before, after] = [valuesOf(frame.bite.cause.round), valuesOf(frame.round)];
    const named = (pattern: RegExp) =>
      [...text.matchAll(pattern)].flatMap(([, edges]) => edgesNamedIn(edges));
    const isAlone = frame.round.nodes.length === 1 || frame.bite.cuts.length > 0;
    for (const edge of isAlone
      ? named(/(?:goes|lowered) (.*?)(?:, and raised|, in|, up|\. )/g)
      : [])
      expect(after(edge), text).toBeLessThan(before(edge));
    for (const edge of isAlone ? named(/(?:comes|raised) (.*?)\./g) : []) {
      expect(after(edge), text).toBeGreaterThan(before(edge));
      told += 1;
    }
    for (const edge of named(/out goes (\S+)/gi)) expect(after(edge)).toBeCloseTo(0, 5);
    for (const edge of isAlone ? named(/in comes (\S+)/g) : [])
      expect(before(edge)).toBeCloseTo(0, 5);
    const cost = text.match(/That costs ([\d.e-]+):/)?.[1];
    if (cost) expect(cost).toBe(amount(frame.step.bound - frame.bite.cause.step.bound));
  }
  expect(told).toBeGreaterThan(100);
});

test("a branch or a lift says why cutting ended, by the bounds of the rounds before", () => {
  let checked = 0;
  for (const frame of everyFrame()) {
    const { step, round, forest } = frame;
    if (step.type !== "branch" && step.type !== "lift") continue;
    const text = allWords(frame);
    if (text.includes("The triangle model is given no cuts")) {
      expect(round.shading.length).toBeGreaterThan(0);
      continue;
    }
    expect(text).toMatch(/(There are more|The solver finds no|Every family|The face has)/);
    const [, rounds, closed] = text.match(/last (\d+) rounds closed only (\S+)%/) ?? [];
    const { bounds } = forest.trees.get(step.face).nodes.get(step.node);
    const own = bounds.filter(({ index }) => index < frame.index).map(({ bound }) => bound);
    if (!rounds || own.length <= rounds) continue;
    const { bound, best } = round.nodes.find(({ face }) => face === step.face);
    const then = own.at(-1 - rounds);
    expect(closed / 100 / ((bound - then) / (best - then))).toBeCloseTo(1, 1);
    checked += 1;
  }
  expect(checked).toBeGreaterThan(3);
});

test("the triangulation that is drawn of a polygon has as many edges as its cut allows", () => {
  let withInner = 0;
  for (const frame of everyFrame()) {
    for (const cut of cutsOf(frame.step).filter(({ kind }) => kind === "polygon")) {
      const { points } = frame.recipe;
      const edges = triangulate(points, cut, valuesOf(frame.round));
      expect(edges).toHaveLength(cut.rhs);
      withInner += Number(cut.inner.length > 0);
    }
  }
  expect(withInner).toBeGreaterThan(10);
  const grid = generate("grid", 9);
  const square = { boundary: [0, 1, 2, 5, 8, 7, 6, 3], inner: [4] };
  expect(triangulate(grid, square, () => 0)).toHaveLength(8);
});

test("values side by side are all fractions or all decimals", () => {
  const written = (values: number[]) => values.map(notationFor(values));
  expect(written([9 / 19, 0.5, 1])).toEqual(["9/19", "1/2", "1"]);
  expect(written([9 / 19, 0.7213, 1, 0])).toEqual(["0.47", "0.72", "1", "0"]);
});

test("deep in a tree only the newest decision is labelled, and marks keep apart", () => {
  const frames = framesOf(generate("ellipse", 12), { method: "paper", cuts: [] }, 1500);
  const deep = frames.filter(
    ({ forest, index, step }) => step.type === "round" && forest.decisions(index).length > 5,
  );
  expect(deep.length).toBeGreaterThan(10);
  for (const frame of deep) {
    const layers = searchPicture(frame.round, frame, { labels: false, cut: undefined });
    const { node, face } = frame.round.nodes[0];
    const { edge, used } = frame.forest.trees.get(face).nodes.get(node).decision;
    expect(layers.flatMap((layer) => layer.labels ?? [])).toEqual([
      { edge, text: used ? "in" : "out" },
    ]);
  }
  const scales = scalesFor(
    frames.map(({ step }) => step),
    [],
    0,
    { width: 300, height: 40 },
  );
  const paths = [...marks(frames, scales, 0).values()].join("");
  const places = [...new Set(paths.match(/(?<=M)[\d.]+/g))].map(Number).sort((a, b) => a - b);
  expect(places.length).toBeGreaterThan(20);
  expect(Math.min(...places.slice(1, -1).map((x, i) => x - places[i]))).toBeGreaterThan(8.8);
});

test("a round whose cuts a move has replaced loses their colour on the timeline", () => {
  const coloursWith = (moves) => {
    const frames = framesOf(sample.points, sample.settings, 400, moves);
    const round = frames.find(({ step }) => step.type === "round");
    const steps = frames.map(({ step }) => step);
    const scales = scalesFor(steps, [], 0, { width: 3000, height: 40 });
    return [round, [...marks([round], scales, 0).keys()]];
  };
  const [{ index, step }, before] = coloursWith([]);
  expect(before).toContain("polygon");
  const [{ kind, proposal }] = step.cuts;
  for (const action of [
    { cuts: [{ ...proposal, kind }] },
    { branch: fractionalEdges(step)[0].edge },
  ])
    expect(coloursWith([{ step: index, action }])[1]).toEqual(["round"]);
});
