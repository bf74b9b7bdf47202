// What the first lessons say about their examples, checked by brute force.

import { expect, test } from "@playwright/test";
import { subsets, without } from "./by-hand.ts";
import { edgesAt, edgesOf, examine, pageOf } from "./course.ts";

const figure = (value: number) => value.toFixed(2);

test.describe("lightest", () => {
  test("every triangulation has the same hull and edge count", async () => {
    const { plane, study, says, right } = await pageOf("lightest", 1);
    const all = plane.triangulations();
    expect([...new Set(all.map(({ length }) => length))]).toEqual([14]);
    expect(all.flatMap((edges) => without(plane.hull(), edges))).toEqual([]);
    expect(right).toBe("Always 14");
    expect(says).toContain(`The outer ${plane.hull().length},`);
    expect(says).toContain(`which ${14 - plane.hull().length} go inside`);
    const delaunay = edgesOf(study.triangulation("delaunay").edges);
    expect(says).toContain(`weighs ${figure(plane.weight(delaunay))}`);
  });

  test("of the three flips only 1-7 helps, and it gives the lightest", async () => {
    const { plane, study, says, right } = await pageOf("lightest", 2);
    const [all, delaunay] = [
      plane.triangulations(),
      edgesOf(study.triangulation("delaunay").edges),
    ];
    const flipped = (edge: string) =>
      all.filter((other) => without(delaunay, other).join() === edge).flat();
    const swaps = ["0-7", "1-7", "5-7"].map((edge) => [edge, ...without(flipped(edge), delaunay)]);
    expect(swaps.map(([, next]) => next)).toEqual(["1-6", "0-2", "4-6"]);
    expect(swaps.map(([a, b]) => plane.length(b) < plane.length(a))).toEqual([false, true, false]);
    expect(flipped("1-7")).toEqual(all[0]);
    expect(right).toBe("1–7");
    expect(says).toContain(`1–6, of length ${plane.length("1-6").toFixed(1)}`);
    expect(says).toContain(`${figure(plane.weight(delaunay))} to ${figure(plane.weight(all[0]))}`);
  });

  test("greedy takes 3-6, is forced to 0-3, and no flip mends it", async () => {
    const { plane, says } = await pageOf("lightest", 3);
    const [all, greedy] = [plane.triangulations(), plane.greedy()];
    const before = greedy.filter((edge) => plane.length(edge) < plane.length("3-6"));
    expect(without(before, plane.hull())).toEqual(["0-2", "3-7", "4-7", "5-7", "6-7"]);
    expect(without(greedy, before)).toEqual(["0-3", "3-6"]);
    expect(plane.length("0-7") - plane.length("3-6")).toBeGreaterThan(0);
    expect(plane.length("0-7") - plane.length("3-6")).toBeLessThan(0.5);
    expect(without(all[0], greedy)).toEqual(["0-7", "2-7"]);
    const flips = all.filter((other) => without(greedy, other).length === 1);
    expect(Math.min(...flips.map((edges) => plane.weight(edges)))).toBeGreaterThan(
      plane.weight(greedy),
    );
    expect(says).toContain(
      `${figure(plane.weight(greedy))}, against ${figure(plane.weight(all[0]))}`,
    );
  });

  test("the run ends on the lightest", async () => {
    const { plane, study, says } = await pageOf("lightest", 4);
    const [lightest] = plane.triangulations();
    expect(edgesOf(study.frame("end").bestEdges)).toEqual(lightest);
    expect(says).toContain(`at ${figure(plane.weight(lightest))}`);
  });
});

test.describe("relaxation", () => {
  test("a pentagon's diagonals cross in a ring, with room for two", async () => {
    const { plane, right } = await pageOf("relaxation", 1);
    const diagonals = plane.diagonals();
    expect(diagonals).toEqual(["0-2", "0-3", "1-3", "1-4", "2-4"]);
    expect(diagonals.map((edge) => plane.crossing(edge).length)).toEqual([2, 2, 2, 2, 2]);
    const sets = plane.triangulations(diagonals);
    expect([...new Set(sets.map(({ length }) => String(length)))]).toEqual([right]);
    expect(sets).toContainEqual(["0-2", "0-3"]);
  });

  test("the edges at 1 are a triangulation, which uses neither of a crossing pair", async () => {
    const { plane, says } = await pageOf("relaxation", 2);
    expect(plane.triangulations(plane.diagonals())).toContainEqual(["0-2", "2-4", "2-5"]);
    expect([plane.cross("1-3", "2-4"), plane.cross("1-4", "3-5")]).toEqual([true, true]);
    expect(says).toContain("must add up to 3.");
  });

  test("the first LP takes the shortest diagonals, and the last has six halves", async () => {
    const { plane, study, x, support, says } = await pageOf("relaxation", 3);
    const shortest = plane.edges.filter((edge) => plane.diagonals().includes(edge)).slice(0, 3);
    expect(without(support("first-round"), plane.hull())).toEqual(shortest.sort());
    expect(plane.broken(x("first-round"))).toContain("crossing");
    expect(without(support("stuck"), plane.hull())).toEqual(edgesAt(x("stuck"), 1 / 2));
    expect(plane.broken(x("stuck"))).not.toContain("crossing");
    const rounds = study.frames.slice(0, study.frame("stuck").index + 1);
    const count = rounds.filter(({ step }) => step.type === "round").length;
    expect(says).toContain(`After ${count} rounds, the LP uses 6 diagonals at 1/2`);
  });

  test("the halves weigh less than any triangulation", async () => {
    const { plane, lp, says, right } = await pageOf("relaxation", 4);
    const lightest = plane.weight(plane.triangulations()[0]);
    expect(lp("stuck")).toBeLessThan(lightest - 1);
    expect(right).toBe(`It weighs at least ${figure(lp("stuck"))}`);
    expect(says).toContain(`weighs ${figure(lightest)}`);
  });
});

test.describe("skeleton", () => {
  const BETA = 1.18;

  test("counts the candidates, and how many are used", async () => {
    const { plane, says } = await pageOf("skeleton", 1);
    expect(says).toContain(`12 points give ${plane.diagonals().length} possible edges`);
    expect(says).toContain(`uses ${plane.greedy().length - plane.hull().length} of them`);
  });

  test("2-3 passes, and 7-9 fails by point 6 but is in the lightest", async () => {
    const { plane, source, right } = await pageOf("skeleton", 2);
    expect([plane.inDiscs("2-3", BETA), plane.inDiscs("7-9", BETA)]).toEqual([[], [6]]);
    expect(right).toBe("2–3");
    // Twelve points have too many triangulations to list, so a run with no skeleton stands in.
    const { study } = examine({
      ...source.example,
      settings: { method: "triangles", skeleton: "none" },
    });
    expect(edgesOf(study.frame("end").bestEdges)).toEqual(expect.arrayContaining(["2-3", "7-9"]));
  });

  test("the walls rule out what crosses them, and part the rest into faces", async () => {
    const { plane, study, says } = await pageOf("skeleton", 4);
    const walls = plane.diagonals().filter((edge) => plane.inDiscs(edge, BETA).length === 0);
    expect(edgesOf(study.frame("reduction").reductions[0].fixed)).toEqual(walls);
    expect(plane.crossing("3-8", walls)).toHaveLength(1);
    const open = without(plane.diagonals(), walls).filter((e) => !plane.crossing(e, walls).length);
    // The walls and the hull are connected, so Euler's formula counts the regions between them.
    const fixed = [...walls, ...plane.hull()];
    const isClosed = (corners: number[]) => without(plane.within(corners), fixed).length === 0;
    const triangles = subsets(plane.indices).filter((set) => set.length === 3 && isClosed(set));
    const faces = fixed.length - plane.indices.length + 1 - triangles.length;
    expect(says).toContain(`these ${walls.length} solid edges`);
    expect(says).toContain(`only the ${open.length} thin`);
    expect(says).toContain(`into ${faces} shaded faces`);
  });
});

test.describe("cuts", () => {
  test("the first LP is stuck in halves that obey every crossing rule", async () => {
    const { plane, x, says } = await pageOf("cuts", 1);
    expect(plane.broken(x("stuck"))).not.toContain("crossing");
    expect(says).toContain(`with ${edgesAt(x("stuck"), 1 / 2).length} edges at 1/2`);
  });

  test("the clique is three halves that all cross", async () => {
    const { plane, x, cut, says } = await pageOf("cuts", 2);
    const edges = cut("clique");
    expect(edges.map((edge) => plane.crossing(edge, edges).length)).toEqual([2, 2, 2]);
    expect(without(edges, edgesAt(x("clique"), 1 / 2))).toEqual([]);
    expect(says).toContain("add up to 1 1/2");
  });

  test("the cycle is a ring of five halves, where no clique is broken", async () => {
    const { plane, x, cut, says } = await pageOf("cuts", 3);
    const ring = cut("odd-cycle");
    const neighbours = ring.map((_, i) => [ring[(i + 1) % 5], ring[(i + 4) % 5]].sort());
    expect(ring.map((edge) => plane.crossing(edge, ring))).toEqual(neighbours);
    expect(without(ring, edgesAt(x("odd-cycle"), 1 / 2))).toEqual([]);
    expect(plane.broken(x("odd-cycle"))).not.toContain("clique");
    expect(says).toContain("add up to 2 1/2");
  });

  test("6-7 is a long half that only two unused edges cross", async () => {
    const { plane, x, cut, support, says } = await pageOf("cuts", 4);
    expect(cut("dominance").sort()).toEqual(["0-5", "1-5", "6-7"]);
    expect(plane.crossing("6-7")).toEqual(["0-5", "1-5"]);
    expect(plane.crossing("6-7", support("dominance"))).toEqual([]);
    const halves = edgesAt(x("dominance"), 1 / 2);
    expect(plane.edges.findLast((edge) => halves.includes(edge))).toBe("6-7");
    expect(says).toContain("6–7 is long, so it takes just 1/2");
  });

  for (const [number, family, extreme] of [
    [2, "clique", Math.max],
    [3, "odd-cycle", Math.max],
    [4, "dominance", Math.min],
  ] as const) {
    test(`the ${family} cut has the right limit, and lifts the LP to the lightest`, async () => {
      const { plane, x, cut, lp, says, right } = await pageOf("cuts", number);
      const [all, edges] = [plane.triangulations(), cut(family)];
      const used = all.map((chosen) => edges.length - without(edges, chosen).length);
      expect(right).toBe(String(extreme(...used)));
      expect(edgesAt(x("root"), 1)).toEqual(all[0]);
      expect(lp("root")).toBeGreaterThan(lp(family) + 1);
      expect(says).toContain(`from ${figure(lp(family))} to ${figure(plane.weight(all[0]))}`);
    });
  }
});
