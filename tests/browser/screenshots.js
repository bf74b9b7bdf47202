// `npm run screenshots [NAME…]`: makes the pictures in docs/images from the page as it is.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { main, ROOT } from "../../scripts/programs.js";
import { buildSite } from "../../scripts/site.js";
import { withChromium } from "../support/chromium.js";
import { press, untilDrawn, untilOptimal } from "../support/page.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("@playwright/test").BrowserContextOptions} Screen */

const MOST_ANIMATION_BYTES = 2_000_000;

/** @type {Screen} */
const DESKTOP = { viewport: { width: 1366, height: 800 }, deviceScaleFactor: 1.5 };
/** @type {Screen} */
const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/**
 * Steps on to the first stop whose words match.
 * @param {Page} page
 * @param {string} words
 * @returns {Promise<void>}
 */
async function stepTo(page, words) {
  while (!(await page.locator(".story").getByText(words).first().isVisible())) {
    if (await page.getByRole("status").getByText("Optimal").isVisible()) {
      throw new Error(`No stop says "${words}".`);
    }
    await page.keyboard.press("ArrowRight");
    await untilDrawn(page);
  }
}

/**
 * @param {Page} page
 * @param {string} name
 * @returns {Promise<void>}
 */
async function openExample(page, name) {
  await press(page, "Examples");
  await press(page, new RegExp(`^${name}`));
  await untilDrawn(page);
}

/**
 * Draws a letter A with the pen, corner after corner, and finishes its run.
 * @param {Page} page
 * @param {"click" | "tap"} touch
 * @returns {Promise<void>}
 */
async function drawLetter(page, touch) {
  const outline = [38, 0, 62, 0, 98, 100, 74, 100, 66, 76, 34, 76, 26, 100, 2, 100, 38, 0];
  const corners = [...outline, 50, 26, 60, 57, 40, 57, 50, 26];
  const canvas = page.getByLabel("Points");
  const { width = 0, height = 0 } = (await canvas.boundingBox()) ?? {};
  const scale = height / 120;
  await press(page, "Clear");
  await press(page, "Draw a shape");
  for (let i = 0; i < corners.length; i += 2) {
    const position = { x: width / 2 + (corners[i] - 50) * scale, y: (corners[i + 1] + 10) * scale };
    await canvas[touch]({ position });
  }
  await press(page, "Done");
  await press(page, "Finish");
  await untilOptimal(page);
}

/** @type {Record<string, [Screen, (page: Page) => Promise<unknown>]>} */
const SHOTS = {
  found: [DESKTOP, (page) => stepTo(page, "An odd cycle")],
  applied: [DESKTOP, (page) => stepTo(page, "the problem is solved")],
  "two-views": [
    DESKTOP,
    async (page) => {
      await stepTo(page, "An odd cycle");
      await press(page, /crossing graph/i);
    },
  ],
  tree: [
    DESKTOP,
    async (page) => {
      await openExample(page, "Branching");
      await press(page, "Finish");
      await untilOptimal(page);
      await page.getByRole("button", { name: "too heavy" }).last().click();
      await press(page, "Whole tree");
      await page.locator(".whole-tree canvas[aria-busy=false]").waitFor();
    },
  ],
  lift: [
    DESKTOP,
    async (page) => {
      await openExample(page, "Ellipse of 24");
      await press(page, "Jump to lift");
    },
  ],
  dark: [{ ...DESKTOP, colorScheme: "dark" }, (page) => openExample(page, "Wheel of 13")],
  phone: [PHONE, (page) => stepTo(page, "An odd cycle")],
  letter: [DESKTOP, (page) => drawLetter(page, "click")],
  "letter-phone": [PHONE, (page) => drawLetter(page, "tap")],
};

/**
 * The README's animation: the opening run from its first round, as Export makes it.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function saveAnimation(page) {
  await stepTo(page, "cut found");
  const [firstRound] = (await page.locator(".chart-position").innerText()).split(" ");
  await press(page, "Finish");
  await untilOptimal(page);
  await press(page, "Export");
  await press(page, "Slides…");
  await press(page, "Animation");
  await page.getByLabel("From step").fill(firstRound);
  const download = page.waitForEvent("download");
  await press(page, /^Save \d+ steps$/);
  const gif = readFileSync(await (await download).path());
  if (gif.length >= MOST_ANIMATION_BYTES)
    throw new Error(`The animation takes ${gif.length} bytes.`);
  writeFileSync(join(ROOT, "docs/images/run.gif"), gif);
}

const asked = process.argv.slice(2);
/** @type {(name: string) => boolean} */
const isAsked = (name) => asked.length === 0 || asked.includes(name);

await main(async () =>
  withChromium(await buildSite(), async (blank, address) => {
    const browser = /** @type {import("@playwright/test").Browser} */ (blank.context().browser());
    for (const [name, [screen, arrange]] of Object.entries(SHOTS)) {
      if (!isAsked(name)) continue;
      const page = await browser.newPage({ ...screen, reducedMotion: "reduce" });
      await page.goto(address);
      await untilDrawn(page);
      await arrange(page);
      await untilDrawn(page);
      await page.screenshot({ path: join(ROOT, "docs/images", `${name}.png`) });
      await page.close();
    }
    if (!isAsked("run")) return;
    await blank.goto(address);
    await untilDrawn(blank);
    await saveAnimation(blank);
  }),
);
