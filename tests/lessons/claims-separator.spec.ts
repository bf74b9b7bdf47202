// What the side trip on separators says, checked by running its code.

import { expect, test } from "@playwright/test";
import { CLIQUES_OF_THREE, CYCLES_OF_FIVE } from "../../www/base/separators.ts";
import type { Example } from "../../www/features/lessons/lesson.ts";
import { runCode } from "../../www/features/own-code/run-code.ts";
import { MOST_MOVES } from "../../www/features/own-code/trial.ts";
import { examine, lessonNamed } from "./course.ts";

const { pages } = await lessonNamed("separator");
const [clique, hexagon] = [pages[0], pages[2]].map(({ practice }) => practice?.example as Example);
const recipeOf = (example: Example) => examine(example).study.frames[0].recipe;

async function movesOf(source: string, example: Example) {
  const { moves, fault } = await runCode(source, recipeOf(example));
  expect(fault).toBeUndefined();
  return new Set(moves.map(({ action }) => ("cuts" in action ? action.cuts[0].kind : "branch")));
}

test("the first separator closes the clique's gap, and finds nothing on the hexagon", async () => {
  expect(await movesOf(CLIQUES_OF_THREE, clique)).toEqual(new Set(["clique"]));
  expect(await movesOf(CLIQUES_OF_THREE, hexagon)).toEqual(new Set(["branch"]));
});

test("the second closes the hexagon's gap with no branch", async () => {
  expect(await movesOf(CYCLES_OF_FIVE, hexagon)).toEqual(new Set(["odd-cycle"]));
});

test("with rhs 0 the first is caught", async () => {
  const { fault } = await runCode(CLIQUES_OF_THREE.replace("rhs: 1", "rhs: 0"), recipeOf(clique));
  expect(fault?.witness).toHaveLength(1);
});

test("code that only branches is left after so many moves", async () => {
  const angles = Array.from({ length: 16 }, (_, at) => (at * Math.PI) / 8);
  const points = Float64Array.from(angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle)]));
  const recipe = { points, options: { method: "guided" as const, cuts: [] }, moves: [] };
  expect((await runCode("const separate = () => [];", recipe)).moves).toHaveLength(MOST_MOVES);
});

test("the code is run inside the shapes", async () => {
  const shapes = { polygons: [[[0, 1, 2]]], segments: [] };
  expect(await movesOf(CLIQUES_OF_THREE, { ...hexagon, shapes })).toEqual(new Set());
});
