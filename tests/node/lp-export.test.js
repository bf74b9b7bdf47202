// An independent solver reads each exported LP, and must find the round's value.

import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import { loadWasm } from "../../npm/load.js";
import { caseNamed, readPoints } from "../support/cases.js";

const [{ Run }, highs] = await Promise.all([loadWasm(), loadHighs()]);

/** @type {[string, import("../../pkg/mwt.js").Options][]} */
const RUNS = [
  ["uniform-20", { method: "paper", cuts_per_round: 4 }],
  ["uniform-50", { method: "paper" }],
  ["clicks-30", { method: "paper", packing: true }],
  ["uniform-12", { method: "paper", skeleton: "none", cuts: [] }],
  ["ellipse-8-thirds", { method: "paper", skeleton: "none" }],
  ["far-from-origin", { method: "paper" }],
  ["wheel-13", { method: "triangles" }],
  ["three-wheels", { method: "triangles" }],
];
const MOST_ROUNDS = 40;

for (const [name, options] of RUNS) {
  test(`HiGHS agrees on ${name} with ${JSON.stringify(options)}`, () => {
    const run = new Run(Float64Array.from(readPoints(caseNamed(name).path).flat()), options);
    let [rounds, hasBranched] = [0, false];
    for (let step = run.step(); step && rounds < MOST_ROUNDS; step = run.step()) {
      hasBranched ||= step.type === "branch";
      if (step.type !== "round") continue;
      rounds += 1;
      const text = new TextDecoder().decode(run.linearProgram());
      const { Status, ObjectiveValue } = highs.solve(text);
      const stated = Number(text.match(/optimum is (\S+)\.\n/)?.[1]);
      assert.equal(Status, "Optimal");
      for (const value of hasBranched ? [stated] : [stated, step.bound]) {
        assert.ok(
          Math.abs(ObjectiveValue / value - 1) < 1e-8,
          `round ${rounds}: ${ObjectiveValue} and ${value}`,
        );
      }
      assert.ok(text.split("\n").every((line) => line.length <= 255));
    }
    assert.ok(rounds > 0);
  });
}
