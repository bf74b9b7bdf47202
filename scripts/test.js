// `npm test`: runs every check. `npm test -- lint node` runs those groups alone, and
// `npm test -- quick` the part of each that catches most faults soonest.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./packages.js";
import { requireBrowsers, requireRust } from "./prerequisites.js";
import { main, ROOT, run, runTool } from "./programs.js";

/**
 * @param {string} folder
 * @param {string[]} [skipped] Files of it.
 * @returns {void}
 */
function nodeTests(folder, skipped = []) {
  const paths = readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".test.js") && !skipped.includes(name))
    .map((name) => join(folder, name));
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...paths]);
}

/** @type {(...args: string[]) => void} */
const playwright = (...args) => void runTool("@playwright/test", "playwright", ["test", ...args]);

/** @returns {void} */
function quickRust() {
  run("cargo", ["test", "--locked", "--all-features", "--lib"], {
    env: { MWT_TEST_FACTOR: "0.2", ...process.env },
  });
}

/** @returns {void} */
function lint() {
  runTool("@biomejs/biome", "biome", ["check", "--error-on-warnings"]);
  runTool("typescript", "tsc", []);
  run("cargo", ["fmt", "--check"]);
  run("cargo", ["clippy", "--locked", "--all-targets", "--all-features", "--", "-D", "warnings"]);
}

const checkUnits = () => playwright("--config", "tests/unit");
const checkLessons = () => playwright("--config", "tests/lessons");

/**
 * Each group's whole check, and the part of it that `quick` runs.
 * @type {Record<string, { needs: (() => void)[], whole: () => void, quick?: () => void }>}
 */
const GROUPS = {
  lint: { needs: [requireRust], whole: lint, quick: lint },
  rust: {
    needs: [requireRust],
    whole: () => run("cargo", ["test", "--locked", "--all-features"]),
    quick: quickRust,
  },
  node: {
    needs: [requireRust, requireBrowsers],
    whole: () => nodeTests("tests/node"),
    quick: () => nodeTests("tests/node", ["trace.test.js", "serve.test.js"]),
  },
  unit: { needs: [], whole: checkUnits, quick: checkUnits },
  lessons: { needs: [], whole: checkLessons, quick: checkLessons },
  browser: {
    needs: [requireBrowsers],
    whole: () => playwright(),
    quick: () => playwright("--project", "desktop", "--grep", "@quick"),
  },
  install: { needs: [requireRust, requireBrowsers], whole: () => nodeTests("tests/install") },
};

/**
 * Runs one group to its end, so that a failure hides no other group's.
 * @param {string} name
 * @param {() => void} check
 * @returns {Promise<string>} A line for the summary.
 */
async function runGroup(name, check) {
  console.log(`\n=== ${name} ===`);
  const start = performance.now();
  const passed = await main(check);
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${passed ? "passed" : "FAILED"}  ${name} (${seconds} s)`;
}

await main(async () => {
  const [words, known] = [process.argv.slice(2), Object.keys(GROUPS)];
  const extent = words.includes("quick") ? "quick" : "whole";
  const named = words.filter((word) => word !== "quick");
  const unknown = named.find((name) => !known.includes(name));
  if (unknown) {
    throw new Error(`There is no group "${unknown}". Choose from quick, ${known.join(", ")}.`);
  }
  const chosen = named.length > 0 ? named : known.filter((name) => GROUPS[name][extent]);
  installPackages();
  for (const need of new Set(chosen.flatMap((name) => GROUPS[name].needs))) need();
  const summary = [];
  for (const name of chosen) {
    summary.push(await runGroup(name, GROUPS[name][extent] ?? GROUPS[name].whole));
  }
  console.log(`\n${summary.join("\n")}`);
});
