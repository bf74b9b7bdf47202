// `npm run experiments`: runs the page's experiments in Chromium, for docs/experiments.md.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { withChromium } from "../tests/support/chromium.js";
import { fillIn, machine, markdownTable } from "./markdown.js";
import { main, ROOT } from "./programs.js";
import { buildSite } from "./site.js";

const PATIENCE_MS = 20 * 60_000;

/**
 * Waits for the experiment on show to end, and saves its plot.
 * @param {import("@playwright/test").Locator} section
 * @param {string} picture The plot's path under docs/.
 * @returns {Promise<string>} Its part of the page.
 */
async function report(section, picture) {
  await section.getByRole("button", { name: "Run on new sets" }).waitFor({ timeout: PATIENCE_MS });
  await section.locator(".experiment-plots").screenshot({ path: join(ROOT, "docs", picture) });
  /** @type {(selector: string) => Promise<string>} */
  const text = async (selector) => (await section.locator(selector).textContent()) ?? "";
  const [header, ...rows] = await section
    .locator("tr")
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
  return [
    `## ${await text("h3")}`,
    await text("header p"),
    `![${await text("caption")}](${picture})`,
    markdownTable(header, rows),
    `**${await text(".experiment-claim h4")}:** ${await text(".experiment-claim p")}`,
  ].join("\n\n");
}

await main(async () => {
  mkdirSync(join(ROOT, "docs", "experiments"), { recursive: true });
  const parts = await withChromium(await buildSite(), async (page, address) => {
    await page.goto(address);
    // A margin for the pictures.
    await page.addStyleTag({ content: ".experiment-plots { padding: 1rem }" });
    for (const name of ["Lessons", "Experiments"]) await page.getByRole("button", { name }).click();
    const tabs = page.getByRole("group", { name: "Experiment" }).getByRole("button");
    await tabs.first().waitFor();
    const written = [];
    for (const name of await tabs.allTextContents()) {
      console.error(name);
      await tabs.filter({ hasText: name }).click();
      const section = page.getByRole("region", { name });
      written.push(await report(section, `experiments/${name.toLowerCase()}.png`));
    }
    return written;
  });
  const figures = [machine(), ...parts].join("\n\n");
  fillIn("docs/experiments.md", "figures", figures);
  console.log(figures);
});
