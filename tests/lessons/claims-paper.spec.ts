// What the lessons on the paper's figures say about their examples, checked by brute force.

import { expect, test } from "@playwright/test";
import { randomLcg } from "d3-random";
import { solutionOf } from "../../www/base/values.ts";
import { caseNamed, readPoints } from "../support/cases.js";
import { nameOf, Plane, sum, without } from "./by-hand.ts";
import { edgesAt, edgesOf, examine, pageOf, valuesOf, wasm } from "./course.ts";

const figure = (value: number) => value.toFixed(2);

/** Near-regular polygons, on which diagonals are close in length and the LP is at its weakest. */
function convexPolygons(corners: number, count: number) {
  const random = randomLcg(corners);
  return Array.from({ length: count }, () => {
    const [jitter, height] = [0.9 * random(), 60 + 40 * random()];
    const angle = (corner: number) => (2 * Math.PI * (corner + jitter * random())) / corners;
    return Array.from({ length: corners }, (_, corner) => angle(corner)).flatMap((turn) => [
      100 * Math.cos(turn),
      height * Math.sin(turn),
    ]);
  });
}

test.describe("polygons and facets", () => {
  test("the thirds break a hexagon's cut alone, and that cut removes them", async () => {
    const { plane, study, x, cut, lp, support, says, right } = await pageOf("polygons", 2);
    expect(study.frame("polygon")).toBe(study.frame("stuck"));
    const stuck = x("stuck");
    const thirds = [1 / 3, 2 / 3, 1].flatMap((value) => edgesAt(stuck, value));
    expect(thirds.sort()).toEqual(support("stuck"));
    expect(plane.broken(stuck)).toEqual(["polygon"]);
    const corners = [...new Set(study.cut("polygon").edges.flat())];
    expect([corners.length, plane.hull(corners).length]).toEqual([6, 6]);
    expect(cut("polygon").sort()).toEqual(plane.diagonals(corners));
    expect(sum(cut("polygon").map((edge) => stuck.get(edge) ?? 0))).toBeCloseTo(10 / 3);
    expect(says).toContain("add up to 3 1/3");
    const sizes = plane.triangulations(cut("polygon")).map(({ length }) => String(length));
    expect([...new Set(sizes)]).toEqual([right]);
    expect(edgesAt(x("root"), 1)).toEqual(plane.triangulations()[0]);
    expect(says).toContain(`from ${figure(lp("stuck"))} to ${figure(lp("root"))}`);
  });

  test("with all four families, a hexagon's LP ends in a triangulation", async () => {
    const { source } = await pageOf("polygons", 3);
    for (const points of [source.example.points, ...convexPolygons(6, 300)]) {
      const { plane, x } = examine({ ...source.example, points });
      expect(edgesAt(x("root"), 1)).toEqual(plane.triangulations()[0]);
    }
  });

  test("the heptagon obeys every cut, and stays below the lightest", async () => {
    const { revealed, says, right } = await pageOf("polygons", 3);
    const { plane, x, lp, support } = examine(revealed);
    const lightest = plane.weight(plane.triangulations()[0]);
    expect([plane.indices.length, plane.hull().length].map(String)).toEqual([right, right]);
    expect(plane.broken(x("stuck"))).toEqual([]);
    expect(lp("stuck")).toBeLessThan(lightest - 0.5);
    expect(says).toContain(`${without(support("stuck"), edgesAt(x("stuck"), 1)).length} edges are`);
    expect(says).toContain(`${figure(lp("stuck"))}, which is less than any triangulation`);
  });

  test("2-5 blocks one polygon, and nothing blocks the other", async () => {
    const { plane, study, right } = await pageOf("facets", 1);
    const facet = (corners: number[]) =>
      wasm.facet(study.problem.points, Uint32Array.from(corners));
    const diagonals = plane.diagonals([0, 1, 3, 4]);
    expect(diagonals).toEqual(["0-3", "1-4"]);
    const crossed = ["0-2", "2-5", "3-5"].map((edge) => plane.crossing(edge, diagonals));
    expect(crossed).toEqual([["1-4"], diagonals, ["1-4"]]);
    expect(edgesOf(facet([0, 1, 3, 4]).blockers)).toEqual(["2-5"]);
    expect(right).toBe("2–5");

    expect(plane.diagonals([0, 1, 2, 4])).toEqual(["0-2", "1-4"]);
    expect(plane.crossing("0-2")).toEqual(["1-3", "1-4", "1-5"]);
    expect(plane.hull()).not.toContain("2-4");
    expect([plane.blockers([0, 1, 2, 4]), facet([0, 1, 2, 4]).facet]).toEqual([[], true]);
    expect((await pageOf("facets", 2)).right).toBe("Yes");
  });
});

test.describe("branching", () => {
  test("the ellipse ends in thirds that obey every cut, and rounding misleads", async () => {
    const { plane, x, lp, says } = await pageOf("branching", 1);
    expect(plane.points).toEqual(readPoints(caseNamed("ellipse-8-thirds").path));
    expect([2 / 3, 1 / 3].map((value) => edgesAt(x("root"), value).length)).toEqual([4, 7]);
    expect(says).toContain("4 diagonals at 2/3 and 7 at 1/3");
    expect(plane.broken(x("root"))).toEqual([]);
    expect(lp("root")).toBeCloseTo(4720.53495, 4);
    expect(without(edgesAt(x("root"), 2 / 3), plane.triangulations()[0])).toContain("3-5");
    expect(says).toContain("3–5 was at 2/3");
  });

  test("one branch holds the lightest, and the other is pruned by it", async () => {
    const { plane, study, x, lp, says } = await pageOf("branching", 2);
    const { step } = study.frame("branch");
    const edge = step.type === "branch" ? nameOf(...step.edge) : "";
    const all = plane.triangulations();
    expect(without([edge], edgesAt(x("root"), 1))).toEqual([edge]);
    expect(says).toContain(`either uses ${edge.replace("-", "–")} or`);
    expect(all[0]).toContain(edge);
    expect(edgesAt(x("with"), 1)).toEqual(all[0]);
    expect(lp("with")).toBeLessThan(study.frame("branch").step.best - 1);
    expect(study.frame("with").index).toBeLessThan(study.frame("without").index);

    const others = all.filter((edges) => !edges.includes(edge));
    expect(lp("without")).toBeGreaterThan(lp("with") + 1);
    expect(lp("without")).toBeLessThan(plane.weight(others[0]) + 1e-6);
    expect(solutionOf(study.frame("end").step)).toMatchObject({
      status: "optimal",
      stats: { nodes: 3 },
    });
    const last = (await pageOf("branching", 3)).says;
    expect(last).toContain(`the LP weighs ${figure(lp("without"))}`);
    expect(last).toContain(`so far, weighs ${figure(plane.weight(all[0]))}`);
    expect(last).toContain(`${figure(plane.weight(all[0]))} is proven`);
  });
});

test.describe("triangles", () => {
  test("the two triangles lie left and right of the thick edge", async () => {
    const { plane } = await pageOf("triangles", 1);
    const left = (index: number) => plane.points[index][0] < plane.points[2][0];
    expect([plane.turn(6, 2, 4), plane.turn(6, 2, 0), left(4), left(0)]).toEqual([
      1,
      -1,
      true,
      false,
    ]);
  });

  test("the triangle model settles the ellipse, and any convex polygon, in one round", async () => {
    const { revealed, lp, says, right } = await pageOf("triangles", 2);
    expect(says).toContain(`lower bound of ${figure(lp("root"))}`);
    expect(says).toContain(`of weight ${figure(caseNamed("ellipse-8-thirds").weight)}`);
    for (const points of [revealed.points, ...convexPolygons(7, 50), ...convexPolygons(8, 20)]) {
      const { plane, study, x } = examine({ ...revealed, points });
      expect(edgesAt(x("first-round"), 1)).toEqual(plane.triangulations()[0]);
      const { stats } = solutionOf(study.frame("end").step);
      expect(stats).toMatchObject({ rounds: Number(right), cuts: 0, nodes: 1 });
    }
  });

  test("the wheel's LP goes round twice at 1/2, and one branch mends it", async () => {
    const { plane, study, x, lp, says } = await pageOf("triangles", 3);
    const wheel = caseNamed("wheel-13");
    const scaled = readPoints(wheel.path).flatMap((point) => point.map((value) => 1000 * value));
    expect(plane.points.flat()).toEqual(scaled.map((value) => expect.closeTo(value, 2)));
    const corners = plane.indices.slice(0, 13);
    const laps = corners.flatMap((corner) => [
      nameOf(corner, 13),
      nameOf(corner, (corner + 2) % 13),
    ]);
    expect(edgesAt(x("first-round"), 1 / 2)).toEqual(laps.sort());
    expect(lp("first-round")).toBeCloseTo(18763.61, 1);
    expect(says).toContain(`all 26 blue edges at 1/2, it weighs ${figure(lp("first-round"))}`);
    expect(says).toContain(`at ${figure(1000 * wheel.weight)}`);
    const spokes = edgesOf(study.triangulation("lightest").edges).filter((e) => e.endsWith("-13"));
    expect(spokes.length === 6 || spokes.length === 7).toBe(true);
    expect(solutionOf(study.frame("end").step)).toMatchObject({
      status: "optimal",
      stats: { nodes: 3 },
    });
  });
});

test.describe("packing", () => {
  test("the 1s are in the lightest, the 0s are not, and five halves remain", async () => {
    const { plane, study, says } = await pageOf("packing", 2);
    const [x, [lightest]] = [
      valuesOf(wasm.packing(study.problem.points).x),
      plane.triangulations(),
    ];
    expect(edgesAt(x, 1 / 2)).toEqual(["0-2", "0-6", "1-5", "1-6", "2-5"]);
    expect([...edgesAt(x, 1), "1-5", "1-6"].sort()).toEqual(lightest);
    expect(says).toContain(`the ${lightest.length - 2} edges at 1`);
    expect(says).toContain("Only the 5 blue ones");
    expect((await pageOf("packing", 1)).says).toContain(`earns ${lightest.length} × U`);
  });

  test("on the grid, the full U settles only the hull", async () => {
    const { plane, study, says } = await pageOf("packing", 3);
    expect(plane.points).toEqual(readPoints(caseNamed("triangular-grid").path));
    const x = valuesOf(wasm.packing(study.problem.points).x);
    expect(edgesAt(x, 1)).toEqual(plane.hull().sort());
    expect(edgesAt(x, 1 / 2)).toEqual(plane.diagonals());
    expect(says).toContain(`has ${plane.edges.length} edges`);
  });

  test("twice the shortest edge, and any U near it, gives the grid's lightest", async () => {
    const { plane, study, says } = await pageOf("packing", 4);
    expect(plane.length(plane.edges[0])).toBe(2);
    expect(says).toContain("has length 2.");
    expect(says).toContain("The 45 edges at 1");
    for (const limit of [3.9, 4, 4.1]) {
      const x = valuesOf(wasm.packing(study.problem.points, limit).x);
      expect(edgesAt(x, 1 / 2)).toEqual([]);
      // No 45 edges weigh less than the 45 shortest.
      expect(edgesAt(x, 1)).toEqual(plane.edges.slice(0, 45).sort());
      expect(edgesAt(x, 1)).toEqual(plane.greedy().sort());
    }
  });

  test("under U = 110, the hexagon loses its lightest triangulation", async () => {
    const { source, study, says } = await pageOf("packing", 5);
    const plane = new Plane(source.example.points);
    const all = plane.triangulations();
    const longest = (edges: string[]) => Math.max(...edges.map((edge) => plane.length(edge)));
    const [allowed] = all.filter((edges) => longest(edges) < 110);
    expect(solutionOf(study.frame("end").step).status).toBe("restricted");
    expect(all[0].filter((edge) => plane.length(edge) > 110)).toEqual(["0-3"]);
    expect(says).toContain(`it is ${figure(Math.min(...all.map(longest)))}`);
    expect(says).toContain(`remains weighs ${figure(plane.weight(allowed))}`);
    expect(says).toContain(`weighs only ${figure(plane.weight(all[0]))}`);
  });
});
