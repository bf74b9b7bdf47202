// What the side trips say about rounding and branching rules, checked by brute force.

import { expect, test } from "@playwright/test";
import { solutionOf } from "../../www/base/values.ts";
import { derive, ringRows, rowsAmong } from "../../www/explain/rounding.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { effortsOf } from "../../www/run/effort.ts";
import { endsOf, nameOf, Plane, subsets, sum } from "./by-hand.ts";
import { edgesAt, examine, pageOf, wasm } from "./course.ts";

const leftSide = ({ terms }, x: (edge: string) => number) =>
  sum(terms.map(({ edge, factor }) => factor * x(nameOf(...edge))));
const namesOf = ({ terms }) => terms.map(({ edge }) => nameOf(...edge)).sort();
const lightestWhere = (plane: Plane, edge: string, isUsed: boolean) =>
  plane.weight(plane.triangulations().find((edges) => edges.includes(edge) === isUsed));

test.describe("gomory", () => {
  test("three crossing constraints halve to 1 1/2, and round to the clique cut", async () => {
    const { study, plane, cut, x, right } = await pageOf("gomory", 1);
    const [added, halved, rounded] = derive(ringRows(study.cut("clique"), study.problem.points));
    expect(added.terms.map(({ factor }) => factor)).toEqual([2, 2, 2]);
    expect([added.rhs, halved.rhs, rounded.rhs, right]).toEqual([3, 1.5, 1, "At most 1 1/2"]);
    expect(leftSide(halved, (edge) => x("clique").get(edge))).toBeCloseTo(1.5);
    expect(namesOf(rounded)).toEqual(cut("clique").sort());
    const used = plane.triangulations().map((all) => cut("clique").filter((e) => all.includes(e)));
    expect((await pageOf("gomory", 2)).right).toBe(`${Math.max(...used.map((e) => e.length))}`);
  });

  test("whatever the learner ticks is valid, and only the rings of five cut", async () => {
    const { study, plane, x } = await pageOf("gomory", 3);
    const halves = edgesAt(x("stuck"), 1 / 2);
    const rows = rowsAmong(halves.map(endsOf), study.problem.points);
    expect(2 * rows.length).toBe(sum(halves.map((edge) => plane.crossing(edge, halves).length)));
    const all = plane.triangulations();
    const cutting = subsets(rows).filter((ticked) => {
      const sums = derive(ticked);
      for (const stage of sums) {
        const most = Math.max(...all.map((edges) => leftSide(stage, (e) => +edges.includes(e))));
        expect(most).toBeLessThanOrEqual(stage.rhs);
      }
      const [added, halved, rounded] = sums.map((stage) => leftSide(stage, () => 0.5) > stage.rhs);
      expect([added, halved]).toEqual([false, false]);
      return rounded;
    });
    expect(cutting.map((ticked) => derive(ticked)[0].terms.map(({ factor }) => factor))).toEqual(
      Array(2).fill([2, 2, 2, 2, 2]),
    );
  });

  test("the ring of four gains nothing", async () => {
    const { study, plane, source, right } = await pageOf("gomory", 4);
    const ring = source.marks[0].edges.split(" ");
    expect(ring.map((edge) => plane.crossing(edge, ring).length)).toEqual([2, 2, 2, 2]);
    const [, halved, rounded] = derive(rowsAmong(ring.map(endsOf), study.problem.points));
    expect([rounded, right]).toEqual([halved, `At most ${halved.rhs}`]);
    expect(plane.cross("1-3", "1-4")).toBe(false);
  });

  test("every odd cycle, clique of three and pentagon is derived, to the very cut", () => {
    const met = new Set<string>();
    for (let seed = 1; seed <= 40; seed++) {
      const points = generate(seed % 4 ? "uniform" : "ellipse", 12, seed);
      const plane = new Plane(points);
      const run = new wasm.Run(points, { method: "guided", skeleton: "none" });
      while (run.step().type !== "round");
      for (const cut of run.violatedCuts()) {
        const rows = ringRows(cut, points);
        const isDue =
          cut.kind === "odd-cycle" ||
          (cut.kind === "clique" && cut.edges.length === 3) ||
          (cut.kind === "polygon" && cut.boundary.length === 5 && cut.inner.length === 0);
        if (isDue) expect(rows, cut.kind).toBeDefined();
        if (!rows) continue;
        met.add(cut.kind);
        expect(rows.every(([a, b]) => plane.cross(nameOf(...a), nameOf(...b)))).toBe(true);
        const [, , rounded] = derive(rows);
        expect(namesOf(rounded)).toEqual(cut.edges.map((edge) => nameOf(...edge)).sort());
        expect([rounded.rhs, ...new Set(rounded.terms.map((t) => t.factor))]).toEqual([cut.rhs, 1]);
      }
      run.free();
    }
    expect([...met]).toEqual(expect.arrayContaining(["odd-cycle", "clique", "polygon"]));
  });
});

test.describe("rules", () => {
  test("all fractions tie at 1/2, and the usual rule takes the longest", async () => {
    const { plane, x, right, says } = await pageOf("rules", 1);
    const halves = edgesAt(x("root"), 1 / 2);
    expect(halves.length + edgesAt(x("root"), 1).length).toBe(x("root").size);
    expect(right).toBe(`All ${halves.length}`);
    const longest = plane.edges.findLast((edge) => halves.includes(edge));
    expect([longest, says]).toEqual(["1-6", expect.stringContaining("takes 1–6")]);
  });

  test("strong branching's eight pairs of bounds are true, and rank 1-6 last", async () => {
    const { plane, study, lp, says } = await pageOf("rules", 2);
    const { candidates, best } = study.frame("branch").step;
    const hull = plane.weight(plane.hull());
    const names = candidates.map(({ edge }) => nameOf(...edge));
    const products = candidates.map(({ bounds, score }, place) => {
      const shares = bounds.map((bound, side) => {
        expect(hull + bound).toBeLessThan(lightestWhere(plane, names[place], side === 1) + 1e-6);
        return Math.min((hull + bound - lp("root")) / (best - lp("root")), 1);
      });
      expect(score).toBeCloseTo(shares[0] * shares[1], 4);
      return score;
    });
    expect(products).toEqual(products.toSorted((a, b) => b - a));
    expect([names.length, names.at(-1)]).toEqual([8, "1-6"]);
    expect(says).toContain(`No edge beats ${names[0].replace("-", "–")}`);
    expect(hull + candidates[0].bounds[0]).toBeCloseTo(lp("without"));
    expect(hull + candidates[0].bounds[1]).toBeCloseTo(lp("with"));
  });

  test("the smaller tree takes more LPs", async () => {
    const { plane, view, says, right } = await pageOf("rules", 3);
    const [long, strong] = view.trees.map(({ nodes }) => nodes.length);
    expect([long, strong, right]).toEqual([11, 3, "Long edge"]);
    expect(says).toContain(`It solved ${long}, and strong branching ${strong + 2 * 8}.`);
    const least = plane.weight(plane.triangulations()[0]).toFixed(2);
    expect(view.trees.flatMap(({ bound, best }) => [bound, best])).toEqual(Array(4).fill(least));
  });

  test("at the root, pseudocosts cannot tell the halves apart", async () => {
    const { study, source } = await pageOf("rules", 4);
    const { candidates } = study.under("pseudocost").frame("branch").step;
    expect(new Set(candidates.map(({ score }) => score.toFixed(6))).size).toBe(1);
    const { frames } = examine(source.practice.example).study;
    expect(solutionOf(frames.at(-1).step).stats.nodes).toBeGreaterThan(3);
  });

  test("with no cuts, the guided method solves one LP for each node", async () => {
    const { study } = examine({
      points: (await pageOf("rules", 1)).source.example.points,
      settings: {
        method: "guided",
        cut_choice: "smallest",
        skeleton: "none",
        cuts: [],
        node_order: "depth-first",
      },
    });
    const { nodes, rounds } = solutionOf(study.frame("end").step).stats;
    expect(effortsOf(study.frames).at(-1)).toMatchObject({ nodes, rounds, lps: nodes, trials: 0 });
  });
});
