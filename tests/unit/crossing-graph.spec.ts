// The crossing graph's nodes, links and places, on sets like those that people click.

import { expect, test } from "@playwright/test";
import { randomLcg } from "d3-random";
import { edgeKey } from "../../www/base/values.ts";
import { changesOf, valuesFound } from "../../www/explain/effect.ts";
import {
  graphOfStretch,
  stretchAt,
  stretchesOf,
  tellChoice,
  valuesAt,
} from "../../www/features/crossings/graph.ts";
import { layOut } from "../../www/features/crossings/scene.ts";
import { framesOf, stopsOf } from "./runs.ts";

const RUNS = [8, 12, 16, 20, 25, 30].flatMap((size) =>
  [1, 2, 3].map((seed) => {
    const random = randomLcg(seed / 7 + size / 1000);
    const points = Float64Array.from({ length: 2 * size }, () => Math.round(800 * random()));
    const frames = framesOf(points, {});
    return { points, stops: stopsOf(frames), stretches: stretchesOf(frames) };
  }),
);

/** By solving for the place where the two lines meet. */
function meet(points: Float64Array, [a, b]: number[], [c, d]: number[]) {
  const way = (from: number, to: number) =>
    [0, 1].map((axis) => points[2 * to + axis] - points[2 * from + axis]);
  const product = ([x, y]: number[], [u, v]: number[]) => x * v - y * u;
  const shares = [way(c, d), way(a, b)].map(
    (other) => product(way(a, c), other) / product(way(a, b), way(c, d)),
  );
  return shares.every((share) => share > 0 && share < 1);
}

test("links are the crossings, and the optimum is an independent set", () => {
  for (const { points, stops, stretches } of RUNS) {
    const best = valuesAt(stops.at(-1), 1);
    for (const { edges, links } of stretches.map(graphOfStretch)) {
      const pairs = edges.flatMap((_, i) => edges.slice(0, i).map((_, j) => [j, i]));
      expect(links).toEqual(pairs.filter(([i, j]) => meet(points, edges[i], edges[j])));
      expect(links.filter(([i, j]) => best(edges[i]) + best(edges[j]) > 1)).toEqual([]);
    }
  }
});

test("a glide keeps its graph, which has its small cut, and passes from x to x′", () => {
  const applied = RUNS.flatMap(({ stops, stretches }) =>
    stops.filter(({ bite }) => bite?.cuts.length).map((stop) => ({ stop, stretches })),
  );
  expect(applied.length).toBeGreaterThan(50);
  for (const { stop, stretches } of applied) {
    const stretch = stretchAt(stretches, stop);
    expect(stretchAt(stretches, stop.bite.cause)).toBe(stretch);
    const shown = graphOfStretch(stretch).edges.map((edge) => edgeKey(...edge));
    const [cut] = stop.bite.cuts;
    if (["crossing", "clique", "odd-cycle"].includes(cut.kind))
      expect(shown).toEqual(expect.arrayContaining(cut.edges.map((edge) => edgeKey(...edge))));
    for (const { edge, after } of changesOf(stop))
      expect(valuesAt(stop, 0.25)(edge)).toBeCloseTo(0.75 * valuesFound(stop)(edge) + 0.25 * after);
  }
});

test("nodes lie apart and in view, on a desk and on a phone", () => {
  for (const [width, height] of [
    [480, 530],
    [360, 180],
  ]) {
    for (const { points, stretches } of RUNS.filter(({ stretches }) => stretches.length > 0)) {
      const { places, radius } = layOut(graphOfStretch(stretches[0]), points, { width, height });
      const gaps = places.flatMap(([x, y], i) =>
        places.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)),
      );
      expect(Math.min(...gaps)).toBeGreaterThan(2 * radius);
      expect(
        Math.min(...places.flatMap(([x, y]) => [x, y, width - x, height - y])),
      ).toBeGreaterThan(radius);
    }
  }
});

test("a choice of a hexagon's diagonals is named for what it is", () => {
  const hexagon = Float64Array.of(2, 0, 1, 2, -1, 2, -2, 0, -1, -2, 1, -2);
  const tell = (names: string) =>
    tellChoice(
      hexagon,
      names.split(" ").map((name) => [...name].map(Number)),
    );
  expect(tell("02 03 04")).toMatch(/^An independent set/);
  expect(tell("03 14 25")).toMatch(/^A clique.* 1 of these 3/);
  expect(tell("02 13 24 35 14")).toMatch(/^An odd cycle.* 2 of these 5/);
  expect(tell("02 13 24 35 04 15")).toMatch(/^An even cycle.* 3 of these 6/);
  expect(tell("02 13 24")).toMatch(/^Some of these cross/);
  expect(tell("03 14 25 02")).toMatch(/^Some of these cross/);
});
