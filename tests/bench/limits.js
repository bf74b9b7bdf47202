// How promptly a run stops when told to, and how input that is too costly ends.

import { circleFile, uniformFile } from "./inputs.js";
import { field, timeOwn } from "./measure.js";
import { cost, count, detail, time } from "./report.js";

/** @typedef {import("./measure.js").OwnTiming} OwnTiming */

/** A run with no limit of its own is ended here, should the memory budget not end it. */
const PATIENCE_SECONDS = 60;

/**
 * @param {OwnTiming} run
 * @returns {void}
 */
function requireBound({ bound, weight }) {
  if (!(bound >= 0 && bound <= weight)) throw new Error(`A bound of ${bound} on ${weight}.`);
}

/**
 * Stops runs at several moments, so as to catch several phases.
 * @param {string} mwt
 * @param {string} label
 * @param {string} file
 * @param {number[]} moments Seconds.
 * @returns {Promise<import("./report.js").Row>}
 */
async function stopRow(mwt, label, file, moments) {
  const delays = [];
  for (const [index, moment] of moments.entries()) {
    const settings =
      index % 2 ? { interruptAfter: moment } : { flags: ["--time-limit", `${moment}`] };
    const run = await timeOwn(mwt, file, settings);
    requireBound(run);
    const reason = field(run.json, "stop_reason") || run.status;
    detail(`${label}, told to stop at ${moment} s: ${cost(run)}, ${reason}`);
    if (run.seconds >= moment) delays.push(run.seconds - moment);
  }
  const work = `${label}, stopped by a time limit or Ctrl-C`;
  if (delays.length === 0) return { work, result: `ends by itself within ${time(moments[0])}` };
  const worst = Math.max(...delays);
  return {
    work,
    result: `the result is written at most ${time(worst)} later (${delays.length} runs)`,
  };
}

/** @type {import("./report.js").Section} */
export async function* limits({ mwt }) {
  yield await stopRow(mwt, "1,000,000 uniform points", uniformFile(1e6), [1, 2, 3, 4, 6]);
  yield await stopRow(mwt, "3,000 points on a circle", circleFile(3000), [0.5, 1, 2, 3]);
  const size = 20_000;
  const label = `${count(size)} points on a circle`;
  const flags = ["--time-limit", `${PATIENCE_SECONDS}`];
  const run = await timeOwn(mwt, circleFile(size), { flags });
  requireBound(run);
  yield {
    work: `${label}, given ${PATIENCE_SECONDS} s`,
    result: `${cost(run)}; ends as \`${field(run.json, "stop_reason") || run.status}\``,
  };
}
