// Point sets with their optimal weights: a folder of files with an expected.tsv.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/programs.js";

/** @typedef {{ name: string, path: string, points: number, edges: number, weight: number }} Case */

/**
 * @param {string} [folder]
 * @returns {Case[]}
 */
export function readCases(folder = join(ROOT, "tests/cases")) {
  const [, ...rows] = readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n");
  return rows.map((row) => {
    const [file, ...numbers] = row.split("\t");
    const [points, edges, weight] = numbers.map(Number);
    return { name: file.replace(/\..*/, ""), path: join(folder, file), points, edges, weight };
  });
}

/**
 * @param {string} name
 * @returns {Case} That case of tests/cases.
 */
export function caseNamed(name) {
  const found = readCases().find((candidate) => candidate.name === name);
  if (!found) throw new Error(`tests/cases has no ${name}.`);
  return found;
}

/**
 * @param {string} path A file of "x y" lines.
 * @returns {number[][]}
 */
export function readPoints(path) {
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}

/**
 * @param {number} weight
 * @param {number} reference
 * @returns {boolean} Whether they agree as closely as "optimal" promises.
 */
export function sameWeight(weight, reference) {
  return Math.abs(weight - reference) <= 1e-10 * reference;
}
