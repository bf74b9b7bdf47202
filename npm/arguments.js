// Checks the types of a caller's arguments. The solver checks what the values mean.

import { catalogue } from "../pkg/mwt_catalogue.js";

/** @typedef {import("./index.d.ts").Options} Options */
/** @typedef {{ expected: string, accepts: (value: unknown) => boolean }} Rule */

/**
 * @param {...string} names
 * @returns {Rule}
 */
function oneOf(...names) {
  return {
    expected: `one of ${names.map((name) => `"${name}"`).join(", ")}`,
    accepts: (value) => typeof value === "string" && names.includes(value),
  };
}

const FAMILY = oneOf(...catalogue.families);

/** @type {Rule} */
const NUMBER = { expected: "a number", accepts: (value) => typeof value === "number" };

/** @type {Rule} */
const FUNCTION = { expected: "a function", accepts: (value) => typeof value === "function" };

/** @type {Record<keyof Options, Rule>} */
const RULES = {
  method: oneOf(...catalogue.methods.map(({ name }) => name)),
  skeleton: oneOf(...catalogue.skeletons),
  cuts: {
    expected: `an array, with each item ${FAMILY.expected}`,
    accepts: (value) => Array.isArray(value) && value.every(FAMILY.accepts),
  },
  cut_choice: oneOf(...catalogue.cut_choices),
  cuts_per_round: {
    expected: "a whole number from 1 to 4294967295",
    accepts: (value) => typeof value === "number" && value > 0 && value >>> 0 === value,
  },
  branching: oneOf(...catalogue.branching_rules),
  node_order: oneOf(...catalogue.node_orders),
  packing: { expected: "true or false", accepts: (value) => typeof value === "boolean" },
  length_limit: NUMBER,
  coordinates: oneOf(...catalogue.coordinates),
  time_limit: NUMBER,
  separate: FUNCTION,
  branch: FUNCTION,
  onProgress: FUNCTION,
  signal: { expected: "an AbortSignal", accepts: (value) => "throwIfAborted" in Object(value) },
};

/**
 * A value as a message shows it: short, whatever its size.
 * @param {unknown} value
 * @param {boolean} [nested]
 * @returns {string}
 */
function show(value, nested = false) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) {
    if (nested || value.length > 4) return `an array of ${value.length}`;
    return `[${value.map((item) => show(item, true)).join(", ")}]`;
  }
  if (ArrayBuffer.isView(value)) return `a ${value.constructor.name}`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<any>}
 */
function isList(value) {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/**
 * @param {import("./index.d.ts").Points} points
 * @returns {Float64Array} x, y, x, y, …
 */
function flattenPoints(points) {
  if (!isList(points)) {
    throw new TypeError(`the points must be an array of [x, y] pairs, not ${show(points)}`);
  }
  const isFlat = typeof points[0] === "number";
  if (isFlat && points.length % 2 === 1) {
    throw new TypeError(`a flat array holds x, y, x, y, …, but this has ${points.length} numbers`);
  }
  const flat = new Float64Array(isFlat ? points.length : 2 * points.length);
  for (let index = 0; index < flat.length / 2; index++) {
    const point = isFlat ? [points[2 * index], points[2 * index + 1]] : points[index];
    const { x, y } =
      isList(point) && point.length <= 3 ? { x: point[0], y: point[1] } : Object(point);
    if (typeof x !== "number" || typeof y !== "number") {
      const forms = "numbers as [x, y], [x, y, z] or { x, y }";
      throw new TypeError(`point ${index} (counting from 0) must be ${forms}, not ${show(point)}`);
    }
    flat[2 * index] = x;
    flat[2 * index + 1] = y;
  }
  return flat;
}

/**
 * @param {unknown} value
 * @param {number} depth How many arrays lie round each index.
 * @param {string} name
 * @returns {void}
 */
function checkIndices(value, depth, name) {
  if (depth === 0) {
    if (typeof value === "number" && value >>> 0 === value) return;
    throw new TypeError(`${name} must be the index of a point, not ${show(value)}`);
  }
  if (!Array.isArray(value)) throw new TypeError(`${name} must be an array, not ${show(value)}`);
  for (const [index, item] of value.entries()) checkIndices(item, depth - 1, `${name}[${index}]`);
}

/**
 * @param {import("./index.d.ts").Points | import("./index.d.ts").Drawing} input
 * @returns {{ points: Float64Array, shapes: import("../pkg/mwt_types.d.ts").Shapes }} A copy.
 */
export function checkInput(input) {
  const isDrawing = typeof input === "object" && input !== null && "points" in input;
  const { points, polygons = [], segments = [], ...others } = isDrawing ? input : { points: input };
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`a drawing has points, polygons and segments, but no ${show(unknown)}`);
  }
  checkIndices(polygons, 3, "polygons");
  checkIndices(segments, 2, "segments");
  const odd = segments.findIndex((segment) => segment.length !== 2);
  if (odd >= 0) {
    throw new TypeError(`segments[${odd}] must be a pair of indices, not ${show(segments[odd])}`);
  }
  return {
    points: flattenPoints(points),
    shapes: {
      polygons: polygons.map((rings) => rings.map((ring) => [...ring])),
      segments: segments.map(([a, b]) => [a, b]),
    },
  };
}

/**
 * @param {Options} options
 * @returns {Options} A copy with no undefined field.
 */
export function checkOptions(options) {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`the options must be an object, not ${show(options)}`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(", ");
      throw new TypeError(`there is no option ${show(name)}; the options are ${known}`);
    }
    const { expected, accepts } = RULES[/** @type {keyof Options} */ (name)];
    if (!accepts(value)) throw new TypeError(`${name} must be ${expected}, not ${show(value)}`);
  }
  const { separate, branch, method } = options;
  if ((separate || branch) && method !== "paper" && method !== "guided") {
    throw new TypeError('separate and branch need the method "paper" or "guided"');
  }
  const copies = given.map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]);
  return Object.fromEntries(copies);
}

/**
 * @param {unknown} edge `[i, j]`, or a row `[i, j, value]` of a round's x.
 * @param {string} name
 * @returns {[number, number]}
 */
export function checkEdge(edge, name) {
  if (!isList(edge) || edge.length > 3) {
    throw new TypeError(`${name} must be a pair of indices, not ${show(edge)}`);
  }
  checkIndices([edge[0], edge[1]], 1, name);
  return [edge[0], edge[1]];
}

/**
 * @param {unknown} cuts What a separator returned.
 * @returns {object[]} A copy with the fields that the solver reads.
 */
export function checkCuts(cuts) {
  if (!Array.isArray(cuts)) {
    throw new TypeError(`separate must return an array of cuts or undefined, not ${show(cuts)}`);
  }
  return Array.from(cuts, (cut, index) => {
    const { edges, rhs, sense, kind, proposal } = Object(cut);
    if (!Array.isArray(edges) || !Number.isFinite(rhs)) {
      throw new TypeError(`cuts[${index}] must have an array as edges, and a number as rhs`);
    }
    const pairs = Array.from(edges, (edge, at) => checkEdge(edge, `cuts[${index}].edges[${at}]`));
    return { edges: pairs, rhs, sense, ...(proposal && { kind, proposal }) };
  });
}
