// The npm package's `solve` in Chromium, beside native times from the same run.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "../../scripts/programs.js";
import { readPoints } from "../support/cases.js";
import { apiSite, withChromium } from "../support/chromium.js";
import { uniformFile } from "./inputs.js";
import { fastest, requireOptimal, timeOwn } from "./measure.js";
import { timeMethod, uniformHundreds } from "./methods.js";
import { count, median, time, times } from "./report.js";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * @param {Page} page
 * @param {string} file
 * @param {string} method
 * @returns {Promise<{ seconds: number, status: string, weight: number }>}
 */
function timeInPage(page, file, method) {
  const request = { entry: "/npm/index.js", text: JSON.stringify(readPoints(file)), method };
  return page.evaluate(async ({ entry, text, method }) => {
    const [{ solve }, points] = [await import(entry), JSON.parse(text)];
    const start = performance.now();
    const { status, weight } = await solve(points, { method });
    return { seconds: (performance.now() - start) / 1000, status, weight };
  }, request);
}

/**
 * @param {Page} page
 * @param {string} mwt
 * @returns {Promise<import("./report.js").Row>}
 */
async function paperRow(page, mwt) {
  const sets = uniformHundreds();
  const seconds = [];
  for (const { name, path, weight } of sets) {
    const run = await fastest(() => timeInPage(page, path, "paper"));
    requireOptimal(`${name} in Chromium`, run, weight);
    seconds.push(run.seconds);
  }
  const native = await timeMethod(mwt, "paper", sets);
  const [middle, worst] = [median(seconds), Math.max(...seconds)];
  const ratios = [middle / median(native), worst / Math.max(...native)];
  return {
    work: `Chromium: \`paper\` on ${sets.length} sets of 100 uniform points`,
    result: `median ${time(middle)}, worst ${time(worst)}: ${ratios.map(times).join(" and ")} native`,
  };
}

/**
 * @param {Page} page A new one, so that the first run compiles the wasm as a visitor's does.
 * @param {import("./report.js").Setup} setup
 * @returns {Promise<import("./report.js").Row>}
 */
async function largeRow(page, { mwt }) {
  const file = uniformFile(1e5);
  const run = await timeInPage(page, file, "fast");
  const native = await fastest(() => timeOwn(mwt, file));
  requireOptimal("100,000 points in Chromium", run, native.weight);
  const work = "Chromium: 100,000 uniform points, first run";
  const ratio = run.seconds / native.seconds;
  return {
    work,
    result: `${time(run.seconds)}: ${times(ratio)} native`,
  };
}

/** @type {import("./report.js").Section} */
export async function* wasm(setup) {
  yield* await withChromium(apiSite(), async (page, address) => {
    await page.goto(address);
    return [await largeRow(page, setup), await paperRow(page, setup.mwt)];
  });
  const kilobytes = gzipSync(readFileSync(join(ROOT, "pkg/mwt_bg.wasm"))).length / 1000;
  const result = `${count(kilobytes)} kB`;
  yield { work: "The wasm, gzipped", result };
}
