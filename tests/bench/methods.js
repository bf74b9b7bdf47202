// Each method on the small sets of tests/cases, natively.

import { join } from "node:path";
import { ROOT } from "../../scripts/programs.js";
import { caseNamed, readCases } from "../support/cases.js";
import { fastest, requireOptimal, timeOwn } from "./measure.js";
import { detail, median, time } from "./report.js";

/** @typedef {import("../support/cases.js").Case} Case */

/** @returns {Case[]} */
export function uniformHundreds() {
  return readCases().filter(({ name }) => name.startsWith("uniform-100"));
}

/**
 * @param {string} mwt
 * @param {string} method
 * @param {Case[]} sets
 * @returns {Promise<number[]>} The seconds for each set.
 */
export async function timeMethod(mwt, method, sets) {
  const seconds = [];
  for (const { name, path, weight } of sets) {
    const flags = ["--method", method, "--time-limit", "60"];
    const run = await fastest(() => timeOwn(mwt, path, { flags }));
    requireOptimal(`${name} by ${method}`, run, weight);
    seconds.push(run.seconds);
  }
  return seconds;
}

/** @type {import("./report.js").Section} */
export async function* paper({ mwt }) {
  const sets = uniformHundreds();
  const seconds = await timeMethod(mwt, "paper", sets);
  detail(sets.map(({ name }, index) => `${name} ${time(seconds[index])}`).join(", "));
  const [middle, worst] = [median(seconds), Math.max(...seconds)];
  yield {
    work: `\`paper\` on ${sets.length} sets of 100 uniform points`,
    result: `median ${time(middle)}, worst ${time(worst)}`,
  };
}

/** @type {import("./report.js").Section} */
export async function* guided({ mwt }) {
  const sets = readCases(join(ROOT, "tests/cases/drawn"));
  const seconds = await timeMethod(mwt, "guided", sets);
  const worst = Math.max(...seconds);
  yield {
    work: `\`guided\` on ${sets.length} sets like those that people draw`,
    result: `median ${time(median(seconds))}, worst ${time(worst)} (${sets[seconds.indexOf(worst)].name})`,
  };
}

/** @type {import("./report.js").Section} */
export async function* triangles({ mwt }) {
  const sets = readCases().filter(({ points }) => points <= 101);
  const seconds = await timeMethod(mwt, "triangles", sets);
  const worst = Math.max(...seconds);
  yield {
    work: `\`triangles\` on the ${sets.length} test sets of up to 101 points`,
    result: `median ${time(median(seconds))}, worst ${time(worst)} (${sets[seconds.indexOf(worst)].name})`,
  };
}

/** @type {import("./report.js").Section} */
export async function* wheel({ mwt }) {
  const [seconds] = await timeMethod(mwt, "fast", [caseNamed("wheel-293")]);
  yield {
    work: "A regular 293-gon and its centre",
    result: `proven optimal in ${time(seconds)}`,
  };
}
