// The rows of the benchmark's tables, and how their numbers are written.

import { markdownTable } from "../../scripts/markdown.js";

/**
 * @typedef {object} Row
 * @property {string} work
 * @property {string | Record<string, string>} result One cell, or several by their headings.
 */

/**
 * @typedef {{ mwt: string, peer?: string, polygonPeer?: string, cases?: string }} Setup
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
export function cells({ work, result }) {
  return [work, ...(typeof result === "string" ? [result] : Object.values(result))];
}

/**
 * @param {Row[]} rows
 * @returns {string} A table for each set of columns.
 */
export function tables(rows) {
  /** @type {(row: Row) => string[]} */
  const header = ({ result }) => {
    return ["Work", ...(typeof result === "string" ? ["Result"] : Object.keys(result))];
  };
  const headers = new Map(rows.map((row) => [header(row).join(), header(row)]));
  const written = [...headers].map(([key, headings]) =>
    markdownTable(headings, rows.filter((row) => header(row).join() === key).map(cells)),
  );
  return written.join("\n\n");
}
