// The wasm and the native program take the same steps, bit for bit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { solve, steps } from "../../npm/index.js";
import { caseNamed, readPoints } from "../support/cases.js";
import { apiSite, withChromium } from "../support/chromium.js";
import { nativeRun, TRACED_RUNS } from "../support/traces.js";

const runs = TRACED_RUNS.map(([name, options]) => ({
  title: `${name} with ${JSON.stringify(options)}`,
  request: { points: readPoints(caseNamed(name).path), options },
  native: nativeRun(name, options),
}));

test("the traced runs take every kind of step and find every family of cut", () => {
  const all = runs.flatMap(({ native }) => native.trace);
  const cuts = all.flatMap((step) => (step.type === "round" ? step.cuts : []));
  const distinct = (/** @type {string[]} */ names) => [...new Set(names)].sort().join(" ");
  assert.equal(
    distinct(all.map((step) => step.type)),
    "branch done incumbent lift polygons prune recurrence reduction round split start",
  );
  assert.equal(
    distinct(cuts.map((cut) => cut.kind)),
    "clique crossing dominance odd-cycle polygon rank",
  );
});

test("Node gives the native trace and result", async () => {
  for (const { title, request, native } of runs) {
    const trace = [];
    for await (const step of steps(request.points, request.options)) trace.push(step);
    assert.deepEqual(trace, native.trace, title);
    assert.deepEqual(await solve(request.points, request.options), native.solution, title);
  }
});

test("Chromium gives the native trace", () =>
  withChromium(apiSite(), async (page, address) => {
    await page.goto(address);
    for (const { title, request, native } of runs) {
      const text = await page.evaluate(
        async ({ entry, points, options }) => {
          const trace = [];
          for await (const step of (await import(entry)).steps(points, options)) trace.push(step);
          return JSON.stringify(trace);
        },
        { entry: "/npm/index.js", ...request },
      );
      // JSON has no negative zero in JavaScript, so both sides pass through it.
      assert.deepEqual(JSON.parse(text), JSON.parse(JSON.stringify(native.trace)), title);
    }
  }));
