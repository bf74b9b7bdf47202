// The rows of the benchmark's table, and how their numbers are written.

/**
 * @typedef {{ work: string, result: string, target?: string, met?: boolean }} Row
 * @typedef {{ mwt: string, peer: string | undefined, cases: string | undefined }} Setup
 * @typedef {(setup: Setup) => AsyncGenerator<Row>} Section
 */

/** @type {(value: number) => string} */
export const count = (value) => Math.round(value).toLocaleString("en");

/** @type {(value: number) => string} */
export const time = (seconds) =>
  seconds < 0.9995 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;

/** @type {(value: number) => string} */
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

/** @type {(timing: { seconds: number, megabytes: number }) => string} */
export const cost = ({ seconds, megabytes }) => `${time(seconds)}, ${count(megabytes)} MB`;

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Shows one measurement as the run goes; the table keeps only the summaries.
 * @param {string} text
 * @returns {void}
 */
export function detail(text) {
  console.error(`    ${text}`);
}

/**
 * @param {Row} row
 * @returns {string[]}
 */
export function cells({ work, result, target, met }) {
  return [work, result, target ? `${target}: ${met ? "met" : "**missed**"}` : ""];
}
