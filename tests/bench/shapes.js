// Outlines, holes and required edges, natively. Times are in units of 100,000 uniform points.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomLcg } from "d3-random";
import { scratchFolder } from "../support/scratch.js";
import { uniformFile } from "./inputs.js";
import { fastest, requireOptimal, timeOwn, timeProcess } from "./measure.js";
import { ringsOf, thinned } from "./outlines.js";
import { cost, count, time, times } from "./report.js";

const OUTLINES = ["cheese100003.instance.json", "afro-eurasia-50m.geojson", "ocean-50m.geojson"];
const COAST = { file: "afro-eurasia-50m.geojson", corners: 3000 };
const folder = scratchFolder();

/** @type {(name: string, text: string) => string} */
function scratch(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** @type {(name: string, rings: number[][][]) => string} */
const polygonFile = (name, coordinates) =>
  scratch(`${name}.geojson`, JSON.stringify({ type: "Polygon", coordinates }));

/**
 * Uniform points. One in fifty is an end of a required edge, each within a square of its own and
 * about two spacings long.
 * @param {number} size
 * @returns {string}
 */
function walledFile(size) {
  const [random, walls] = [randomLcg(0.75), size / 100];
  const [columns, spacing] = [Math.ceil(Math.sqrt(walls)), 1 / Math.sqrt(size)];
  const points = Array.from({ length: size }, (_, index) => {
    const wall = index >> 1;
    if (wall >= walls) return [random(), random()];
    const square = [wall % columns, Math.floor(wall / columns)];
    return square.map((place) => (place + 0.3) / columns + 4 * spacing * random());
  });
  const segments = Array.from({ length: walls }, (_, wall) => [2 * wall, 2 * wall + 1]);
  return scratch(`walls-${size}.json`, JSON.stringify({ points, segments }));
}

/**
 * @param {string} mwt
 * @param {string} file
 * @param {number} [reference] The optimum, where it is known.
 * @returns {Promise<import("./measure.js").OwnTiming>}
 */
async function solved(mwt, file, reference) {
  const own = await fastest(() => timeOwn(mwt, file, { flags: ["--shapes", "keep"] }));
  requireOptimal(file, own, reference || own.weight);
  return own;
}

/** @type {import("./report.js").Section} */
export async function* shapes({ mwt, cases, polygonPeer }) {
  const unit = (await fastest(() => timeOwn(mwt, uniformFile(1e5)))).seconds;
  /** @type {(own: import("./measure.js").OwnTiming, tenth: string) => Promise<Record<string, string>>} */
  const figures = async (own, tenth) => ({
    Units: (own.seconds / unit).toFixed(2),
    Time: time(own.seconds),
    Memory: `${count(own.megabytes)} MB`,
    "A tenth of the size": cost(await solved(mwt, tenth)),
  });
  /** @type {(work: string, file: string, tenth: string, weight?: number) => Promise<import("./report.js").Row>} */
  const row = async (work, file, tenth, weight) => {
    const own = await solved(mwt, file, weight);
    return { work, result: await figures(own, tenth) };
  };
  const walls = "100,000 uniform points with 1,000 short required edges";
  yield await row(walls, walledFile(1e5), walledFile(1e4));

  const outlines = join(cases ?? "", "outlines");
  if (!cases || !existsSync(outlines)) return;
  const outcomes = readFileSync(join(outlines, "outcomes.tsv"), "utf8").split("\n");
  for (const name of OUTLINES) {
    const rings = ringsOf(join(outlines, name));
    const corners = rings.flat().length;
    const fewer = rings.filter((_, place) => place % 10 === 0);
    const weight = Number(outcomes.find((line) => line.startsWith(name))?.split("\t")[3]);
    const work = `\`${name}\`: ${count(corners)} corners, ${count(rings.length)} rings`;
    const tenth = polygonFile("tenth", thinned(fewer, corners / 10));
    yield await row(work, join(outlines, name), tenth, weight);
  }

  const coast = thinned(ringsOf(join(outlines, COAST.file)).slice(0, 1), COAST.corners);
  const own = await solved(mwt, polygonFile("coast", coast));
  const result = await figures(own, polygonFile("tenth", thinned(coast, COAST.corners / 10)));
  const work = `The coast of Afro-Eurasia, thinned to ${count(coast[0].length)} corners`;
  if (!polygonPeer) return yield { work, result };
  const corners = scratch("coast.txt", coast[0].map((corner) => corner.join(" ")).join("\n"));
  const peer = await timeProcess([polygonPeer, corners], 1);
  if (peer.exit !== 0) throw new Error(`${polygonPeer} failed: ${peer.stderr}`);
  const speed = peer.seconds / own.seconds;
  yield {
    work: `${work}: ${times(speed)} the speed of \`Triangulate_OPT\` (${cost(peer)})`,
    result,
  };
}
