// Large inputs natively: uniform points and a folder of real cases, beside the peer.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { output } from "../../scripts/programs.js";
import { readCases } from "../support/cases.js";
import { scratchFolder } from "../support/scratch.js";
import { uniformFile } from "./inputs.js";
import { fastest, requireOptimal, timeOwn, timePeer } from "./measure.js";
import { cost, count, detail, time, times } from "./report.js";

/** @typedef {import("./measure.js").Timing} Timing */
/** @typedef {import("./report.js").Row} Row */

/**
 * @param {import("./report.js").Setup} setup
 * @param {number} size
 * @returns {Promise<{ own: Timing, row: Row }>}
 */
async function uniformRow({ mwt, peer }, size) {
  const file = uniformFile(size);
  const own = await fastest(() => timeOwn(mwt, file));
  const other = peer ? await fastest(() => timePeer(peer, file)) : undefined;
  requireOptimal(basename(file), own, (other ?? own).weight);
  const work = `${count(size)} uniform points`;
  if (!other)
    return { own, row: { work, result: `${cost(own)}${peer ? "; the peer fails" : ""}` } };
  const [speed, share] = [other.seconds / own.seconds, own.megabytes / other.megabytes];
  const ratios = `${times(speed)} its speed in ${count(100 * share)}% of its memory`;
  const result = `${cost(own)}; the peer ${cost(other)}: ${ratios}`;
  return { own, row: { work, result } };
}

/**
 * @param {number} sizeOfSmall
 * @param {Timing} small
 * @param {Timing} large
 * @returns {Row}
 */
function growthRow(sizeOfSmall, small, large) {
  const [slower, larger] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  return {
    work: `Growth from ${count(sizeOfSmall)} to ${count(10 * sizeOfSmall)} points`,
    result: `${times(slower)} the time, ${times(larger)} the memory`,
  };
}

/** @type {import("./report.js").Section} */
export async function* uniform(setup) {
  const runs = [];
  for (const size of [1e4, 1e5, 1e6]) {
    const { own, row } = await uniformRow(setup, size);
    runs.push(own);
    yield row;
  }
  yield growthRow(1e4, runs[0], runs[1]);
  yield growthRow(1e5, runs[1], runs[2]);
  const two = await fastest(() => timeOwn(setup.mwt, uniformFile(1e6), { threads: 2 }));
  requireOptimal("two threads", two, runs[2].weight);
  const speed = runs[2].seconds / two.seconds;
  yield {
    work: "1,000,000 uniform points, two threads",
    result: `${cost(two)}: ${times(speed)} one thread's speed`,
  };
}

/**
 * The peer reads few formats, so both programs are timed on the same points as "x y" lines.
 * @param {string} mwt
 * @param {string} source
 * @param {string} folder
 * @returns {string}
 */
function asPlainText(mwt, source, folder) {
  const [mesh, text] = [join(folder, "case.obj"), join(folder, "case.txt")];
  output(mwt, ["solve", source, "-o", mesh]);
  const vertices = readFileSync(mesh, "utf8").matchAll(/^v (\S+ \S+)/gm);
  writeFileSync(text, Array.from(vertices, ([, point]) => `${point}\n`).join(""));
  return text;
}

/**
 * @param {{ name: string, speed: number | undefined }[]} ratios
 * @returns {Row}
 */
function ratioRow(ratios) {
  const work = `The ${ratios.length} of them with 1,000 points or more`;
  const compared = ratios.flatMap(({ name, speed }) => (speed ? [{ name, speed }] : []));
  if (compared.length === 0) return { work, result: "the peer finishes none" };
  const logs = compared.map(({ speed }) => Math.log(speed));
  const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  const [least] = compared.toSorted((a, b) => a.speed - b.speed);
  const failed = ratios.filter(({ speed }) => !speed).map(({ name }) => name);
  return {
    work,
    result:
      `${times(mean)} the peer's speed in the geometric mean, and at least ${times(least.speed)} ` +
      `(${least.name})${failed.length > 0 ? `; the peer fails on ${failed.join(", ")}` : ""}`,
  };
}

/** @type {import("./report.js").Section} */
export async function* cases({ mwt, peer, cases: top }) {
  const root = top ?? dirname(readCases()[0].path);
  const all = readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => basename(name) === "expected.tsv")
    .flatMap((name) => readCases(join(root, dirname(name))));
  if (all.length === 0) throw new Error(`There is no expected.tsv under ${root}.`);
  const folder = scratchFolder();
  const ratios = [];
  let slowest = { name: "", seconds: 0 };
  for (const { name, path, points, weight } of all) {
    const run = await timeOwn(mwt, path);
    requireOptimal(name, run, weight);
    if (run.seconds > slowest.seconds) slowest = { name, seconds: run.seconds };
    if (!peer || points < 1000) continue;
    const file = asPlainText(mwt, path, folder);
    const own = await fastest(() => timeOwn(mwt, file));
    const other = await fastest(() => timePeer(peer, file));
    requireOptimal(name, own, (other ?? own).weight);
    const speed = other && other.seconds / own.seconds;
    ratios.push({ name, speed });
    detail(
      `${name}: ${cost(own)}; the peer ${speed ? `${cost(other)}: ${times(speed)}` : "fails"}`,
    );
  }
  yield {
    work: `${all.length} files with a known optimum`,
    result: `all optimal at that weight; the slowest takes ${time(slowest.seconds)} (${slowest.name})`,
  };
  if (ratios.length > 0) yield ratioRow(ratios);
}
