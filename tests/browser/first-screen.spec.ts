// What a newcomer meets, and what a lecturer's audience is spared.

import { OPENING } from "../../www/features/gallery/examples.ts";
import { expect, runOf, test } from "./lab.ts";

const MOST_CONTROLS = 28;

test("the first screen has few controls outside its text", { tag: ["@both", "@quick"] }, async ({
  firstVisit: lab,
  page,
}) => {
  // The jumps arrive with the run.
  await expect(page.locator(".chart-position")).toHaveText(/\d$/);
  const controls = page
    .locator("button, input, select, textarea, summary, a[href]:not(p a), [role=button]")
    .filter({ visible: true });
  const names = await controls.evaluateAll((all) =>
    all.map((one) => one.ariaLabel ?? one.textContent),
  );
  expect(names).toEqual(
    expect.arrayContaining(["Lessons", "Clear", "Back", "Step", "Play", "Finish"]),
  );
  expect(names.length, names.join(", ")).toBeLessThanOrEqual(MOST_CONTROLS);
  await expect(page.locator(".dock button:disabled")).toHaveCount(0);
  await expect(lab.button("Search tree")).toHaveCount(0);
});

test("the first screen says what this is and what to press", { tag: "@both" }, async ({
  firstVisit: lab,
}) => {
  for (const words of ["The shortest way to join points into triangles", "Press Step"]) {
    const isUncovered = await lab.page
      .getByText(words)
      .filter({ visible: true })
      .evaluate((text) => {
        const { x, width, bottom } = text.getBoundingClientRect();
        return text.contains(document.elementFromPoint(x + width / 2, bottom - 3));
      });
    expect(isUncovered, words).toBe(true);
  }
});

test("the page opens on halves, and its run shows several families of small cuts", async ({
  firstVisit: lab,
}) => {
  const { points, settings } = OPENING.make();
  const run = await runOf(points, settings);
  expect(points.length / 2).toBeGreaterThanOrEqual(12);
  expect(points.length / 2).toBeLessThanOrEqual(20);
  await lab.expectFractions();
  await expect(lab.side.getByRole("list", { name: "Cuts" }).getByRole("button")).toHaveCount(1);
  const rounds = run.filter((step) => step.type === "round");
  const cuts = rounds.flatMap(({ cuts }) => cuts);
  expect(new Set(cuts.map(({ kind }) => kind)).size).toBeGreaterThanOrEqual(3);
  expect(Math.max(...cuts.map(({ edges }) => edges.length))).toBeLessThanOrEqual(10);
  expect(rounds.slice(1).filter(({ bound }, at) => bound < rounds[at].bound + 0.01)).toEqual([]);
});

test("the opening view leads a newcomer to the first lesson", async ({ firstVisit: lab, page }) => {
  await page.getByRole("link", { name: "take the first lesson" }).click();
  await expect(lab.side.getByRole("article")).toBeVisible();
  await expect(lab.side).not.toContainText("take the first lesson");
});

test("a presentation has no header or toolbar, and a way out", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  await lab.toggleView("Presentation");
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(lab.button("Clear")).toBeHidden();
  await lab.press("Step");
  await lab.press("Leave the presentation");
  await expect(lab.button("Clear")).toBeVisible();
  await expect(lab.button("Lessons")).toBeVisible();
});
