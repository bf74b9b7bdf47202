// Shapes with wide gaps, natively. Times are in units of 100,000 uniform points in the same run.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/programs.js";
import { shapeFile, uniformFile } from "./inputs.js";
import { fastest, requireOptimal, timeOwn, timePeer } from "./measure.js";
import { cost, count, time } from "./report.js";

/** @typedef {{ work: string, file: string, tenth?: string, isStopped?: boolean }} Gap */

const PATIENCE = { own: 300, peer: 10 };

/** @type {[shape: Parameters<typeof shapeFile>[0], points: number, isStopped?: boolean][]} */
const GENERATED = [
  ["clusters", 1e5, true],
  ["islands", 1e5, true],
  ["lake", 1e5, true],
  ["transects", 2e4, true],
  ["contours", 1e5, true],
  ["ring", 1e4, true],
  ["tight clusters", 1e5],
  ["filled squares", 5e4],
  ["straight rows", 2e4],
  ["rimmed disc", 1e5],
];

/**
 * @param {string | undefined} cases
 * @returns {Gap[]}
 */
function allGaps(cases) {
  const generated = GENERATED.map(([shape, size, isStopped]) => {
    const [file, tenth] = [shapeFile(shape, size), shapeFile(shape, size / 10)];
    return { work: `${shape}, ${count(size)} points`, file, tenth, isStopped };
  });
  const files = [
    ["a ring with three rings inside", join(ROOT, "tests/cases/gaps/ring-three-rings.txt")],
    ["a ring with four rings inside", join(ROOT, "tests/cases/gaps/ring-four-rings.txt")],
    ["Delaunator's `issue44.json`", join(cases ?? ROOT, "gaps/delaunator-issue44.json")],
  ].filter(([, file]) => existsSync(file));
  return [...generated, ...files.map(([work, file]) => ({ work, file, isStopped: true }))];
}

/**
 * @param {string} mwt
 * @param {string} file
 * @param {import("./measure.js").OwnTiming} whole
 * @param {number} share
 * @returns {Promise<string>} The gap of a run that is stopped after that share of the time.
 */
async function gapAfter(mwt, file, whole, share) {
  const flags = ["--time-limit", `${share * whole.seconds}`];
  const { bound, weight } = await timeOwn(mwt, file, { flags });
  if (bound > whole.weight * (1 + 1e-10) || weight < whole.bound * (1 - 1e-10)) {
    throw new Error(`${file}: stopped between ${bound} and ${weight}, not ${whole.weight}.`);
  }
  return `${count(100 * (1 - bound / weight))}%`;
}

/**
 * @param {import("./report.js").Setup} setup
 * @param {string} file
 * @returns {Promise<{ own: import("./measure.js").OwnTiming, mark: string }>} A dagger, if the peer solves it too.
 */
async function solved({ mwt, peer }, file) {
  const flags = ["--time-limit", `${PATIENCE.own}`];
  const own = await fastest(() => timeOwn(mwt, file, { flags }));
  const isComparable = peer && file.endsWith(".txt");
  const other = isComparable ? await timePeer(peer, file, PATIENCE.peer) : undefined;
  requireOptimal(file, own, (other ?? own).weight);
  return { own, mark: other ? "†" : "" };
}

/** @type {import("./report.js").Section} */
export async function* gaps(setup) {
  const unit = (await fastest(() => timeOwn(setup.mwt, uniformFile(1e5)))).seconds;
  for (const { work, file, tenth, isStopped } of allGaps(setup.cases)) {
    const { own, mark } = await solved(setup, file);
    const small = tenth ? await solved(setup, tenth) : undefined;
    const result = {
      Units: (own.seconds / unit).toFixed(1),
      Time: `${time(own.seconds)}${mark}`,
      Memory: `${count(own.megabytes)} MB`,
      "A tenth of the points": small ? `${cost(small.own)}${small.mark}` : "",
      "Gap at ¼": isStopped ? await gapAfter(setup.mwt, file, own, 0.25) : "",
      "Gap at ½": isStopped ? await gapAfter(setup.mwt, file, own, 0.5) : "",
    };
    yield { work, result };
  }
}
