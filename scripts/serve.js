// Serves a built site on loopback, for `npm start` and `npx mwt-lab`.

import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { parseArgs } from "node:util";

/** @typedef {Map<string, string | Uint8Array>} Site Each file by its path, with no leading slash. */

const HOST = "127.0.0.1";
const DEFAULT_PORT = 5173;
const USAGE = `Serves MWT Lab on this computer alone.

  --port N   the port; ${DEFAULT_PORT} unless given, or a free one if that is taken
  --help     this text`;

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * @param {string} folder
 * @returns {Site}
 */
export function readSite(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return new Map(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]),
  );
}

/**
 * The site is held in memory, so no request ever names a file on the disk.
 * @param {Site} site
 * @param {number} port 0 picks a free one.
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export async function serve(site, port) {
  const server = createServer((request, response) => {
    const name = (request.url ?? "/").replace(/\?.*/, "").replace(/\/$/, "/index.html").slice(1);
    const body = site.get(name);
    const type = body === undefined ? "text/plain" : MEDIA_TYPES[extname(name)];
    response.writeHead(body === undefined ? 404 : 200, {
      "Content-Type": type ?? "application/octet-stream",
      "Cache-Control": "no-cache",
      // So that a page of another origin may load the figure.
      "Access-Control-Allow-Origin": "*",
    });
    response.end(body ?? "Not found");
  });
  await once(server.listen(port, HOST), "listening");
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    address: `http://${HOST}:${bound.port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** @returns {{ port: number | undefined, help: boolean }} */
function readArguments() {
  const { port, help } = parseArgs({
    options: { port: { type: "string" }, help: { type: "boolean", short: "h", default: false } },
  }).values;
  if (port === undefined) return { port, help };
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`The port must be a whole number from 0 to 65535, not "${port}".`);
  }
  return { port: Number(port), help };
}

/**
 * Reads the command line, serves the site and prints its address.
 * @param {() => Site | Promise<Site>} loadSite
 * @returns {Promise<void>}
 */
export async function serveCommand(loadSite) {
  const { port, help } = readArguments();
  if (help) return console.log(USAGE);
  const site = await loadSite();
  const { address } = await serve(site, port ?? DEFAULT_PORT).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    if (port === undefined) return serve(site, 0);
    throw new Error(`Port ${port} is taken. Pick another with --port.`);
  });
  console.log(`MWT Lab is at ${address}\nPress Ctrl-C to stop.`);
}
