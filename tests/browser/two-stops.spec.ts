// A cut is found, and then applied: the meter, the glide, and the ways through it.

import { expect, findRound, type Lab, runOf, sample, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);
const [found, foundAt] = findRound(run, ({ round }) => round === 1);
const [applied, appliedAt] = findRound(run, ({ round }) => round === 2);

const meterOf = (lab: Lab) => lab.page.getByRole("meter");
const reading = async (lab: Lab) => Number(await meterOf(lab).getAttribute("aria-valuenow"));

/** Presses a button with the clock in hand, and reads the meter at a few moments of what follows. */
async function readingsAfter(lab: Lab, name: string) {
  const { clock } = lab.page;
  await clock.pauseAt((await lab.page.evaluate(() => Date.now())) + 60_000);
  await lab.button(name).dispatchEvent("click");
  const readings = [];
  for (let moment = 0; moment < 4; moment++) {
    await clock.fastForward(350);
    readings.push(await reading(lab));
  }
  await clock.resume();
  return readings;
}

test("the meter drains under the same cut, and fills again on Back", { tag: "@quick" }, async ({
  lab,
  page,
}) => {
  await page.clock.install();
  await expect(meterOf(lab)).toHaveAccessibleName(/^Polygon cut: x\(.* ≤ 2$/);
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /^2.1\/2 .*violated$/);
  const [name, box] = [
    await meterOf(lab).getAttribute("aria-label"),
    await meterOf(lab).boundingBox(),
  ];
  await lab.setMotion("no-preference");

  const down = await readingsAfter(lab, "Step");
  expect(new Set([2.5, ...down]).size).toBe(5);
  expect(down).toEqual(down.toSorted().reverse());
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /^2 .*holds$/);
  await expect(meterOf(lab)).toHaveAttribute("aria-label", name);
  expect(await meterOf(lab).boundingBox()).toEqual(box);
  await expect(lab.status).toContainText(`Lower bound ${applied.bound.toFixed(2)}`);
  await expect(lab.side).toContainText(`That costs ${(applied.bound - found.bound).toFixed(2)}`);
  await lab.expectAccessible();

  const up = await readingsAfter(lab, "Back");
  expect(new Set([2, ...up]).size).toBe(5);
  expect(up).toEqual(up.toSorted());
  expect(up.at(-1)).toBe(2.5);

  await lab.setMotion("reduce");
  expect(await readingsAfter(lab, "Step")).toEqual([2, 2, 2, 2]);
});

test("a drag along the timeline scrubs the glide, and ends at a stop", async ({ lab, page }) => {
  const chart = await page.getByRole("img", { name: "Lower bound and best weight" }).boundingBox();
  const xOf = (share: number) => {
    const place = foundAt + share * (appliedAt - 0.5 - foundAt);
    return chart.x + 9 + ((chart.width - 18) * place) / (run.length - 1);
  };
  await page.mouse.move(xOf(0), chart.y + 20);
  await page.mouse.down();
  for (const share of [0.3, 0.7]) {
    await page.mouse.move(xOf(share), chart.y + 20);
    await expect.poll(() => reading(lab)).toBeCloseTo(2.5 - share / 2, 1);
    const bound = Number((await lab.status.textContent()).match(/Lower bound ([\d.]+)/)[1]);
    expect((bound - found.bound) / (applied.bound - found.bound)).toBeCloseTo(share, 1);
  }
  await page.mouse.up();
  await expect.poll(() => reading(lab)).toBe(2);
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => reading(lab)).toBe(2.5);
});

test("a branch drives its edge to 0 or 1", async ({ lab }) => {
  await lab.openExample("Branching");
  await lab.press("Jump to branch");
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /^1\/2 .*violated$/);
  await lab.press("Step");
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /^[01] .*holds$/);
  await expect(lab.title).toHaveText(/^With(out)? /);
});

test("a learner's own cut has both stops, and an account of what it did", async ({ lab }) => {
  const lastCut = run.findLastIndex((step) => step.type === "round" && step.cuts.length > 0);
  await lab.goTo(lastCut);
  await lab.useTool("Your move");
  await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").first().click();
  await lab.press("Add 1 cut");
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /violated$/);
  await lab.press("See what it does");
  await expect(meterOf(lab)).toHaveAttribute("aria-valuetext", /holds$/);
  await expect(lab.side).toContainText(/Your cut holds now.*That costs.*the problem is solved/);
  await expect(lab.side).not.toContainText("What should happen next?");
});
