// What the lessons say about search trees and large sets, checked by brute force.

import { expect, test } from "@playwright/test";
import { solutionOf } from "../../www/base/values.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import type { NamedTree } from "../../www/panels/drawn-tree.ts";
import { endsOf, nameOf, type Plane, without } from "./by-hand.ts";
import { edgesAt, edgesOf, pageOf, plain, wasm } from "./course.ts";

const figure = (value: number) => value.toFixed(2);

/** Each node of a drawn tree, with the triangulations that its decisions allow, lightest first. */
function branches(plane: Plane, { nodes }: NamedTree) {
  const all = plane.triangulations();
  function allowed(node: (typeof nodes)[number]): string[][] {
    const parent = nodes.find(({ place }) => place.join() === node.parent?.join());
    if (!parent) return all;
    const [edge, side] = plain(node.decision).replace("–", "-").split(" ");
    return allowed(parent).filter((edges) => edges.includes(edge) === (side === "in"));
  }
  return nodes.map((node) => ({ ...node, name: plain(node.decision), allowed: allowed(node) }));
}

/** Every figure and ending in a finished tree is true of the triangulations in its branch. */
function expectSound(plane: Plane, tree: NamedTree) {
  const least = plane.weight(plane.triangulations()[0]);
  for (const { ending, bound, allowed } of branches(plane, tree)) {
    if (ending === "infeasible") expect(allowed).toEqual([]);
    // An LP can be feasible in a branch that holds no triangulation.
    if (allowed.length === 0 && ending !== "integral") continue;
    expect(Number(bound)).toBeLessThan(plane.weight(allowed[0]) + 0.005);
    if (ending === "integral") expect(bound).toBe(figure(plane.weight(allowed[0])));
    if (ending === "bound") expect(Number(bound)).toBeGreaterThan(least);
  }
  expect([tree.bound, tree.best]).toEqual([figure(least), figure(least)]);
}

test.describe("branching", () => {
  test("an LP in halves is pruned, two branches down", async () => {
    const { plane, x, lp, reveal, says } = await pageOf("branching", 4);
    const least = plane.weight(plane.triangulations()[0]);
    expect(plane.hull()).toHaveLength(7);
    expect(lp("pruned")).toBeGreaterThan(least + 1);
    const halves = edgesAt(x("pruned"), 1 / 2).length;
    expect(says).toContain(`${halves} edges at 1/2, and weighs ${figure(lp("pruned"))}`);
    expect(says).toContain(`The incumbent weighs ${figure(least)}`);
    const [tree] = reveal?.trees ?? [];
    expect(tree.nodes.find(({ bound }) => bound === figure(lp("pruned")))).toMatchObject({
      ending: "bound",
      place: [expect.anything(), 2],
    });
    expectSound(plane, tree);
  });

  test("with the long diagonals out no x is left, and that tree has all three endings", async () => {
    const { plane, source, says, right } = await pageOf("branching", 5);
    const [dashed, blue] = (source.marks ?? []).map((mark) =>
      "edges" in mark ? mark.edges.split(" ") : [],
    );
    expect([...dashed, ...blue].sort()).toEqual(plane.diagonals());
    // In a ring, the crossing pairs count each edge twice.
    expect(blue.map((edge) => plane.crossing(edge, blue).length)).toEqual(Array(7).fill(2));
    expect(right).toBe("3 1/2");
    expect(says).toContain("must add up to 4.");
    const [tree] = (await pageOf("branching", 6)).view.trees ?? [];
    const outs = branches(plane, tree).filter(({ name }) => name.endsWith("out"));
    expect(outs.map(({ name }) => name.slice(0, 3).replace("–", "-")).sort()).toEqual(dashed);
    expect(outs.at(-1)).toMatchObject({ ending: "infeasible", place: [expect.anything(), 7] });
    expect(new Set(tree.nodes.map(({ ending }) => ending))).toEqual(
      new Set(["branched", "integral", "bound", "infeasible"]),
    );
    expectSound(plane, tree);
  });
});

test.describe("search", () => {
  const waiting = ({ nodes }: NamedTree) =>
    nodes.filter(({ ending }) => ending === "waiting").map(({ decision }) => plain(decision));
  const atTurn = ({ nodes }: NamedTree, turn: number) => nodes.find((node) => node.turn === turn);

  test("the two orders agree for two turns, and part at the third", async () => {
    const { plane, view, reveal, lp, says, right } = await pageOf("search", 1);
    const [[left, other], [best, deep]] = [view.trees ?? [], reveal?.trees ?? []];
    expect([waiting(left), waiting(other)]).toEqual(
      Array(2).fill(["2–5 out", "2–7 out", "2–7 in"]),
    );
    expect(right).toBe("2–5 out, at the top");
    expect(lp("root")).toBeLessThan(lp("with"));
    const least = figure(plane.weight(plane.triangulations()[0]));
    expect(atTurn(best, 3)).toMatchObject({ ending: "integral", bound: least });
    expect(says).toContain(`triangulation of weight ${least}`);
    expect(waiting(deep)).toEqual(["2–5 out", "2–7 out"]);
  });

  test("depth-first's bound stays at the root's while best-bound finishes", async () => {
    const { view, reveal, lp, says, right } = await pageOf("search", 2);
    const [[best, early], [, late]] = [view.trees ?? [], reveal?.trees ?? []];
    expect(waiting(best)).toEqual([]);
    expect(says).toContain(`After ${best.nodes.length} turns`);
    expect([early.bound, late.bound].map((bound) => `Still ${bound}`)).toEqual([right, right]);
    expect(right).toContain(figure(lp("root")));
    expect(waiting(late)).toEqual(["2–5 out"]);
  });

  test("both trees are sound, and differ in what becomes of one LP", async () => {
    const { plane, view } = await pageOf("search", 3);
    const trees = view.trees ?? [];
    expect(trees.map(({ nodes }) => nodes.length)).toEqual([5, 11]);
    for (const tree of trees) expectSound(plane, tree);
    const [best, deep] = trees.map((tree) =>
      branches(plane, tree).find(({ name }) => name === "2–7 out"),
    );
    expect([best?.ending, deep?.ending, best?.bound]).toEqual(["bound", "branched", deep?.bound]);
  });
});

test.describe("million", () => {
  const BASE_ANGLE = (39 * Math.PI) / 180;

  /** The points in an edge's two triangles, and the sides that they are on. */
  function inDiamond(plane: Plane, edge: string) {
    const [a, b] = endsOf(edge);
    const inside = plane.indices.filter(
      (c) => Math.max(plane.angle(a, nameOf(b, c)), plane.angle(b, nameOf(a, c))) < BASE_ANGLE,
    );
    return { inside, sides: new Set(inside.map((c) => plane.turn(a, b, c))).size };
  }

  const survivors = (plane: Plane) =>
    plane.diagonals().filter((edge) => inDiamond(plane, edge).sides < 2);

  test("6-8 has a point in both triangles, and 1-3 in one", async () => {
    const { plane, says, right } = await pageOf("million", 1);
    expect(inDiamond(plane, "6-8")).toEqual({ inside: [5, 9], sides: 2 });
    expect(inDiamond(plane, "1-3")).toEqual({ inside: [2], sides: 1 });
    expect(right).toBe("6–8");
    expect(says).toContain(`leaves ${survivors(plane).length} of ${plane.diagonals().length}`);
  });

  test("1-3 lies between one pair of triangles, and the skeleton is in the lightest", async () => {
    const { plane, study, says } = await pageOf("million", 2);
    const left = [...survivors(plane), ...plane.hull()];
    const isEmpty = (a: number, b: number, c: number) =>
      plane.indices.every(
        (p) => Math.abs(plane.turn(a, b, p) + plane.turn(b, c, p) + plane.turn(c, a, p)) < 3,
      );
    const tips = plane.indices.filter(
      (c) => left.includes(nameOf(1, c)) && left.includes(nameOf(3, c)) && isEmpty(1, 3, c),
    );
    expect(tips).toEqual([0, 2]);
    expect(plane.cross("0-2", "1-3") && plane.length("0-2") < plane.length("1-3")).toBe(true);
    const [, { fixed, open }] = study.frame("lmt").reductions;
    const [lightest] = plane.triangulations();
    expect(without(edgesOf(fixed), lightest)).toEqual([]);
    expect(without(lightest, [...edgesOf(fixed), ...edgesOf(open)])).toEqual(plane.hull().sort());
    expect(says).toContain(`${fixed.length / 2} edges here, with just ${open.length / 2} left`);
  });

  test("the face is a convex pentagon, which is filled without an LP", async () => {
    const { plane, study, right } = await pageOf("million", 3);
    const boundary = study.frame("split").split?.boundary ?? [];
    const corners = [...new Set(boundary)];
    expect(edgesOf(boundary)).toEqual(plane.hull(corners).sort());
    expect([edgesOf(boundary).includes("2-4"), corners.length, right]).toEqual([true, 5, "3"]);
    const { edges, stats } = solutionOf(study.frame("end").step);
    expect([edgesOf(edges), stats.rounds]).toEqual([plane.triangulations()[0], 0]);
  });

  test("a crowd keeps under a dozen edges a point, and needs no LP", async () => {
    const { study, right } = await pageOf("million", 4);
    expect([solutionOf(study.frame("end").step).stats.rounds, right]).toEqual([0, "None"]);
    for (const points of [study.problem.points, generate("uniform", 10_000)]) {
      const run = new wasm.Run(points, { method: "fast" });
      const [, diamond] = [run.step(), run.step()];
      run.free();
      expect(diamond).toMatchObject({ kind: "diamond" });
      expect(diamond.open.length / points.length).toBeLessThan(12);
    }
  });
});
