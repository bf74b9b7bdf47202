// In wasm, a run outlives a trap inside the LP solver, and a warm start heeds the time limit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadWasm } from "../../npm/load.js";
import { caseNamed, readPoints, sameWeight } from "../support/cases.js";

const { path, weight, edges } = caseNamed("ellipse-12");
const points = Float64Array.from(readPoints(path).flat());
// In this thread, whose clock the tests can replace.
const { Run } = await loadWasm();
const options = { method: "paper", skeleton: "none" };

/** microlp reads the clock in every call, from two nested entries into the wasm. */
function isInsideMicrolp() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 200;
  const frames = new Error().stack
    .split("\n")
    .map((line) => (line.includes("wasm://") ? "w" : "j"));
  Error.stackTraceLimit = limit;
  return /w+j+w/.test(frames.join(""));
}

test("a trap at any call to microlp ends as a stopped run, and spoils no later one", (t) => {
  const trapping = new WebAssembly.Instance(
    // A module whose one function is the instruction `unreachable`, which is what a panic becomes.
    new WebAssembly.Module(
      Buffer.from("0061736d0100000001040160000003020100070501016600000a05010300000b", "hex"),
    ),
  ).exports.f;
  const now = performance.now.bind(performance);
  let readsLeft = 0;
  t.mock.method(performance, "now", () => {
    if (readsLeft > 0 && isInsideMicrolp() && --readsLeft === 0) trapping();
    return now();
  });
  for (const reads of [1, 2, 7, 30, 100]) {
    readsLeft = reads;
    const found = new Run(points, options).finish().solution;
    assert.deepEqual([found.status, found.stop_reason], ["stopped", "numerical"]);
    assert.equal(found.edges.length, 2 * edges);
    assert.ok(found.lower_bound < weight && found.weight >= weight * (1 - 1e-10));
  }
  assert.ok(sameWeight(new Run(points, options).finish().solution.weight, weight));
});

test("a warm start does not get the whole time limit afresh", (t) => {
  let [clock, tick] = [0, 0];
  t.mock.method(performance, "now", () => {
    if (tick > 0 && isInsideMicrolp()) clock += tick;
    return clock;
  });
  let last;
  const run = new Run(points, { ...options, cuts_per_round: 4, time_limit: 1000 });
  while (last?.type !== "done") {
    last = run.step();
    // With half a second left, the LP solver turns very slow.
    if (last.type === "round" && last.round === 6) [clock, tick] = [999_500, 600];
  }
  assert.equal(last.solution.stop_reason, "time-limit");
  assert.ok(clock <= 1_002_000, `${clock}`);
});
