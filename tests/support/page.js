// Drives the page from scripts that run outside the test runner.

/** @typedef {import("@playwright/test").Page} Page */

/** @type {(page: Page, name: string | RegExp) => Promise<void>} */
export const press = (page, name) =>
  page.getByRole("button", { name, exact: true }).first().click();

/** @type {(page: Page) => Promise<void>} */
export const untilDrawn = (page) =>
  page.locator("[aria-label=Points][aria-busy=false]").waitFor({ state: "attached" });

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function untilOptimal(page) {
  await page.getByRole("status").getByText("Optimal").waitFor();
  await untilDrawn(page);
}

/**
 * @param {Page} page
 * @param {string} pattern
 * @param {number} count
 * @param {number} [seed]
 * @returns {Promise<void>}
 */
export async function generate(page, pattern, count, seed = 1) {
  await press(page, "Examples");
  await page.getByLabel("Pattern").selectOption({ label: pattern });
  await page.getByLabel("How many").fill(String(count));
  await page.getByLabel("Seed").fill(String(seed));
  await press(page, "Generate");
}
