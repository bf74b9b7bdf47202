// The page at a projector's sizes, and enlarged by the browser.

import { expect, type Lab, test } from "./lab.ts";

/** How many pixels of the cut's arithmetic lie outside the side panel, below and to the right. */
function cutOff(lab: Lab) {
  return lab.side.locator(".side-main").evaluate((panel) => {
    const box = panel.getBoundingClientRect();
    const cells = [...panel.querySelectorAll(".inequality mtd")].map((cell) =>
      cell.getBoundingClientRect(),
    );
    return {
      isShown: cells.length > 0,
      below: Math.max(0, ...cells.map(({ bottom }) => bottom - box.bottom)),
      right: Math.max(0, ...cells.map(({ right }) => right - box.right)),
    };
  });
}

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`presenting at ${width} × ${height} shows every cut's arithmetic`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height });
    await lab.toggleView("Presentation");
    let cuts = 0;
    for (const method of ["paper", "guided"]) {
      await lab.set("Method", method);
      await lab.finish();
      for (let index = await lab.lastIndex(); index > 0; index--) {
        await lab.scrubTo(index);
        const { isShown, ...hidden } = await cutOff(lab);
        expect(hidden, `${method}, step ${index}`).toEqual({ below: 0, right: 0 });
        cuts += Number(isShown);
      }
    }
    expect(cuts).toBeGreaterThan(5);
    await lab.finish();
    const pane = page.locator(".views");
    expect((await pane.boundingBox()).height).toBeLessThan(height / 12);
    await lab.press("Settings");
    await expect(pane.getByLabel("Method")).toBeInViewport({ ratio: 1 });
    await lab.expectAccessible();
  });
}

test("at any zoom the timeline is wide, and the canvas can be seen", async ({ lab, page }) => {
  const sizes = [1.1, 1.25, 1.5, 1.75, 2, 2.25, 3, 4].flatMap((zoom) =>
    [
      [1280, 720],
      [1920, 950],
    ].map((screen) => screen.map((side) => Math.round(side / zoom))),
  );
  for (const isPresenting of [false, true]) {
    await page.setViewportSize({ width: 1280, height: 720 });
    if (isPresenting) await lab.toggleView("Presentation");
    for (const [width, height] of sizes) {
      const where = `${width} × ${height}, presenting: ${isPresenting}`;
      await page.setViewportSize({ width, height });
      const chart = await page.locator(".chart").boundingBox();
      expect.soft(chart.width, where).toBeGreaterThan(240);
      expect.soft((await cutOff(lab)).right, where).toBe(0);
      await expect.poll(() => lab.overflow(), { message: where, timeout: 5000 }).toBe(0);
      const isUncovered = await lab.canvas.evaluate((canvas) => {
        canvas.scrollIntoView();
        const { x, y, width, height } = canvas.getBoundingClientRect();
        return (
          height > 120 && document.elementFromPoint(x + width / 2, y + 0.9 * height) === canvas
        );
      });
      expect.soft(isUncovered, where).toBe(true);
    }
  }
  await page.setViewportSize({ width: 640, height: 360 });
  await lab.press("Jump to fractional round");
  await lab.expectAccessible();
});
