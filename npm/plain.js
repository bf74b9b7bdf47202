// Turns the wasm's flat typed arrays into the nested arrays that the command line prints.

/** How many numbers make a row of each table. Tables that are not named here are plain lists. */
const ROW_WIDTHS = new Map([
  ["edges", 2],
  ["hull", 2],
  ["fixed", 2],
  ["open", 2],
  ["boundary", 2],
  ["triangles", 3],
  ["x", 3],
  ["short", 3],
  ["shading", 4],
]);

/**
 * @param {Uint32Array | Float64Array} table
 * @param {number} width
 * @returns {number[][]}
 */
function toRows(table, width) {
  const rows = [];
  for (let start = 0; start < table.length; start += width) {
    const row = new Array(width);
    for (let column = 0; column < width; column++) row[column] = table[start + column];
    rows.push(row);
  }
  return rows;
}

/**
 * @param {unknown} value
 * @param {string} [field] The name of the field that holds it.
 * @returns {unknown}
 */
function plain(value, field = "") {
  if (value instanceof Uint32Array || value instanceof Float64Array) {
    const width = ROW_WIDTHS.get(field);
    return width ? toRows(value, width) : Array.from(value);
  }
  if (Array.isArray(value)) return value.map((item) => plain(item));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, key)]));
}

/**
 * @param {import("../pkg/mwt.js").Step} step
 * @returns {import("./index.d.ts").Step}
 */
export function plainStep(step) {
  return /** @type {import("./index.d.ts").Step} */ (plain(step));
}
