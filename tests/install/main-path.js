// The page's main path, by the names that it promises. Puppeteer drives it, since Playwright
// drives only its own build of Firefox.

import assert from "node:assert/strict";
import { launch } from "puppeteer-core";
import { chromiumOptions, findFirefox } from "../../scripts/browsers.js";

/** @typedef {import("puppeteer-core").Page} Page */

const TIMEOUT = 120_000;

/** Fractions of the canvas: five points in convex position, and one inside. */
const CLICKS = [0.3, 0.35, 0.5, 0.28, 0.7, 0.4, 0.66, 0.66, 0.34, 0.7, 0.47, 0.46];

/**
 * @param {"Chromium" | "Firefox"} name
 * @returns {Promise<import("puppeteer-core").Browser>}
 */
function start(name) {
  const shared = { timeout: TIMEOUT, defaultViewport: { width: 1366, height: 800 } };
  if (name === "Firefox") {
    return launch({ ...shared, browser: "firefox", executablePath: findFirefox() });
  }
  const { executablePath, args = [] } = chromiumOptions();
  // Chromium refuses to run its sandbox as root.
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return launch({ ...shared, executablePath, args: [...args, ...asRoot] });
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
}

/**
 * Walks the main path, and checks that the page reports no error and loads only its own files.
 * @param {"Chromium" | "Firefox"} browserName
 * @param {string} address A folder's, ending in a slash, or a single file's.
 * @returns {Promise<void>}
 */
export async function checkMainPath(browserName, address) {
  const browser = await start(browserName);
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
    await walk(page).catch((error) => faults.push(error.stack));
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}
