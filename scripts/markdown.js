// Writes measured figures into the docs.

import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT } from "./programs.js";

/**
 * @param {string[]} header
 * @param {string[][]} rows
 * @returns {string}
 */
export function markdownTable(header, rows) {
  const [first, ...others] = [header, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return [first, `|${"---|".repeat(header.length)}`, ...others].join("\n");
}

/**
 * Replaces what stands between `<!-- name -->` and `<!-- /name -->`.
 * @param {string} file A page of the checkout.
 * @param {string} name
 * @param {string} text
 * @returns {void}
 */
export function fillIn(file, name, text) {
  const path = join(ROOT, file);
  const page = readFileSync(path, "utf8");
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${file} has no ${open} … ${close}.`);
  writeFileSync(path, `${page.slice(0, start)}${open}\n${text}\n${page.slice(end)}`);
}

/** @returns {string} A sentence that names this hardware. */
export function machine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, with ${memory}.`;
}
