// The page's main path, by the names that it promises. Puppeteer drives it, since Playwright
// drives only its own build of Firefox.

import assert from "node:assert/strict";
import { launch } from "puppeteer-core";
import { chromiumOptions, findChromium, findFirefox } from "../../scripts/browsers.js";

/** @typedef {import("puppeteer-core").Page} Page */

const TIMEOUT = 120_000;

/** Fractions of the canvas: five points in convex position, and one inside. */
const CLICKS = [0.3, 0.35, 0.5, 0.28, 0.7, 0.4, 0.66, 0.66, 0.34, 0.7, 0.47, 0.46];

/**
 * @param {"Chromium" | "Firefox"} name
 * @returns {Promise<import("puppeteer-core").Browser>}
 */
export function startBrowser(name) {
  const shared = { timeout: TIMEOUT, defaultViewport: { width: 1366, height: 800 } };
  if (name === "Firefox") {
    return launch({ ...shared, browser: "firefox", executablePath: findFirefox() });
  }
  const { args = [] } = chromiumOptions();
  // Chromium refuses to run its sandbox as root.
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return launch({ ...shared, executablePath: findChromium(), args: [...args, ...asRoot] });
}

/**
 * @param {Page} page
 * @param {string} name
 * @returns {Promise<void>}
 */
async function press(page, name) {
  await page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
}

/**
 * @param {Page} page
 * @returns {Promise<string>} The status, once it says "Optimal".
 */
async function finish(page) {
  await press(page, "Finish");
  const status = await page.waitForFunction(() => {
    const text = document.querySelector('[role="status"]')?.textContent;
    return text?.includes("Optimal") && text;
  });
  return String(await status.jsonValue());
}

/**
 * Solves the opening example, clears it, clicks six points, and steps to their optimum.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function walk(page) {
  const example = await finish(page);
  await press(page, "Clear");
  const canvas = await page.waitForSelector('canvas[aria-label="Points"]');
  const box = await canvas?.boundingBox();
  assert.ok(box);
  for (let at = 0; at < CLICKS.length; at += 2) {
    await page.mouse.click(box.x + CLICKS[at] * box.width, box.y + CLICKS[at + 1] * box.height);
  }
  await press(page, "Step");
  await press(page, "Back");
  const clicked = await finish(page);
  assert.match(clicked, /Optimal.*\d/);
  assert.notEqual(clicked, example);
  await saveSlides(page);
}

/**
 * The slides' worker and fonts are loaded late, so each way to host the page must supply them.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function saveSlides(page) {
  await press(page, "Export");
  await press(page, "Slides…");
  await page.locator("dialog .slides-end + .slides-end input").fill("2");
  for (const [format, start] of [
    ["PDF", "%PDF"],
    ["Animation", "GIF8"],
  ]) {
    await press(page, format);
    // Firefox's downloads cannot be followed, so the link is read in place of being clicked.
    await page.evaluate(() => {
      document.title = "";
      HTMLAnchorElement.prototype.click = async function () {
        document.title = (await (await fetch(this.href)).text()).slice(0, 4);
      };
    });
    await press(page, "Save 2 steps");
    await page.waitForFunction(() => document.title);
    assert.equal(await page.title(), start);
  }
}

/**
 * Opens each lesson of the list, answers every question, and begins its task.
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function walkLessons(page) {
  await press(page, "Lessons");
  await page.waitForSelector("dialog a");
  const addresses = await page.$$eval("dialog .lesson-cards a", (links) =>
    links.map(({ hash }) => hash),
  );
  assert.ok(addresses.length > 8);
  await page.evaluate(() => history.back());
  await page.waitForSelector("dialog", { hidden: true });
  for (const address of addresses) {
    await page.evaluate((hash) => location.assign(hash), address);
    await page.waitForSelector(".lesson");
    const pages = await page.$$eval(".lesson-pages > button", (all) => all.length);
    for (let number = 1; number <= pages; number++) {
      await page.waitForSelector(`.lesson-pages > :nth-child(${number})[aria-current=true]`);
      await page.waitForSelector("canvas[aria-busy=false]");
      if (await page.$(".option")) await page.click(".option");
      const onward = await page.waitForSelector(".lesson-foot > .primary");
      if (await onward?.evaluate(({ textContent }) => textContent?.includes("Show me"))) {
        await onward?.click();
        await page.waitForSelector(".story .lesson-verdict");
        await page.waitForSelector("canvas[aria-busy=false]");
      }
      await page.click(number < pages ? ".lesson-foot > .primary" : ".practice");
    }
    await page.waitForSelector(".lesson-task[data-done=false]");
  }
  await press(page, "Lessons");
  await page.waitForSelector("dialog a");
  assert.equal((await page.$$("dialog [data-finished]")).length, addresses.length);
}

/**
 * Walks the main path, and checks that the page reports no error and loads only its own files.
 * @param {"Chromium" | "Firefox"} browserName
 * @param {string} address A folder's, ending in a slash, or a single file's.
 * @param {(page: Page) => Promise<void>} [route] Another way through the page.
 * @returns {Promise<void>}
 */
export async function checkMainPath(browserName, address, route = walk) {
  const browser = await startBrowser(browserName);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT);
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (!/^(blob|data):/.test(url) && !url.startsWith(address)) faults.push(`requested ${url}`);
    });
    await page.goto(address);
    await route(page).catch((error) => faults.push(error.stack));
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}
