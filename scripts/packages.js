// Installs the checkout's npm packages when they are missing or out of date.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./programs.js";

/**
 * @param {string} name A JSON file of the checkout.
 * @returns {any}
 */
function readJson(name) {
  const path = join(ROOT, name);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** @returns {void} */
export function installPackages() {
  const { packages } = readJson("package-lock.json");
  const current = Object.keys(packages[""].devDependencies)
    .map((name) => `node_modules/${name}`)
    .every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version);
  if (current) return;
  console.error("Installing the npm packages…");
  // Under `npm pack --dry-run` or `npm install --global`, this npm would inherit those flags.
  const local = ["--dry-run=false", "--global=false", "--include=dev"];
  run("npm", ["ci", ...local, "--ignore-scripts", "--no-audit", "--no-fund"], {
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
