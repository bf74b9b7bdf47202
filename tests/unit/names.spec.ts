import { expect, test } from "@playwright/test";
import loadHighs from "highs";
import { loadWasm } from "../../npm/load.js";
import { edgeName, pointName, subscriptOf } from "../../www/base/format.ts";
import { labelOf, namesToShow, withNames } from "../../www/base/names.ts";
import { fitView } from "../../www/base/view.ts";
import { flatten } from "../../www/draw/flatten.ts";
import { namedProgram } from "../../www/features/files/named-program.ts";
import { sample } from "./runs.ts";

test("names take the place of points and edges, and of no other number", () => {
  const text = `${edgeName([2, 0])}, ${edgeName([1, 3])} and ${pointName(2)} make 2 in x${subscriptOf([2, 1])}`;
  expect(withNames(text, ["A", "", "$&"])).toBe(`A–$&, ${edgeName([1, 3])} and $& make 2 in x1,$&`);
  expect(withNames(text, [])).toBe(`${edgeName([0, 2])}, ${edgeName([1, 3])} and 2 make 2 in x1,2`);
});

test("a name is never taken for a point, however often a text is named", () => {
  const names = namesToShow(["1", edgeName([0, 1]), pointName(0), "two\nlines"]);
  const once = withNames(`${edgeName([0, 1])}; ${pointName(2)}; ${pointName(3)}`, names);
  expect(once).toBe("1–0 – 1; 0; two lines");
  expect(withNames(once, names)).toBe(once);
});

test("points that share a name, or its start, can be told apart", () => {
  const station = "Weather station on the north ridge";
  const names = namesToShow(["Bern", "Bern", `${station} 1`, `${station} 2`, "👩‍🔬".repeat(40)]);
  const labels = names.map((_, point) => labelOf(point, names, 10));
  expect(labels.slice(0, 4)).toEqual(["Bern #0", "Bern #1", "Weathe…e 1", "Weathe…e 2"]);
  expect(namesToShow(["2", "3"], 3)).toEqual(["2 #0", "3"]);
  const towns = [
    "Oslo",
    "Bergen",
    "Berlin",
    "Station 1",
    "Station 11",
    "Kristiansand",
    "Kristiansund",
  ];
  expect(towns.map((_, point) => labelOf(point, towns, 4)).join(" ")).toBe(
    "Oslo Berg Berl Sta1 Sta11 Kristi…and Kristi…und",
  );
  expect(labels[4]).toBe(`${"👩‍🔬".repeat(6)}…${"👩‍🔬".repeat(3)}`);
});

test("short names go on their points and long ones beside them, all in view and apart", () => {
  const names = Array.from({ length: 16 }, (_, point) =>
    point < 4 ? "ABCD"[point] : `Village number ${point}`,
  );
  const layers = [{ kind: "points", look: "numbered", paint: "ink" }];
  const view = fitView(sample.points, 900, 600);
  const texts = flatten({ points: sample.points, names, layers }, view).filter(
    ({ kind }) => kind === "text",
  );
  expect(texts.map(({ text }) => text).sort()).toEqual(names.toSorted());
  const reach = ({ text, size }) => 0.27 * size * text.length;
  for (const one of texts) {
    expect(Math.min(one.x, view.width - one.x)).toBeGreaterThan(reach(one));
    const isOver = (other) =>
      Math.abs(one.x - other.x) < reach(one) + reach(other) && Math.abs(one.y - other.y) < one.size;
    expect(texts.filter(isOver)).toEqual([one]);
  }
});

test("an LP file with any names has the same optimum for HiGHS", async () => {
  const run = new (await loadWasm()).Run(sample.points, { method: "paper", skeleton: "none" });
  let step = run.step();
  while (step.type !== "round") step = run.step();
  const names = namesToShow(["A", "Oslo", "Oslo", "7", "a+b\nEnd", "Zürich", "e1", "x_1_2"]);
  const text = namedProgram(new TextDecoder().decode(run.linearProgram()), names);
  expect(text).toMatch(/ x_A_e1\b/);
  expect(text).toContain("\\ Point 4 is a+b End.\n\\ Point 5 is Zürich.\n");
  expect((await loadHighs()).solve(text).ObjectiveValue).toBeCloseTo(step.bound, 6);
});
