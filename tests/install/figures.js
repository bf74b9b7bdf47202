// <mwt-figure> as a user of the package has it, in both browsers.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { readSite, serve } from "../../scripts/serve.js";
import { startBrowser } from "./main-path.js";

const HEAD = `<!doctype html><link rel="icon" href="data:,"><style>mwt-figure { height: 150px }</style>
  <script>window.weights = []; addEventListener("mwt-step", (e) => weights.push(e.detail.best))</script>`;

/** Its optimum weighs 26 times its scale. */
const kite = (scale) =>
  `<mwt-figure step="last" points="A(0, 0) B(${4 * scale}, ${-3 * scale}) C(${8 * scale}, 0)
    D(${4 * scale}, ${3 * scale})"></mwt-figure>`;

/**
 * @param {import("node:test").TestContext} t
 * @param {string} cwd A project that has installed the package.
 */
export async function checkFigures(t, cwd) {
  const served = async (site) => {
    const { address, close } = await serve(site, 0);
    t.after(close);
    return address;
  };
  const files = readSite(join(cwd, "node_modules/mwt-lab/dist"));
  assert.ok(gzipSync(files.get("mwt-figure.js")).length <= 100_000, "the script is over 100 kB");
  // Another port is another origin.
  const script = `<script type="module" src="${await served(files)}mwt-figure.js"></script>`;
  const plain = await served(
    new Map([["index.html", HEAD + script + [1, 2, 3, 4, 5].map(kite).join("")]]),
  );
  const app = `${HEAD}<script type="module">import "mwt-lab/figure";</script>${kite(1)}`;
  writeFileSync(join(cwd, "index.html"), app);
  await build({ root: cwd, configFile: false, logLevel: "error" });
  const bundled = await served(readSite(join(cwd, "dist")));

  for (const name of ["Chromium", "Firefox"]) {
    const browser = await startBrowser(name);
    try {
      const page = await browser.newPage();
      for (const [address, weights] of [
        [plain, [26, 52, 78, 104, 130]],
        [bundled, [26]],
      ]) {
        await page.goto(address);
        await page.waitForFunction(`weights.length === ${weights.length}`);
        assert.deepEqual(await page.evaluate("weights.sort((a, b) => a - b)"), weights, name);
        await page.locator("mwt-figure >>> button").click();
        await page.waitForFunction(`weights.length > ${weights.length}`);
      }
    } finally {
      await browser.close();
    }
  }
}
