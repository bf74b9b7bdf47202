// What a newcomer is shown: the opening example, and their own first clicks.

import { expect, test } from "@playwright/test";
import { loadWasm } from "../../npm/load.js";
import { fractionalEdges } from "../../www/base/values.ts";
import { tell } from "../../www/explain/story.ts";
import { OPENING } from "../../www/features/gallery/examples.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { cutsOf } from "../../www/run/timeline.ts";
import { framesOf, stopsOf } from "./runs.ts";

const { points, settings = {} } = OPENING.make();
const stops = stopsOf(framesOf(points, settings));

test("on the opening's points, Delaunay's and the greedy triangulation both lose", async () => {
  const { delaunay, greedy } = await loadWasm();
  const optimum = stops.at(-1).step.best;
  expect(delaunay(points).weight / optimum).toBeGreaterThan(1.03);
  expect(greedy(points).weight / optimum).toBeGreaterThan(1.01);
});

test("the opening has a crossing, halves, an odd cycle and an end, under headings of their own", () => {
  const rounds = stops
    .filter(({ step, bite }) => step.type === "round" && !bite)
    .map(({ step }) => step);
  expect(rounds.map((step) => cutsOf(step)[0].kind)).toEqual([
    "crossing",
    "crossing",
    "crossing",
    "odd-cycle",
  ]);
  expect(new Set(fractionalEdges(rounds[3]).map(({ value }) => value))).toEqual(new Set([0.5]));
  const titles = stops.map((stop) => tell(stop).title);
  expect(new Set(titles).size).toBe(titles.length);
  expect(titles.at(-1)).toBe("The lightest, with proof");
});

test("from the fourth click on, the first stop shows a crossing or says why there is no cut", () => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= 120; seed++) {
    const frames = framesOf(generate("uniform", 4 + (seed % 6), seed), {});
    const first = frames.find(({ round }) => round) ?? frames.at(-2);
    const hasCut = frames.some(({ step }) => cutsOf(step).length > 0);
    expect(tell(first).title).toMatch(hasCut ? / crosses / : /^No cut is needed$/);
    seen.add(`${hasCut} ${first.step.type}`);
  }
  expect([...seen].sort()).toEqual(["false round", "false split", "true round"]);
});
