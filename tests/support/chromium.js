import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../scripts/browsers.js";
import { ROOT } from "../../scripts/programs.js";
import { readSite, serve } from "../../scripts/serve.js";

/**
 * Serves a site and opens an empty Chromium page, for as long as `body` runs.
 * @template Result
 * @param {import("../../scripts/serve.js").Site} site
 * @param {(page: import("@playwright/test").Page, address: string) => Promise<Result>} body
 * @returns {Promise<Result>}
 */
export async function withChromium(site, body) {
  const browser = await chromium.launch(chromiumOptions());
  const server = await serve(site, 0);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 800 } });
    page.setDefaultTimeout(120_000);
    return await body(page, server.address);
  } finally {
    server.close();
    await browser.close();
  }
}

/** @returns {import("../../scripts/serve.js").Site} An empty page beside the API's modules. */
export function apiSite() {
  const site = new Map([["index.html", /** @type {string | Uint8Array} */ ("<!doctype html>")]]);
  for (const folder of ["npm", "pkg"]) {
    for (const [name, body] of readSite(join(ROOT, folder))) site.set(`${folder}/${name}`, body);
  }
  return site;
}
