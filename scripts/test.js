// `npm test`: runs every check. `npm test -- lint node` runs those groups alone, and
// `npm test -- quick` the part of each that catches most faults soonest.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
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
 * Runs one group in a process of its own, so that a failure hides no other group's.
 * @param {string} name
 * @param {"quick" | "whole"} extent
 * @param {boolean} isLive Otherwise its output comes in one piece at its end.
 * @returns {Promise<string>} A line for the summary.
 */
async function runGroup(name, extent, isLive) {
  const start = performance.now();
  const words = extent === "quick" ? [extent, name] : [name];
  const child = spawn(process.execPath, [fileURLToPath(import.meta.url), ...words], {
    stdio: isLive ? "inherit" : ["ignore", "pipe", "pipe"],
  });
  /** @type {Buffer[]} */
  const printed = [];
  for (const stream of [child.stdout, child.stderr])
    stream?.on("data", (part) => printed.push(part));
  const [status] = await once(child, "close");
  if (status !== 0) process.exitCode = 1;
  const seconds = Math.round((performance.now() - start) / 1000);
  const verdict = `${status === 0 ? "passed" : "FAILED"}  ${name} (${seconds} s)`;
  console.log(`\n${Buffer.concat(printed)}=== ${verdict} ===\n`);
  return verdict;
}

/**
 * Most groups leave a core idle, so they take turns beside the browser's, which is the longest.
 * @param {string[]} names
 * @param {"quick" | "whole"} extent
 * @returns {Promise<void>}
 */
async function runGroups(names, extent) {
  const browser = names.includes("browser") ? runGroup("browser", extent, true) : undefined;
  const summary = [];
  for (const name of names.filter((name) => name !== "browser")) {
    summary.push(await runGroup(name, extent, !browser));
  }
  if (browser) summary.push(await browser);
  console.log(summary.join("\n"));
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
  if (chosen.length > 1) return runGroups(chosen, extent);
  const group = GROUPS[chosen[0]];
  (group[extent] ?? group.whole)();
});
