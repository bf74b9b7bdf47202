// What the lessons on prices and rank cuts say, checked by brute force.

import { expect, test } from "@playwright/test";
import { solutionOf } from "../../www/base/values.ts";
import { dualBound, type PriceTable } from "../../www/features/lessons/price-table.ts";
import { nameOf, type Plane, sum, without } from "./by-hand.ts";
import { edgesAt, pageOf } from "./course.ts";

/** A triangulation's weight as the prices book it. */
function booked(prices: PriceTable, edges: string[]) {
  const { reduced } = dualBound(prices);
  const own = reduced.filter((_, index) => edges.includes(nameOf(...prices.edges[index].edge)));
  return prices.constant + prices.count * prices.countPrice + sum(prices.crossingPrices) + sum(own);
}

test.describe("prices", () => {
  test("the count's price changes no weight, and adds up to the first LP's", async () => {
    const { plane, support, reveal, says } = await pageOf("prices", 1);
    const prices = reveal?.prices as PriceTable;
    expect(without(support("first-round"), plane.hull())).toEqual(["0-2", "1-3"]);
    for (const edges of plane.triangulations()) {
      expect(booked(prices, edges)).toBeCloseTo(plane.weight(edges), 9);
    }
    const shortest = plane.weight([...plane.hull(), "0-2", "1-3"]);
    expect(dualBound(prices).bound).toBeCloseTo(shortest, 6);
    expect(says).toContain(`lower bound of ${Math.round(shortest)}.`);
  });

  test("no price gives more than the LP, and most give less", async () => {
    const { view, lp } = await pageOf("prices", 2);
    const bounds = Array.from(
      { length: 151 },
      (_, p) => dualBound(view.prices as PriceTable, p).bound,
    );
    expect(Math.max(...bounds)).toBeCloseTo(lp("first-round"), 6);
    expect(bounds.filter((bound) => bound < lp("first-round") - 1).length).toBeGreaterThan(100);
  });

  test("a crossing's price is the LP pane's, raises no weight, and lifts the sum to the lightest", async () => {
    const { plane, study, x, reveal, says } = await pageOf("prices", 3);
    const [prices, all] = [reveal?.prices as PriceTable, plane.triangulations()];
    expect([plane.cross("0-2", "1-3"), study.frame("root").round?.round]).toEqual([true, 2]);
    const [, crossing] = study.prices("root").faces[0].rows;
    expect(prices.crossingPrices).toEqual([crossing.price]);
    expect(crossing.price).toBeLessThan(-1);
    expect(says).toContain(`this one's is −${Math.round(-crossing.price)}.`);
    for (const edges of all) expect(booked(prices, edges)).toBeLessThan(plane.weight(edges) + 1e-9);
    expect(without(edgesAt(x("root"), 1), plane.hull())).toEqual(["0-2", "2-4"]);
    expect(dualBound(prices).bound).toBeCloseTo(plane.weight(all[0]), 6);
    expect(says).toContain(`risen to ${Math.round(plane.weight(all[0]))}.`);
  });

  test("a triangulation with 1-4 weighs at least its reduced cost more", async () => {
    const { plane, right } = await pageOf("prices", 4);
    const [bound, reduced] = (right.match(/\d+/g) ?? []).map(Number);
    const using = plane.triangulations().filter((edges) => edges.includes("1-4"));
    const extras = using.map((edges) => plane.weight(edges) - bound - reduced);
    expect(reduced).toBeGreaterThan(0);
    expect(Math.min(...extras)).toBeGreaterThan(-1e-3);
    expect(Math.max(...extras)).toBeGreaterThan(1);
  });
});

test.describe("rank", () => {
  const rankOf = (plane: Plane, edges: string[]) =>
    Math.max(...plane.triangulations(edges).map(({ length }) => length));

  test("the thirds obey the four families, and overfill a set of rank 3", async () => {
    const { plane, x, cut, lp, says, right } = await pageOf("rank", 1);
    const edges = cut("rank");
    expect(plane.broken(x("rank"))).toEqual([]);
    expect(lp("rank")).toBeCloseTo((await pageOf("branching", 1)).lp("root"), 6);
    expect(String(rankOf(plane, edges))).toBe(right);
    expect(sum(edges.map((edge) => x("rank").get(edge) ?? 0))).toBeCloseTo(10 / 3);
    expect(says).toContain(
      `these ${edges.length} diagonals, each with its x. They add up to 3 1/3`,
    );
    const fans = plane.indices.map((p) => edges.filter((e) => e.split("-").includes(String(p))));
    expect(Math.max(...fans.map(({ length }) => length))).toBe(3);
  });

  test("that one cut makes the LP the lightest triangulation", async () => {
    const { plane, study, x } = await pageOf("rank", 2);
    expect(study.frame("root").index).toBe(study.frame("rank").index + 1);
    expect(study.frame("rank").round?.cuts).toHaveLength(1);
    expect(edgesAt(x("root"), 1)).toEqual(plane.triangulations()[0]);
  });

  test("the ring takes many, each with its true rank, and no branch", async () => {
    const { plane, study, says } = await pageOf("rank", 3);
    const cuts = study.frames
      .flatMap(({ step }) => (step.type === "round" ? step.cuts : []))
      .filter(({ kind }) => kind === "rank");
    expect(cuts.length).toBeGreaterThan(5);
    expect(says).toContain(`It takes ${cuts.length},`);
    for (const { edges, rhs } of cuts) {
      expect(
        rankOf(
          plane,
          edges.map((edge) => nameOf(...edge)),
        ),
      ).toBe(rhs);
    }
    expect(solutionOf(study.frame("end").step).stats.nodes).toBe(1);
  });
});
