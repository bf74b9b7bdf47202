// Edits of shapes, checked without a page by the area that the solver fills.

import { expect, test } from "@playwright/test";
import { loadWasm } from "../../npm/load.js";
import { beyondLinks, followed } from "../../www/base/attributes.ts";
import { bent, joined, NO_SHAPES, parted, relisting, renumbered } from "../../www/base/reshape.ts";
import { ringSides, sidesAlong } from "../../www/base/sides.ts";

const wasm = await loadWasm();

const square = (x: number, y: number, side: number) => [
  x,
  y,
  x + side,
  y,
  x + side,
  y + side,
  x,
  y + side,
];
const corners = (rank: number) => [0, 1, 2, 3].map((corner) => 4 * rank + corner);
const points = Float64Array.from(
  [square(0, 0, 10), square(2, 2, 6), square(4, 4, 2), square(20, 0, 5)].flat(),
);

const traced = (shapes, ring: number[]) =>
  ringSides(ring).reduce((before, side) => joined(points, before, side), shapes);

function area(shapes) {
  const region = wasm.region(points, shapes).outline;
  let twice = 0;
  for (let i = 0; i < region.length; i += 2) {
    const [a, b] = [2 * region[i], 2 * region[i + 1]];
    twice += points[a] * points[b + 1] - points[b] * points[a + 1];
  }
  return twice / 2;
}

test("loops give the same region in whichever order they are drawn", () => {
  for (const order of ["0123", "3210", "1302", "2031", "1023"]) {
    const shapes = [...order].map((rank) => corners(Number(rank))).reduce(traced, NO_SHAPES);
    expect([area(shapes), shapes.segments], order).toEqual([100 - 36 + 4 + 25, []]);
  }
});

test("an outline that is opened and closed again keeps its hole, among other polygons", () => {
  const shapes = { polygons: [[corners(3)], [corners(0), corners(1)]], segments: [] };
  const opened = parted(shapes, [[1, 0]]);
  expect([area(opened), opened.segments.length]).toEqual([36 + 25, 3]);
  expect(area(joined(points, opened, [0, 1]))).toBe(100 - 36 + 25);
});

test("a new loop never empties the overlap of two polygons", () => {
  const after = (polygons: number[][], ring: number[]) =>
    area(traced({ polygons: polygons.map((own) => [own]), segments: [] }, ring));
  const [outer, middle, inner] = [0, 1, 2].map(corners);
  expect(after([outer, middle], inner), "a hole in both").toBe(100 - 4);
  expect(after([outer, outer], inner), "a hole in twins").toBe(100 - 4);
  expect(after([outer, inner], [0, 1, 5, 4]), "a hole in one").toBe(100 - 16);
  expect(after([outer, inner], middle), "a hole round one").toBe(100 - 36 + 4);
  expect(after([middle, inner], outer), "an outline round both").toBe(100);
});

const feature = (id, kind, start, end = start + 1) => {
  const none = { start: 0, end: 0 };
  const bare = { id, properties: "{}", points: none, polygons: none, segments: none };
  return { ...bare, [kind]: { start, end } };
};

test("a shape keeps its feature through edits, and gives it to no other", () => {
  const shapes = { polygons: [[corners(1)], [corners(3)]], segments: [[0, 1]] };
  const [lake, farm] = [feature("lake", "polygons", 0), feature("farm", "polygons", 1)];
  const road = feature("road", "segments", 0);
  const before = { points, shapes, attributes: { features: [lake, farm, road] } };
  const after = (shapes, indexOf) => followed(before, { points, shapes }, indexOf).features;
  expect(after(traced(shapes, corners(2)))).toEqual([lake, farm, road]);
  expect(after(bent(shapes, [[4, 5]], 0))).toEqual([lake, farm, road]);
  expect(after(joined(points, shapes, [1, 2]))).toEqual([lake, farm, road]);
  expect(after(bent(shapes, [[0, 1]], 9))).toEqual([lake, farm, feature("road", "segments", 0, 2)]);
  expect(after(parted(shapes, [[0, 1]]))).toEqual([lake, farm]);
  const indexOf = (old) => (old < 6 ? undefined : old - 6);
  expect(after(renumbered(shapes, indexOf), indexOf)).toEqual([feature("farm", "polygons", 0)]);
});

test("heights, names, cells and ids follow their points", () => {
  const attributes = {
    heights: [1, null, 3],
    names: ["A", "B"],
    columns: [{ heading: "use", cells: ["a", "b", "c"] }],
    features: [feature("pair", "points", 0, 2), feature("last", "points", 2)],
    crs: "{}",
  };
  const [before, after] = [3, 3].map((count) => ({ points: new Float64Array(2 * count) }));
  expect(followed({ ...before, attributes }, after, (old) => [undefined, 2, 0][old])).toEqual({
    heights: [3, null, null],
    names: ["", "", "B"],
    columns: [{ heading: "use", cells: ["c", "", "b"] }],
    features: [feature("last", "points", 0), feature("pair", "points", 2)],
    crs: "{}",
  });
  expect(beyondLinks(attributes)).toHaveLength(4);
  expect(beyondLinks({ names: ["A"], heights: [null] })).toEqual([]);
});

test("a hole may lie across the border of two polygons", () => {
  const halves = { polygons: [[[0, 1, 2]], [[0, 2, 3]]], segments: [] };
  expect(area(traced(halves, corners(1)))).toBe(100 - 36);
});

test("segments that leave the region are counted, and those through points in it are not", () => {
  const outside = (...segments) => {
    const shapes = { polygons: [[corners(0), corners(2)]], segments };
    return wasm.region(points, shapes).strays;
  };
  expect(outside([0, 8], [4, 5], [1, 0])).toBe(0);
  expect(outside([8, 10])).toBe(1);
  expect(outside([0, 2], [12, 13], [2, 15])).toBe(3);
});

test("a second outline may share a side with the first", () => {
  expect(area([corners(0), [1, 12, 15, 2]].reduce(traced, NO_SHAPES))).toBe(100 + 75);
});

test("a ring closes over a lost corner, and two corners leave a segment", () => {
  const shapes = {
    polygons: [[[0, 1, 2, 3]], [[2, 4, 5]]],
    segments: [
      [2, 6],
      [5, 6],
    ],
  };
  expect(renumbered(shapes, (old) => (old === 2 ? undefined : old - Number(old > 2)))).toEqual({
    polygons: [[[0, 1, 2]]],
    segments: [
      [4, 5],
      [3, 4],
    ],
  });
});

test("a piece of a side is known as that side", () => {
  const shapes = {
    polygons: [],
    segments: [
      [0, 2],
      [0, 1],
    ],
  };
  expect(sidesAlong(points, shapes, [4, 8])).toEqual([[0, 2]]);
  expect(sidesAlong(points, shapes, [4, 5])).toEqual([]);
});

test("shapes follow their points through an edit of the list", () => {
  const ringAfter = (...after: number[]) => {
    const indexOf = relisting(Float64Array.from(square(0, 0, 1)), Float64Array.from(after));
    const shapes = { polygons: [[corners(0)]], segments: [] };
    return indexOf ? renumbered(shapes, indexOf).polygons.flat(2) : [];
  };
  expect(ringAfter(0, 1, 1, 1, 1, 0, 0, 0)).toEqual([3, 2, 1, 0]);
  expect(ringAfter(...square(5, 5, 3))).toEqual([0, 1, 2, 3]);
  expect(ringAfter(0, 0, 1, 1, 0, 1)).toEqual([0, 1, 2]);
  expect(ringAfter(7, 7, 0, 0, 2, 0, 1, 1, 0, 1)).toEqual([1, 2, 3, 4]);
  expect(ringAfter(7, 7, 0, -1, 1, 0, 1, 1, 0, 1)).toEqual([1, 2, 3, 4]);
  expect(ringAfter(...square(5, 5, 3), 9, 9)).toEqual([]);
});
