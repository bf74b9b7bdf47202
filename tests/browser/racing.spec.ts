// Branching rules, races between two settings, and the derivation of a cut.

import { readFileSync } from "node:fs";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { edgeName, expect, type Lab, runOf, test } from "./lab.ts";

const OCTAGON = [104, 3, 47, 65, -16, 65, -81, 46, -101, -14, -54, -59, 10, -74, 90, -40];
const NO_CUTS = { method: "paper", cuts: [], cuts_per_round: 100 };

const asText = (points: number[]) =>
  points.map((value, index) => `${value}${index % 2 ? "\n" : " "}`).join("");
const figures = (lab: Lab, name: string) =>
  lab.page
    .getByRole("table", { name: "The two sides" })
    .getByRole("row", { name: new RegExp(`^${name} \\d`) })
    .getByRole("cell");
const candidates = (lab: Lab) =>
  lab.page.getByRole("table", { name: "Edges to branch on" }).locator("tbody tr");

async function expectRuns(lab: Lab, points: Float64Array, sides: object[]) {
  const runs = await Promise.all(sides.map((settings) => runOf(points, settings)));
  const stats = runs.map((run) => run.at(-1).solution.stats);
  await expect(lab.side).toContainText("Both prove a weight of");
  await expect(figures(lab, "Rounds")).toHaveText(stats.map(({ rounds }) => `${rounds}`));
  await expect(figures(lab, "Nodes")).toHaveText(stats.map(({ nodes }) => `${nodes}`));
  return runs;
}

test("a branch lists its candidates in the tree's figures", { tag: "@both" }, async ({ lab }) => {
  await lab.page.goto("./#lesson/rules/2");
  await expect(lab.title).toHaveText("Try before you choose");
  await lab.useTool("Edit");
  await lab.expectSetting("Branching rule", "strong");
  await lab.stepOn();
  await lab.showMore();
  await expect(candidates(lab)).toHaveCount(8);
  const [, out, into] = await candidates(lab).first().getByRole("cell").allTextContents();
  await candidates(lab).last()[lab.touch ? "tap" : "hover"]();
  await expect(lab.page.locator(".edge-card")).toContainText(edgeName([1, 6]));
  expect(await lab.overflow()).toBe(0);
  await lab.expectAccessible();
  await lab.finish();
  const figure = (cell: string) => cell.replace("✕ ", "");
  await expect(lab.page.locator(".tree-node", { hasText: " out" })).toContainText(figure(out));
  await expect(lab.page.locator(".tree-node", { hasText: " in" })).toContainText(figure(into));
  await lab.set("Branching rule", "long-edge");
  await lab.press(/branch$/i);
  await expect(candidates(lab).first()).toContainText(edgeName([1, 6]));
});

test("each classic pair shows the runs of its settings", { tag: "@both" }, async ({ lab }) => {
  const points = Float64Array.from(OCTAGON);
  await lab.paste(asText(OCTAGON));
  await lab.useTool("Race");
  await expect(lab.title).toContainText("Cuts: fewer nodes");
  const shared = (await lab.side.getByText("On both sides").textContent()) ?? "";
  const skeleton = shared.includes("LMT") ? "lmt" : shared.includes("β") ? "beta" : "none";
  const plain = { ...NO_CUTS, skeleton };
  await expectRuns(lab, points, [{ ...plain, cuts: undefined }, plain]);

  await lab.press("Best-bound or depth-first");
  await expect(lab.side).toContainText("half of the root's gap");
  await expectRuns(lab, points, [plain, { ...plain, node_order: "depth-first" }]);

  await lab.press("Long edge or strong");
  await expect(lab.title).toContainText("Strong branching: fewer nodes");
  const runs = await expectRuns(lab, points, [plain, { ...plain, branching: "strong" }]);
  const solved = runs.map(
    (run) =>
      run
        .flatMap(({ type, nodes = [] }) => nodes.map(({ fate }) => fate ?? type))
        .filter((kind) => kind === "round" || kind === "infeasible").length,
  );
  await expect(figures(lab, "LPs solved")).toHaveText([`${solved[0]}`, `${solved[1] + 16}`]);
  expect(await lab.overflow()).toBe(0);
  await lab.expectAccessible();

  await lab.page.getByRole("slider", { name: "LPs solved" }).fill("1");
  await expect(figures(lab, "Nodes")).toHaveText(["1", "1"]);

  await lab.side.getByText("Race other settings").click();
  await lab.page.getByLabel("Branching rule").selectOption("most-fractional");
  await expect(lab.page.getByRole("figure", { name: "Most fractional" })).toBeVisible();
  await expectRuns(lab, points, [plain, { ...plain, branching: "most-fractional" }]);
  await lab.expectAccessible();
  await lab.useTool("Edit");
  await lab.expectSetting("Method", "guided");
});

test("the end of a run offers the race of small cuts and large", async ({ lab }) => {
  const { points } = EXAMPLES.find(({ name }) => name === "Small or large").make();
  await lab.openExample("Small or large");
  const weight = await lab.finish();
  await lab.press("Race small cuts against large ones");
  const sides = [{ cut_choice: "smallest" }, { cut_choice: "strongest" }];
  const cuts = (await expectRuns(lab, points, sides)).map((run) =>
    run.flatMap((s) => s.cuts ?? []),
  );
  await expect(figures(lab, "Cuts")).toHaveText(cuts.map(({ length }) => `${length}`));
  await expect(figures(lab, "Largest cut")).toHaveText(
    cuts.map((all) => `${Math.max(...all.map(({ edges }) => edges.length))} edges`),
  );
  await expect(lab.side).toContainText(`${weight}`);
  await expect(lab.side).toContainText("A large cut does the work of several");
  await lab.expectAccessible();
});

test("easy points tie, until they are made to branch", async ({ lab }) => {
  await lab.paste(asText([0, 0, 300, 20, 330, 200, 150, 310, -20, 190, 140, 130, 420, 90]));
  await lab.useTool("Race");
  await lab.press("Long edge or strong");
  await expect(lab.title).toContainText("A tie");
  await expect(lab.side).toContainText("These points are easy");
  await lab.press("Make it branch");
  await expect(lab.side).toContainText("of its LPs on trials");
  await lab.useTool("Edit");
  await lab.inSettings(() => expect(lab.page.getByLabel("Clique cuts")).toBeChecked());
  await lab.press("Clear");
  await lab.useTool("Race");
  await expect(lab.title).toHaveText("No race");
});

test("a race keeps to an outline and its hole", async ({ lab }) => {
  const corners = "(0 0, 90 5, 100 80, 50 55, 5 85, 0 0), (30 20, 60 22, 45 40, 30 20)";
  await lab.paste(`POLYGON (${corners})`);
  const weight = await lab.finish();
  await lab.useTool("Race");
  await expect(lab.side).toContainText(`Both prove a weight of ${weight}`);
});

test("a side that cannot finish is stopped, and says so", async ({ lab }) => {
  await lab.paste(readFileSync("tests/cases/drawn/circle-30.txt", "utf8"));
  await lab.useTool("Race");
  await expect(lab.title).toHaveText("Neither side finishes");
  await expect(lab.side).toContainText(/“No cuts” was stopped after \S+ LPs, with a gap of \d/);
  await lab.expectAccessible();
});

test("a pentagon's cut is derived in its own edges", { tag: "@both" }, async ({ lab }) => {
  await expect(lab.side.getByText("Derive this cut")).toBeHidden();
  await lab.showMore();
  await lab.side.getByText("Derive this cut").click();
  const stages = lab.side.locator(".rounding dd");
  await expect(stages).toHaveText([/^(2x\d+,\d+\s\+?\s?){5}≤\s5$/, /≤\s2\s1\/2$/, /≤\s2$/]);
  const listed = await lab.side.locator(".inequality msub > mn").allTextContents();
  expect((await stages.last().locator("sub").allTextContents()).sort()).toEqual(listed.sort());
  expect(await lab.overflow()).toBe(0);
  await lab.expectAccessible();
});

test("a learner derives an odd cycle, and not an even one", { tag: "@both" }, async ({ lab }) => {
  const tick = async (...rows: string[]) => {
    for (const row of rows) {
      const [first, second] = row.split(" ");
      await lab.side.locator("label", { hasText: first }).filter({ hasText: second }).click();
    }
  };
  await lab.page.goto("./#lesson/gomory/3");
  await tick("0,2 1,3", "1,3 2,5", "2,5 1,4", "1,4 0,2");
  await lab.press("Halve");
  await lab.press("Round down");
  await expect(lab.side).toContainText("left side is 2, so it obeys this");
  await lab.press("Start again");
  await tick("0,2 1,3", "1,3 2,4", "2,4 3,5", "3,5 1,4", "1,4 0,2");
  await lab.press("Halve");
  await expect(lab.side).toContainText("so it obeys this");
  await lab.press("Round down");
  await expect(lab.side).toContainText("so this cuts it off");
  await lab.expectAccessible();
});
