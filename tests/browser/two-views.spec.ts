// The crossing graph beside the plane, and the presets.

import { edgeName, expect, findRound, type Lab, runOf, sample, test } from "./lab.ts";

const graphOf = (lab: Lab) => lab.page.getByRole("figure", { name: "Crossing graph" });
const nodeOf = (lab: Lab, edge: number[]) =>
  graphOf(lab).getByRole("button", { name: new RegExp(`^${edgeName(edge)} `) });

test("an odd cycle is picked in either view, and applied in both", { tag: "@both" }, async ({
  lab,
}) => {
  const [round] = findRound(await runOf(sample.points, sample.settings), () => true);
  // On a phone, a finger has room on the middle one alone.
  const [first, others] = [round.cuts[0].edges[2], round.cuts[0].edges.toSpliced(2, 1)];
  await lab.press("Crossing graph");
  const [plane, graph] = [await lab.box(), await graphOf(lab).boundingBox()];
  expect([graph.width, graph.height]).toEqual(
    [plane.width, plane.height].map((side) => expect.closeTo(side, -0.5)),
  );
  expect(lab.touch ? graph.y > plane.y : graph.x > plane.x).toBe(true);
  for (const edge of others) await nodeOf(lab, edge)[lab.touch ? "tap" : "click"]();
  await lab.fit();
  await lab.click(await lab.placeOn(first, round.x, sample.points));
  await expect(graphOf(lab).getByRole("button", { pressed: true })).toHaveCount(5);
  await expect(graphOf(lab)).toContainText("An odd cycle");
  await expect(lab.side).toContainText("Valid and violated");
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
  await expect(nodeOf(lab, first)).toHaveAccessibleName(/ at 1\/2,/);
  await lab.press("Add this cut");
  await lab.press("Finish");
  await expect(
    graphOf(lab)
      .getByRole("button", { name: / at 1,/ })
      .first(),
  ).toBeVisible();
  await expect(graphOf(lab).getByRole("button", { name: /\// })).toHaveCount(0);
});

test("the graph glides with the plane, and its nodes stay where they are", async ({ lab }) => {
  const drawing = graphOf(lab).locator("svg");
  const names = () =>
    drawing
      .locator("text")
      .evaluateAll((all) => all.map((one) => `${one.textContent} ${one.getAttribute("x")}`));
  await lab.setMotion("no-preference");
  await lab.press("Crossing graph");
  await expect(drawing).toBeAttached();
  const places = await names();
  const moments = drawing.evaluate(async (svg) => {
    const seen = new Set();
    while (seen.size < 4) seen.add((await new Promise(requestAnimationFrame)) && svg.innerHTML);
    return seen.size;
  });
  await lab.press("Step");
  expect(await moments).toBe(4);
  expect(await names()).toEqual(places);
});

test("the lesson's graph takes the keyboard, and names what is picked", async ({ lab, page }) => {
  await page.goto("./#lesson/relaxation");
  await nodeOf(lab, [0, 2]).focus();
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(graphOf(lab)).toContainText("An independent set");
  for (let node = 0; node < 3; node++)
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(graphOf(lab)).toContainText("An odd cycle: a triangulation can use 2 of these 5.");
});

test("branching alone gives a tree, and each preset replaces the last", async ({ lab }) => {
  const weight = await lab.finish();
  await lab.press("Settings");
  for (const name of ["Fastest", "The 1997 paper", "Small steps", "Branching alone"]) {
    await lab.press(name);
    await expect(
      lab.page.getByRole("group", { name: "Presets" }).getByRole("button", { pressed: true }),
    ).toHaveText(name);
    expect(await lab.finish()).toBe(weight);
  }
  await lab.press("Search tree");
  await expect(lab.page.locator(".tree-node").nth(2)).toBeAttached();
});
