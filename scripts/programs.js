// Finds and runs other programs.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's top folder. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {import("node:child_process").SpawnSyncOptions} SpawnOptions */

/**
 * The first of the named programs that is on PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((at) => join(at, name + suffix))).find(existsSync);
}

/**
 * Runs a program in the checkout, on this terminal. Throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {string} What it printed, where `options` asks for a pipe.
 */
export function run(program, args, options = {}) {
  // On Windows npm and npx are batch files, which only a shell starts.
  const shell = process.platform === "win32" && ["npm", "npx"].includes(program);
  const result = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", shell, ...options });
  if (result.status !== 0) {
    const cause = result.error?.message ?? result.signal ?? `exit status ${result.status}`;
    const command = [program, ...args].join(" ");
    throw new Error(`\`${command}\` failed: ${cause}\n${result.stderr ?? ""}`.trim());
  }
  return String(result.stdout ?? "").trim();
}

/**
 * What a program prints. Throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {string}
 */
export function output(program, args, options = {}) {
  return run(program, args, { stdio: "pipe", maxBuffer: 2 ** 30, ...options });
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function probe(program, args) {
  try {
    return output(program, args);
  } catch {
    return undefined;
  }
}

/**
 * Runs a program that one of the checkout's npm packages provides.
 * @param {string} packageName
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {string}
 */
export function runTool(packageName, program, args, options) {
  const folder = join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return run(process.execPath, [join(folder, bin[program]), ...args], options);
}

/**
 * Runs a script's body, and reports a failure by its message alone.
 * @param {() => void | Promise<void>} body
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export async function main(body) {
  try {
    await body();
    return true;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
    return false;
  }
}
