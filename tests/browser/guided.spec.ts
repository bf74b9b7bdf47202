import { loadWasm } from "../../npm/load.js";
import type { XY } from "../../www/base/view.ts";
import { PALETTES } from "../../www/draw/palette.ts";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { listed } from "./exchange.ts";
import { edgeName, expect, findRound, type Lab, runOf, SMALL_CUTS, sample, test } from "./lab.ts";

const wasm = await loadWasm();
const thirds = EXAMPLES.find(({ name }) => name === "Thirds").make();
const ellipse = generate("ellipse", 16);

async function openThirds(lab: Lab) {
  await lab.openExample("Thirds");
  const run = await runOf(thirds.points, thirds.settings);
  const [round, index] = findRound(run, ({ cuts }) => cuts[0]?.kind === "rank");
  await lab.expectAt(index);
  await lab.drawn();
  return { round, cut: round.cuts[0], optimum: run.at(-1).best };
}

async function goToStall(lab: Lab) {
  const run = await runOf(ellipse, SMALL_CUTS);
  const index = run.findIndex(({ type }) => type === "lift");
  await lab.open(ellipse);
  await lab.goTo(run.findLastIndex(({ type }, at) => type === "round" && at < index));
  return { lift: run[index], index, optimum: run.at(-1).best };
}

test("the run is the solver's guided one, and the paper's takes four cuts a round", async ({
  blank: lab,
}) => {
  for (const method of ["guided", "paper"] as const) {
    const own = new wasm.Run(sample.points, {
      method,
      cut_choice: method === "paper" ? "strongest" : "smallest",
      cuts_per_round: method === "paper" ? 4 : undefined,
    });
    const { stats } = own.finish().solution;
    await lab.open(sample.points, method === "paper" ? { method } : sample.settings);
    await lab.finish();
    await expect(lab.side).toContainText(`It took ${stats.rounds} LP rounds, ${stats.cuts} cuts`);
  }
  await lab.expectAccessible();
});

test("a clicked circle of 20 opens on fractions, is lifted, and ends", { tag: "@quick" }, async ({
  lab,
}) => {
  const circle = Array.from({ length: 20 }, (_, i): XY => {
    const [angle, radius] = [
      (i + 0.3 * Math.sin(7 * i)) * (Math.PI / 10),
      230 + 6 * Math.cos(5 * i),
    ];
    return [Math.round(450 + radius * Math.cos(angle)), Math.round(280 + radius * Math.sin(angle))];
  });
  await lab.draw(circle);
  await lab.set("Choice of cuts", "smallest");
  await lab.expectFractions();
  const [{ best }] = (await runOf(Float64Array.from(circle.flat()), { method: "fast" })).slice(-1);
  expect(await lab.finish()).toBeCloseTo(best, 1);
  await expect(lab.side).toContainText("a lift to triangles");
});

test("a rank cut shows its set and a best packing", { tag: "@both" }, async ({ lab, page }) => {
  const { cut } = await openThirds(lab);
  await expect(lab.side).toContainText(
    `Only ${cut.rhs} of these ${cut.edges.length} edges fit without crossing`,
  );
  expect(await lab.pixelsOf(PALETTES.light.rank)).toBeGreaterThan(50 * cut.rhs);
  await lab.expectAccessible();
  await lab.press("Settings");
  await page.getByLabel("Rank cuts").uncheck();
  await lab.finish();
  await expect(page.locator(".chart-mark[data-kind=rank]")).toHaveCount(0);
});

test("the learner picks edges, is told their rank, and adds the cut", async ({ lab }) => {
  const { round, cut, optimum } = await openThirds(lab);
  const places = await lab.places(thirds.points);
  await lab.useTool("Your move");
  await lab.press("Rank cuts");
  for (const [count, edge] of cut.edges.entries()) {
    for (const end of edge) await lab.click(places[end]);
    await lab.press(`Pick edge ${edgeName(edge)}`);
    if (count === 0) await expect(lab.side).toContainText(/not violated.*rank is 1/);
  }
  await expect(lab.side).toContainText(new RegExp(`Valid and violated.*rank is ${cut.rhs}`));
  await lab.press("Add this cut");
  await expect(lab.side).toContainText(/Your move.*edges crowd round/);
  await lab.press("See what it does");
  await lab.expectRound(round.round + 1);
  expect(await lab.finish()).toBeCloseTo(optimum, 1);
});

test("the lift shows the x that no mix of triangles makes", async ({ blank: lab }) => {
  const { lift, index } = await goToStall(lab);
  const stalled = await lab.picture();
  await lab.press("Jump to lift");
  await lab.expectAt(index);
  await expect(lab.title).toHaveText("No mix of triangles makes this x");
  await expect(lab.side).toContainText(`needs ${lift.triangles} triangles`);
  expect(await lab.picture()).not.toBe(stalled);
  await lab.stepOn();
  await expect(lab.side).toContainText("now chooses triangles");
});

test("at a stall, Your move offers a branch, rank cuts and the lift", { tag: "@both" }, async ({
  blank: lab,
}) => {
  const { optimum } = await goToStall(lab);
  await lab.useTool("Your move");
  await expect(lab.title).toContainText("A stall");
  await expect(lab.button("Branch")).toHaveAttribute("aria-pressed", "true");
  await lab.press("Rank cuts");
  await expect(lab.side).toContainText(/breaks \d+ rank cut|no violated rank cut/);
  await lab.press("Lift");
  await lab.expectAccessible();
  await lab.press("Lift the shaded face");
  await expect(lab.side).toContainText("You chose to lift");
  expect(await lab.finish()).toBeCloseTo(optimum, 1);
});

test("a lift after a branch starts the tree again, under the paper's method too", async ({
  lab,
}) => {
  await lab.openExample("Branching");
  await lab.press("Jump to branch");
  await lab.press("Jump to fractional round");
  await lab.useTool("Your move");
  await lab.press("Lift");
  await lab.press("Lift the shaded face");
  await lab.finish();
  await expect(lab.button(/^triangles/)).toBeVisible();
  await expect(lab.button(/given up$/).first()).toBeVisible();
});

test("dynamic programming takes a wheel, as a step of its own", async ({ blank: lab }) => {
  const run = await runOf(generate("wheel", 20), SMALL_CUTS);
  const index = run.findIndex(({ type }) => type === "recurrence");
  await lab.open(generate("wheel", 20));
  await lab.goTo(index);
  await expect(lab.title).toHaveText("This face is solved without an LP");
  await expect(lab.side).toContainText(`chose these ${run[index].edges.length} edges`);
  expect(await lab.finish()).toBeCloseTo(run.at(-1).best, 1);
});

test("an easy grid says so, is made harder, and undo takes that back", async ({ blank: lab }) => {
  await lab.open(generate("grid", 16));
  const before = await listed(lab);
  await expect(lab.title).toHaveText("No cut is needed");
  await lab.press("Make it harder");
  await expect(lab.side).toContainText("Now the LP has fractions");
  await lab.expectFractions();
  await lab.press("Undo");
  expect(await listed(lab)).toBe(before);
  await lab.press("Make it branch");
  await lab.expectBranch();
});

test("a run that needed cuts is made to branch on the same points", async ({ lab }) => {
  const before = await listed(lab);
  const weight = await lab.finish();
  await lab.press("Make it branch");
  await lab.expectBranch();
  await expect(lab.side).toContainText("on the same points");
  expect(await listed(lab)).toBe(before);
  await lab.set("Branching rule", "strong");
  await lab.press("Jump to branch");
  await expect(lab.side).toContainText("Both LPs were solved on trial");
  await expect(lab.side).not.toContainText("Undo takes that back");
  await expect(lab.page.locator(".tree-node", { hasText: " out" })).toContainText("≥");
  await expect(lab.page.locator(".tree-node", { hasText: " out" })).toBeInViewport();
  expect(await lab.finish()).toBe(weight);
});
