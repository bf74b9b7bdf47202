// The point sets that the benchmark generates, the same in every run.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomLcg } from "d3-random";
import { ROOT } from "../../scripts/programs.js";

/** The files stay here, ready for a profiler. */
const FOLDER = join(ROOT, "target", "bench");

/** Whole coordinates below 2²⁷, as the peer's own generator makes. */
const SIDE = 2 ** 27;

/**
 * @param {string} name
 * @param {() => number[][]} generate
 * @returns {string} The path of a file of "x y" lines.
 */
function pointFile(name, generate) {
  const path = join(FOLDER, `${name}.txt`);
  if (!existsSync(path)) {
    mkdirSync(FOLDER, { recursive: true });
    const lines = generate().map((point) => `${point.join(" ")}\n`);
    writeFileSync(path, lines.join(""));
  }
  return path;
}

/**
 * @param {number} count
 * @returns {string}
 */
export function uniformFile(count) {
  const random = randomLcg(0.5);
  /** @type {() => number} */
  const coordinate = () => Math.floor(random() * SIDE);
  return pointFile(`uniform-${count}`, () =>
    Array.from({ length: count }, () => [coordinate(), coordinate()]),
  );
}

/**
 * @param {number} count
 * @returns {string}
 */
export function circleFile(count) {
  return pointFile(`circle-${count}`, () =>
    Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      return [Math.cos(angle), Math.sin(angle)];
    }),
  );
}
