// The guided method on sets that are large for it: natively, and until the page shows something.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { buildSite } from "../../scripts/site.js";
import { withChromium } from "../support/chromium.js";
import { generate, press, untilDrawn } from "../support/page.js";
import { uniformFile } from "./inputs.js";
import { fastest, requireOptimal, timeOwn } from "./measure.js";
import { detail, median, time } from "./report.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./report.js").Row} Row */

const SEEDS = [1, 2, 3, 4, 5];
const LINK = { bitsPerSecond: 10e6, roundTripMs: 40, packetBytes: 16_000 };

/**
 * @param {string} mwt
 * @param {string} file
 * @returns {Promise<number>} Seconds. The weight must be that of `fast`.
 */
async function timeGuided(mwt, file) {
  const run = await fastest(() => timeOwn(mwt, file, { flags: ["--method", "guided"] }));
  requireOptimal(`${file} by guided`, run, (await timeOwn(mwt, file)).weight);
  return run.seconds;
}

/** @type {import("./report.js").Section} */
export async function* guidedLarge({ mwt, cases }) {
  const unit = (await fastest(() => timeOwn(mwt, uniformFile(1e5)))).seconds;
  detail(`a unit is ${time(unit)}`);
  const works = [100, 300, 500].map((count) => ({
    sets: `${count} uniform points, median of ${SEEDS.length} sets`,
    files: SEEDS.map((seed) => uniformFile(count, seed / 10)),
  }));
  const drilling = cases && join(cases, "tsplib/pr144.tsp");
  if (drilling && existsSync(drilling)) works.push({ sets: "pr144", files: [drilling] });
  for (const { sets, files } of works) {
    const seconds = [];
    for (const file of files) seconds.push(await timeGuided(mwt, file));
    detail(seconds.map(time).join(", "));
    const units = median(seconds) / unit;
    yield {
      work: `\`guided\` on ${sets}`,
      result: `${time(median(seconds))}: ${units.toFixed(2)} units`,
    };
  }
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function untilFirstRound(page) {
  await page.getByText(/^LP round 1(:|$)/).waitFor();
  await untilDrawn(page);
}

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function firstRound(page) {
  const seconds = [];
  for (const seed of SEEDS) {
    await press(page, "Clear");
    const pressed = page.evaluate(whenGenerateIsPressed);
    await generate(page, "Uniform", 500, seed);
    await untilFirstRound(page);
    seconds.push(((await page.evaluate(() => performance.now())) - (await pressed)) / 1000);
  }
  return {
    work: `From generating 500 uniform points to the first round on screen, ${SEEDS.length} sets`,
    result: `median ${time(median(seconds))}, worst ${time(Math.max(...seconds))}`,
  };
}

/**
 * Runs in the page.
 * @returns {Promise<number>} The page's own time of the next click on that button.
 */
function whenGenerateIsPressed() {
  return new Promise((resolve) => {
    /** @type {(event: Event) => void} */
    const note = ({ target, timeStamp }) => {
      if (target instanceof Element && target.textContent === "Generate") resolve(timeStamp);
    };
    document.addEventListener("click", note, { capture: true });
  });
}

/**
 * Serves the site gzipped, as a static host does, over one slow link that all requests share. The
 * browser's own throttling would miss what workers fetch.
 * @param {import("../../scripts/serve.js").Site} site
 * @param {string} address Where the site is served at full speed, with its media types.
 * @returns {Promise<import("node:http").Server>}
 */
async function serveSlowly(site, address) {
  const packed = new Map([...site].map(([name, body]) => [`/${name}`, gzipSync(body)]));
  let freeAt = 0;
  const server = createServer(async (request, response) => {
    const path = request.url === "/" ? "/index.html" : (request.url ?? "");
    const body = packed.get(path);
    if (!body) return void response.writeHead(404).end();
    const [{ headers }] = await Promise.all([
      fetch(new URL(path, address), { method: "HEAD" }),
      sleep(LINK.roundTripMs),
    ]);
    const type = headers.get("Content-Type") ?? "";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" });
    for (let sent = 0; sent < body.length; sent += LINK.packetBytes) {
      const packet = body.subarray(sent, sent + LINK.packetBytes);
      freeAt = Math.max(freeAt, performance.now()) + (8000 * packet.length) / LINK.bitsPerSecond;
      await sleep(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * @param {Page} page One that has loaded nothing yet.
 * @param {import("node:http").Server} server
 * @returns {Promise<Row>}
 */
async function firstPicture(page, server) {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await page.goto(`http://127.0.0.1:${port}/`, { waitUntil: "commit" });
  await page.getByText("Which triangulation is the lightest?").waitFor();
  await untilDrawn(page);
  const seconds = (await page.evaluate(() => performance.now())) / 1000;
  return {
    work: `A first visit's first step on screen, at 10 Mbit/s with a ${LINK.roundTripMs} ms round trip`,
    result: time(seconds),
  };
}

/** @type {import("./report.js").Section} */
export async function* waiting() {
  const site = await buildSite();
  yield* await withChromium(site, async (page, address) => {
    const server = await serveSlowly(site, address);
    try {
      const visit = await firstPicture(page, server);
      await page.goto(address);
      return [visit, await firstRound(page)];
    } finally {
      server.close().closeAllConnections();
    }
  });
}
