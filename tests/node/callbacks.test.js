// A caller's separator and branching rule. src/testing/callbacks.rs tests the judge itself.

import assert from "node:assert/strict";
import { test } from "node:test";
import { randomLcg } from "d3-random";
import { solve } from "../../npm/index.js";
import { output, ROOT } from "../../scripts/programs.js";
import { sameWeight } from "../support/cases.js";

const HEXAGON = [0, 38, 33, 74, 71, 75, 99, 56, 105, 30, 88, 0];
const guided = { method: "guided", skeleton: "none" };
const isFractional = ([, , value]) => value > 1e-4 && value < 1 - 1e-4;

test("random callbacks, false and throwing ones too, never get a wrong optimum", async () => {
  const random = randomLcg(1997);
  const below = (count) => Math.floor(random() * count);
  const seen = { optimal: 0, false: 0, other: 0 };
  for (let run = 0; run < 160; run++) {
    const points = Array.from({ length: 10 + below(6) }, () => [random(), random()]);
    let last;
    const separate = (round) => {
      const edges = round.x.filter((e) => round.x.some((f) => round.crosses(e, f)));
      last = { round, edges, rhs: below(edges.length) };
      const kind = below(12);
      if (kind === 0) throw "no Error at all";
      return kind < 3 ? [last] : [[], undefined, round.cuts.slice(0, 2)][kind % 3];
    };
    const branch = async ({ x }) => (below(9) === 0 ? x[0] : x.find(isFractional));
    const options = { method: run % 2 ? "paper" : "guided", skeleton: "none", separate, branch };
    const outcome = await solve(points, options).catch((error) => error);
    if (outcome instanceof Error) {
      const [{ round, edges, rhs }, { witness }] = [last, outcome];
      assert.ok(outcome.message.startsWith(`round ${round.round}: `), outcome.message);
      seen[witness ? "false" : "other"]++;
      if (!witness) continue;
      assert.ok(witness.length > rhs);
      assert.ok(witness.every(([a, b]) => edges.some((edge) => edge[0] === a && edge[1] === b)));
      assert.ok(witness.every((e) => witness.every((f) => !round.crosses(e, f))));
    } else {
      assert.equal(outcome.status, "optimal");
      assert.ok(sameWeight(outcome.weight, (await solve(points)).weight));
      seen.optimal++;
    }
  }
  assert.ok(Math.min(...Object.values(seen)) >= 10, JSON.stringify(seen));
});

test("an answer of the wrong shape is named, with its round", async () => {
  for (const [callbacks, message] of [
    [{ separate: () => null }, /^round 1: separate must return an array/],
    [{ separate: () => [{ edges: [[0, 2]] }] }, /^round 1: cuts\[0\] must have/],
    [
      { separate: () => [{ edges: [0, 2], rhs: 1 }] },
      /^round 1: cuts\[0\].edges\[0\] must be a pair/,
    ],
    [
      {
        separate: ({ cuts }) =>
          cuts.filter(({ sense }) => sense === "<=").map((cut) => ({ ...cut, rhs: 1 })),
      },
      /^round 1: a cut is false/,
    ],
    [
      { separate: ({ x }) => [{ edges: x, rhs: 9, sense: ">=" }] },
      /^round 1: a cut must say "at most"/,
    ],
    [{ separate: ({ crosses }) => crosses([0, 2], [1, 6]) }, /^round 1: crosses takes two edges/],
    [{ separate: () => [], branch: () => "0-2" }, /^round 1: the edge to branch on must be a pair/],
  ]) {
    await assert.rejects(solve(HEXAGON, { ...guided, ...callbacks }), { message });
  }
});

test("a branching rule alone is asked at each branch", async () => {
  let asked = 0;
  const branch = ({ x }) => ++asked && x.findLast(isFractional);
  const { stats } = await solve(HEXAGON, { method: "paper", cuts: [], branch });
  assert.ok(asked > 0 && stats.nodes === 2 * asked + 1);
});

test("the example cuts, and ends at the optimum", () => {
  const printed = output(process.execPath, ["examples/separator.js"], { cwd: ROOT });
  assert.match(printed, /^cut \S+ \S+ \S+$.*^optimal /ms);
});
