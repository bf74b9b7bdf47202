import { PALETTES } from "../../www/draw/palette.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { expect, findRound, framesOf, type Lab, rgb, runOf, sample, stopsOf, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);

/** Plain branch-and-bound on an ellipse, which would go on for years. */
async function startEndlessRun(lab: Lab) {
  await lab.generate("Ellipse", 24);
  await lab.set("Method", "paper");
  await lab.press("Settings");
  for (const family of ["Dominance", "Clique", "Odd cycle", "Polygon"]) {
    await lab.page.getByLabel(`${family} cuts`).uncheck();
  }
  await lab.press("Finish");
  await expect(lab.side.getByRole("progressbar")).toBeVisible();
}

/** A restart replaces the run's worker, so its place among the page's workers is not known. */
async function inEveryWorker(lab: Lab, action: () => void) {
  await expect(lab.side).toContainText(/The gap is [\d.]+%/);
  await Promise.allSettled(lab.page.workers().map((worker) => worker.evaluate(action)));
}

test("Step walks the solver's own run, with its figures in view", { tag: "@quick" }, async ({
  lab,
}) => {
  await lab.goTo(0);
  for (const { step } of stopsOf(framesOf(sample.points, sample.settings)).slice(0, -1)) {
    await expect(lab.status).toContainText(`Lower bound ${step.bound.toFixed(2)}`);
    await expect(lab.status).toContainText(`Best weight ${step.best.toFixed(2)}`);
    await expect(lab.side.locator(".story-text")).toHaveText(/\d/);
    await expect(lab.side).not.toContainText(/undefined|NaN/);
    await lab.press("Step");
  }
  await expect(lab.status).toContainText(`Optimal Weight ${run.at(-1)?.best.toFixed(2)}`);
});

test("an edge at 1/2 is drawn at half strength", async ({ lab }) => {
  const [round, index] = findRound(run, ({ x }) => x.some(([, , value]) => value === 0.5));
  await lab.toggleView("Label fractions");
  await lab.goTo(index);
  await lab.fit();
  // This mode leaves out the cut, whose edges have its hue.
  await lab.useTool("Your move");
  const half = round.x.find(([, , value]) => value === 0.5);
  const [red] = await lab.colourAt(await lab.placeOn(half, round.x));
  const [[paper], [full]] = [rgb(PALETTES.light.paper), rgb(PALETTES.light.lp)];
  expect((paper - red) / (paper - full)).toBeCloseTo(0.5, 1);
});

test("the canvas has a pixel for each of the screen's", { tag: "@both" }, async ({ lab }) => {
  const ratio = await lab.canvas.evaluate(
    (canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth,
  );
  expect(ratio).toBe(lab.touch ? 2 : 1);
});

test("going back shows the same picture", async ({ lab }) => {
  await lab.stepOn();
  const [start, first] = [await lab.index(), await lab.picture()];
  await lab.stepOn();
  expect(await lab.picture()).not.toBe(first);
  await lab.stepBack();
  expect(await lab.picture()).toBe(first);
  await lab.finish();
  await lab.goTo(start);
  expect(await lab.picture()).toBe(first);
});

test("Play runs to the end, space pauses and the arrows step", async ({ lab, page }) => {
  await lab.goTo(0);
  await lab.canvas.focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await lab.expectAt(1);
  await page.keyboard.press("Space");
  await expect(lab.button("Pause")).toBeVisible();
  await lab.press(/^Speed/);
  await page.keyboard.press("Space");
  await expect(lab.button("Play")).toBeVisible();
  for (let press = 0; press < 2; press++) await lab.press(/^Speed/);
  await lab.press("Play");
  await expect(lab.status).toContainText("Optimal");
  await expect(lab.button("Play")).toBeVisible();
});

test("a click on the chart jumps there", { tag: "@both" }, async ({ lab, page }) => {
  await lab.finish();
  const box = await page.getByRole("img", { name: "Lower bound and best weight" }).boundingBox();
  if (!box) throw new Error("The chart is not shown.");
  const [x, y] = [box.x + 9 + ((box.width - 18) * 2) / (run.length - 1), box.y + 12];
  await (lab.touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  await lab.expectAt(2);
});

test("a long run shows its gap, says when its timeline is full, and stops", async ({ lab }) => {
  await startEndlessRun(lab);
  await expect(lab.side).toContainText(/The gap is [\d.]+%/);
  await expect(lab.side).toContainText("memory cap", { timeout: 100_000 });
  await lab.press("Stop");
  await expect(lab.status).toContainText(/Stopped at [\d.]+ Gap [\d.]+%/);
  await expect(lab.title).toContainText("without proof");
  await lab.expectAccessible();
});

test("an edit cancels a run, even inside one long step", async ({ lab, page }) => {
  const [worker] = page.workers();
  const closed = worker.waitForEvent("close");
  await worker.evaluate(() => {
    self.onmessage = () => {
      self.postMessage({ type: "heard" });
      for (;;);
    };
  });
  await lab.click([5, 5]);
  await lab.draw([
    [60, 60],
    [220, 60],
    [60, 180],
  ]);
  await closed;
  expect(await lab.finish()).toBe(480);
});

test("a crashed worker is replaced in mid-run", async ({ lab, page }) => {
  await startEndlessRun(lab);
  const replaced = page.waitForEvent("worker");
  await inEveryWorker(lab, () => void setTimeout(() => reportError(new Error("Planned crash"))));
  await replaced;
  await lab.press("Solve with the triangle model");
  const best = (await runOf(generate("ellipse", 24), { method: "fast" })).at(-1)?.best;
  await expect(lab.status).toContainText(`Optimal Weight ${best?.toFixed(2)}`);
});

test("a worker that vanished is replaced, with the points intact", async ({ lab, page }) => {
  await lab.draw([
    [60, 60],
    [220, 60],
    [60, 180],
  ]);
  await lab.finish();
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await lab.click([220, 180]);
  expect(await lab.finish()).toBe(760);
});

test("Stop ends a run inside one long step, and Finish takes it up again", async ({ lab }) => {
  await startEndlessRun(lab);
  await inEveryWorker(lab, () => {
    self.onmessage = () => {
      self.postMessage({ type: "heard" });
      for (;;);
    };
  });
  await lab.press("Stop");
  await expect(lab.status).toContainText("Stopped at");
  await expect(lab.side).toContainText("inside a long step");
  await lab.press("Finish");
  await expect(lab.side.getByRole("progressbar")).toBeVisible();
});

test("the way out stays on screen during Finish, though the rounds are few", {
  tag: "@both",
}, async ({ lab, page }) => {
  await lab.generate("Ellipse", 70);
  await lab.press("Settings");
  await page.getByLabel("Method").selectOption("paper");
  await lab.press("Finish");
  await expect(lab.button("Solve with the triangle model")).toBeAttached();
  await expect(lab.side.getByRole("progressbar")).toBeAttached();
  await lab.press("Solve with the fast method");
  await expect(lab.status).toContainText("Optimal");
});
