// The page in Chromium: how soon it answers, and how long it ever keeps the user waiting.

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSite } from "../../scripts/site.js";
import { withChromium } from "../support/chromium.js";
import { generate, press, untilDrawn, untilOptimal } from "../support/page.js";
import { median, time } from "./report.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./report.js").Row} Row */

/** @type {(milliseconds: number[]) => string} */
const spread = (milliseconds) =>
  `median ${time(median(milliseconds) / 1000)}, worst ${time(Math.max(...milliseconds) / 1000)}`;

/**
 * Runs in the page: from the next click to the frame that shows its result.
 * @returns {Promise<number>} Milliseconds.
 */
function timeNextClick() {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("[aria-label=Points]"));
  return new Promise((resolve) => {
    canvas.addEventListener(
      "pointerup",
      ({ timeStamp }) => {
        new MutationObserver(() => {
          if (canvas.ariaBusy === "false") setTimeout(() => resolve(performance.now() - timeStamp));
        }).observe(canvas, { attributeFilter: ["aria-busy"] });
      },
      { once: true },
    );
  });
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function firstRound(page) {
  const times = [];
  for (let seed = 1; seed <= 10; seed++) {
    await generate(page, "Uniform", 29, seed);
    await untilDrawn(page);
    const timing = page.evaluate(timeNextClick);
    await page.getByLabel("Points").click({ position: { x: 12, y: 200 } });
    times.push(await timing);
    await page.getByText(/^LP round 1(:|$)/).waitFor();
  }
  const work = "From the click that adds a 30th point to the first round on screen, 10 sets";
  return { work, result: spread(times) };
}

/**
 * Runs in the page: from each move of the mouse to the frame that shows its optimum.
 * @returns {number[]} Milliseconds, added as the moves come.
 */
function timeMoves() {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("[aria-label=Points]"));
  /** @type {number[]} */
  const times = [];
  let began = 0;
  canvas.addEventListener("pointermove", ({ timeStamp }) => (began = timeStamp));
  new MutationObserver(() => {
    const isOptimal = document.querySelector("[role=status]")?.textContent?.includes("Optimal");
    if (canvas.ariaBusy === "false" && began > 0 && isOptimal) {
      times.push(performance.now() - began);
      began = 0;
    }
  }).observe(canvas, { attributeFilter: ["aria-busy"] });
  return times;
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function dragging(page) {
  const times = [];
  for (const pattern of ["Uniform", "Clusters", "Ellipse"]) {
    await generate(page, pattern, 29);
    await page.mouse.click(60, 150);
    await press(page, "Finish");
    await untilOptimal(page);
    await page.mouse.move(60, 150);
    await page.mouse.down();
    const timed = await page.evaluateHandle(timeMoves);
    for (let move = 1; move <= 40; move++) {
      await page.mouse.move(60 + 12 * move, 150 + 6 * move);
      await untilDrawn(page);
    }
    await page.mouse.up();
    times.push(...(await timed.jsonValue()));
  }
  const work = `From a dragged point's move to the new optimum on screen, 30 points, ${times.length} moves`;
  return { work, result: spread(times) };
}

/**
 * Runs in the page: for each step, the time to update the panels and to draw and paint the frame.
 * @returns {Promise<number[]>} Milliseconds, without the wait for the screen's next frame.
 */
async function timeScrubbing() {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=Timeline]"));
  /** @type {() => Promise<number>} */
  const nextFrame = () =>
    new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const times = [];
  for (let index = Number(slider.max) - 1; index >= 0; index--) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    const frameStart = nextFrame();
    const start = performance.now();
    slider.value = String(index);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await Promise.resolve();

    const panels = performance.now() - start;
    const drawing = await frameStart;
    await new Promise((painted) => setTimeout(painted));
    times.push(panels + performance.now() - drawing);
  }
  return times;
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function scrubbing(page) {
  await generate(page, "Uniform", 100);
  await press(page, "Finish");
  await untilOptimal(page);
  const times = await page.evaluate(timeScrubbing);
  const work = `One step of scrubbing a 100-point run, ${times.length} steps`;
  return { work, result: spread(times) };
}

/**
 * Runs in the page: presses Step, and times the screen's frames until the picture rests.
 * @returns {Promise<number[]>} Milliseconds from each frame to the next.
 */
async function timeGlide() {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("[aria-label=Points]"));
  const buttons = [...document.querySelectorAll("button")];
  const times = [await new Promise(requestAnimationFrame)];
  buttons.find((button) => button.textContent === "Step")?.click();
  do times.push(await new Promise(requestAnimationFrame));
  while (canvas.ariaBusy === "true");
  return times.slice(1).map((time, index) => time - times[index]);
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function gliding(page) {
  const times = [];
  for (let seed = 1; seed <= 5; seed++) {
    await generate(page, "Uniform", 100, seed);
    await page.getByRole("meter").waitFor();
    await untilDrawn(page);
    times.push(...(await page.evaluate(timeGlide)));
  }
  const rate = (1000 * times.length) / times.reduce((sum, time) => sum + time, 0);
  const work = "The glide of a first round on 100 points, 5 sets";
  return { work, result: `${rate.toFixed(1)} frames a second; ${spread(times)}` };
}

/**
 * The longest silence of a 4 ms timer while `body` runs, which no main-thread task can exceed.
 * @param {Page} page
 * @param {() => Promise<void>} body
 * @returns {Promise<number>} Milliseconds.
 */
async function longestPause(page, body) {
  const watch = await page.evaluateHandle(() => {
    const state = { last: performance.now(), longest: 0, timer: 0 };
    state.timer = window.setInterval(() => {
      state.longest = Math.max(state.longest, performance.now() - state.last);
      state.last = performance.now();
    }, 4);
    return state;
  });
  await body();
  return watch.evaluate(({ timer, longest }) => {
    clearInterval(timer);
    return longest;
  });
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function solving(page) {
  const pauses = [];
  for (const [pattern, size] of /** @type {const} */ ([
    ["Uniform", 100],
    ["Ellipse", 30],
  ])) {
    await generate(page, pattern, size, 2);
    await untilDrawn(page);
    await page.getByLabel("Points").focus();
    pauses.push(
      await longestPause(page, async () => {
        await page.keyboard.press("Enter");
        await page.keyboard.press("End");
        await page.waitForTimeout(4000);
      }),
    );
  }
  const longest = Math.max(...pauses);
  const work = "Longest main-thread pause while solving 100 uniform points, or an ellipse of 30";
  return { work, result: time(longest / 1000) };
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function panning(page) {
  await generate(page, "Uniform", 100_000);
  await untilOptimal(page);
  await page.mouse.move(400, 300);
  const longest = await longestPause(page, async () => {
    for (let notch = 0; notch < 20; notch++) await page.mouse.wheel(0, -80);
    await page.mouse.down();
    await page.mouse.move(700, 500, { steps: 60 });
    await page.mouse.up();
  });
  const work = "Longest main-thread pause while zooming and panning 100,000 points";
  return { work, result: time(longest / 1000) };
}

/**
 * @param {Page} page
 * @param {string} file
 * @returns {Promise<Row>}
 */
async function opening(page, file) {
  await press(page, "Clear");
  const start = performance.now();
  await page.locator("input[type=file]").setInputFiles(file);
  await untilOptimal(page);
  await untilDrawn(page);
  const work = `From opening \`${basename(file)}\` to its optimum on screen`;
  return { work, result: time((performance.now() - start) / 1000) };
}

/** @type {import("./report.js").Section} */
export async function* page({ cases }) {
  const files = cases ? [join(cases, "tsplib/pla85900.tsp")].filter(existsSync) : [];
  yield* await withChromium(await buildSite(), async (tab, address) => {
    await tab.goto(address);
    return [
      await firstRound(tab),
      await dragging(tab),
      await gliding(tab),
      await scrubbing(tab),
      await solving(tab),
      await panning(tab),
      ...(await Promise.all(files.map((file) => opening(tab, file)))),
    ];
  });
}
