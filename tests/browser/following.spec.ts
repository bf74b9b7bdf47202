// Where Step stops, and when the view moves with it.

import { extractText, getDocumentProxy } from "unpdf";
import { between } from "../../www/base/view.ts";
import { downloaded } from "./exchange.ts";
import { expect, findRound, type Lab, runOf, SMALL_CUTS, sample, test } from "./lab.ts";

/** The sample at the end of a long strip of triangles, which makes its cuts small on screen. */
const strip = Array.from({ length: 8 }, (_, i) => [-200 - 300 * i, i % 2 === 0 ? 0 : 600]);
const points = Float64Array.from([...sample.points, ...strip.flat()]);
const [, smallCut] = findRound(await runOf(points, SMALL_CUTS), ({ round }) => round === 4);

async function openSmallCut(lab: Lab) {
  await lab.open(points);
  await lab.goTo(smallCut);
}

const HANDS_OFF_MS = 4000;

const showAll = (lab: Lab) => lab.button("Show all points");

async function step(lab: Lab) {
  await lab.stepOn();
  await lab.drawn();
}

test("Step and Back pass over a face that closes without branching", async ({ lab }) => {
  const run = await runOf(sample.points, sample.settings);
  const closing = run.findIndex(({ type }) => type === "prune");
  await lab.goTo(closing - 1);
  await step(lab);
  await lab.expectAt(closing + 1);
  await expect(lab.timeline).toHaveAttribute("aria-valuetext", new RegExp(`^${closing + 2} of`));
  await lab.stepBack();
  await lab.expectAt(closing - 1);
});

test("the view moves in on a small cut, and one press shows all again @both", async ({
  blank: lab,
}) => {
  await openSmallCut(lab);
  await expect(showAll(lab)).toBeInViewport({ ratio: 0.9 });
  const close = await lab.picture();
  await lab.press("Show all points");
  expect(await lab.picture()).not.toBe(close);
  await lab.press("Look closer");
  expect(await lab.picture()).toBe(close);
});

test("among many cuts the view stays whole, and offers the one in front", async ({ lab }) => {
  await lab.generate("Uniform", 200);
  await expect(lab.button(/^Show all \d+ cuts/)).toBeVisible();
  await expect(showAll(lab)).toBeHidden();
  const whole = await lab.picture();
  await lab.press("Look closer");
  await expect(showAll(lab)).toBeVisible();
  expect(await lab.picture()).not.toBe(whole);
  await step(lab);
  await expect(showAll(lab)).toBeHidden();
});

test("on a phone, an edge's card covers nothing of the picture @phone", async ({ lab, page }) => {
  const [from, to] = await lab.places();
  await lab.pointAt(between(from, to, 0.5));
  const [card, canvas] = [await page.getByRole("tooltip").boundingBox(), await lab.box()];
  expect(card.y).toBeGreaterThanOrEqual(canvas.y + canvas.height);
  await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
});

test("the view stays under an edit, and for a while after a pan", async ({ blank: lab, page }) => {
  await openSmallCut(lab);
  await lab.press("Show all points");
  await page.waitForTimeout(HANDS_OFF_MS);
  const [x, y] = (await lab.places(points)).at(-1);
  await lab.drag([
    [x, y],
    [x - 6, y],
  ]);
  await lab.drawn();
  await expect(lab.button("Look closer")).toBeVisible();
  await page.waitForTimeout(500);
  await expect(showAll(lab)).toBeHidden();
  await lab.drag([
    [60, 100],
    [90, 120],
  ]);
  await step(lab);
  await expect(showAll(lab)).toBeHidden();
  await page.waitForTimeout(HANDS_OFF_MS);
  await expect(showAll(lab)).toBeHidden();
  await lab.stepBack();
  await expect(showAll(lab)).toBeVisible();
});

test("with reduced motion the view jumps, and switched off it stays", async ({
  blank: lab,
  page,
}) => {
  await lab.open(points);
  await lab.goTo(0);
  await lab.toggleView("Follow the action");
  await lab.goTo(smallCut);
  await step(lab);
  await expect(showAll(lab)).toBeHidden();
  await lab.toggleView("Follow the action");
  const pictureNow = () => lab.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const first = await pictureNow();
  await expect(showAll(lab)).toBeVisible();
  expect(await lab.picture()).toBe(first);
});

test("slides move in on a small cut too, and show the end whole", async ({ blank: lab, page }) => {
  await openSmallCut(lab);
  const [number] = (await lab.timeline.getAttribute("aria-valuetext")).split(" ");
  await lab.finish();
  await lab.press("Export");
  await lab.press("Slides…");
  await page.getByLabel("From step").fill(number);
  const file = await downloaded(lab, /^Save \d+ steps/);
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(file)));
  const farthestPoint = /\b23\b/;
  expect(text[0]).toContain("room for 2");
  expect(text[0]).not.toMatch(farthestPoint);
  expect(text.at(-1)).toMatch(farthestPoint);
});
