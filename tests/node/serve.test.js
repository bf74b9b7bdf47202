import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { ROOT } from "../../scripts/programs.js";
import { serve } from "../../scripts/serve.js";

const SITE = new Map([
  ["index.html", "<p>home</p>"],
  ["assets/a.wasm", "binary"],
]);

/** @param {...string} args */
function start(...args) {
  const options = { cwd: ROOT, timeout: 120_000 };
  const result = spawnSync(process.execPath, ["scripts/start.js", ...args], options);
  return { status: result.status, message: String(result.stderr) };
}

test("the server answers on loopback, with the site's files and no others", async (t) => {
  const { address, close } = await serve(SITE, 0);
  t.after(close);
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.equal(await (await fetch(`${address}?embed`)).text(), "<p>home</p>");
  const binary = await fetch(`${address}assets/a.wasm`);
  assert.equal(binary.headers.get("content-type"), "application/wasm");
  for (const name of ["package.json", "assets/", "%"]) {
    assert.equal((await fetch(address + name)).status, 404, name);
  }
});

test("a port that is taken or malformed is refused by name", async (t) => {
  const { address, close } = await serve(SITE, 0);
  t.after(close);
  const { port } = new URL(address);
  const taken = start("--port", port);
  assert.equal(taken.status, 1);
  assert.match(taken.message, new RegExp(`Port ${port} is taken`));
  const malformed = start("--port", "eighty");
  assert.equal(malformed.status, 1);
  assert.match(malformed.message, /whole number from 0 to 65535, not "eighty"/);
});
