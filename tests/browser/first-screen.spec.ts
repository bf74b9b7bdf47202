// What a newcomer meets, and what a lecturer's audience is spared.

import { expect, test } from "./lab.ts";

const MOST_CONTROLS = 20;

test("the first screen has at most 20 controls", { tag: ["@both", "@quick"] }, async ({
  firstVisit: lab,
  page,
}) => {
  // The jumps arrive with the run.
  await expect(page.locator(".chart-position")).toHaveText(/\d$/);
  const controls = page
    .locator("button, input, select, textarea, summary, a[href], [role=button]")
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
  await lab.press("Step");
  await expect(lab.button("Fit")).toBeVisible();
});

test("the first screen says what this is and what to press", { tag: "@both" }, async ({
  firstVisit: lab,
}) => {
  for (const words of ["Which triangulation is the lightest?", "Press Play"]) {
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

test("one press plays the opening to its end", async ({ firstVisit: lab, page }) => {
  await page.clock.install();
  await lab.press("Play");
  await expect(async () => {
    await page.clock.fastForward(2000);
    expect(await lab.status.textContent()).toContain("Optimal");
  }).toPass({ intervals: [50] });
  await expect(lab.side).toContainText(/saves \d+ over Delaunay's/);
});

test("at every stop the picture, the meter and the words fit a phone", { tag: "@phone" }, async ({
  firstVisit: lab,
  page,
}) => {
  const dock = await page.getByRole("region", { name: "Run" }).boundingBox();
  let meters = 0;
  while (!(await lab.status.textContent()).includes("Optimal")) {
    await lab.button("Step").dispatchEvent("click");
    await lab.drawn();
    const parts = [
      lab.canvas,
      lab.side.locator(".story"),
      ...(await page.getByRole("meter").all()),
    ];
    for (const part of parts) {
      const { x, y, width, height } = await part.boundingBox();
      expect([x >= 0, y >= 0, x + width <= dock.width, y + height <= dock.y]).not.toContain(false);
    }
    meters += parts.length - 2;
  }
  expect(meters).toBeGreaterThan(5);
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
