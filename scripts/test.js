// `npm test`: runs every check. `npm test -- lint node` runs those groups alone.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./packages.js";
import { requireBrowsers, requireRust } from "./prerequisites.js";
import { main, ROOT, run, runTool } from "./programs.js";

/**
 * @param {string} folder
 * @returns {void}
 */
function nodeTests(folder) {
  const files = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".test.js"));
  const paths = files.map((name) => join(folder, name));
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...paths]);
}

/** @type {Record<string, { needs: (() => void)[], check: () => void }>} */
const GROUPS = {
  lint: {
    needs: [requireRust],
    check() {
      runTool("@biomejs/biome", "biome", ["check", "--error-on-warnings"]);
      runTool("typescript", "tsc", []);
      run("cargo", ["fmt", "--check"]);
      run("cargo", ["clippy", "--locked", "--all-targets", "--", "-D", "warnings"]);
    },
  },
  rust: { needs: [requireRust], check: () => run("cargo", ["test", "--locked"]) },
  node: { needs: [requireRust, requireBrowsers], check: () => nodeTests("tests/node") },
  browser: {
    needs: [requireBrowsers],
    check: () => runTool("@playwright/test", "playwright", ["test"]),
  },
  install: { needs: [requireRust, requireBrowsers], check: () => nodeTests("tests/install") },
};

/**
 * Runs one group to its end, so that a failure hides no other group's.
 * @param {string} name
 * @returns {Promise<string>} A line for the summary.
 */
async function runGroup(name) {
  console.log(`\n=== ${name} ===`);
  const start = performance.now();
  const passed = await main(GROUPS[name].check);
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${passed ? "passed" : "FAILED"}  ${name} (${seconds} s)`;
}

await main(async () => {
  const known = Object.keys(GROUPS);
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no group "${unknown}". Choose from ${known.join(", ")}.`);
  installPackages();
  for (const need of new Set(chosen.flatMap((name) => GROUPS[name].needs))) need();
  const summary = [];
  for (const name of chosen) summary.push(await runGroup(name));
  console.log(`\n${summary.join("\n")}`);
});
