// The moves of every release's links, files, storage, talks and hand-ins, under a solver whose
// steps are changed on purpose.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { loadWasm } from "../../npm/load.js";
import { migratedSettings } from "../../www/features/share/early-settings.ts";
import { decode } from "../../www/features/talk/code.ts";
import { aboutUnmadeMoves, movesBefore, movesToStore } from "../../www/run/moves.ts";
import { Timeline } from "../../www/run/timeline.ts";
import { choose } from "../../www/state/settings.ts";
import { Replay } from "../../www/worker/replay.ts";
import { edgeName } from "./runs.ts";

const wasm = await loadWasm();
const fixture = (name: string) => readFileSync(`tests/fixtures/${name}`, "utf8").trim();

function workOf(code: string, version: number) {
  const { points, state } = wasm.readLink(code);
  const settings = migratedSettings({ ...state, version }, points.length / 2);
  return { points, shapes: state.shapes, moves: state.moves, settings };
}

/** As far as the last move. */
function framesOf({ points, shapes, moves, settings }, changes = {}) {
  const options = choose({ ...settings, ...changes }, points.length / 2);
  const recipe = { points, shapes, moves, options };
  const [replay, timeline] = [new Replay(recipe), new Timeline(recipe)];
  timeline.add(replay.step());
  const last = timeline.last.start.placement.made.findLast(Boolean)?.step ?? 0;
  while (replay.index <= last) timeline.add(replay.step());
  replay.run.free();
  return timeline.frames;
}

const wheels = workOf(fixture("link-moves-v3.txt"), 3);
const handIn = await decode("hand-in", fixture("hand-in-v1.txt"));
const talk = await decode("talk", fixture("talk-v1.mwt-talk"));
const [entry] = JSON.parse(fixture("storage-default-v1.json"))["mwt-lab:work:1"].slice(-1);
const kept = new Float64Array(Uint8Array.from(Buffer.from(entry.points, "base64")).buffer);

const WORKS = [
  ["a link of version 1", workOf(fixture("link-default-v1.txt"), 1)],
  ["a file of version 1", workOf(fixture("saved-default-v1.mwt").split("\n")[1], 1)],
  [
    "kept work",
    { ...entry, points: kept, settings: migratedSettings({ ...entry, version: 1 }, 16) },
  ],
  ["a link of version 3", wheels],
  ["a hand-in", { ...workOf(handIn.pin.work, 3), moves: handIn.moves }],
  ...talk.pins.map((pin, index) => [`pin ${index + 1}`, workOf(pin.work, 3)]),
].filter(([, { moves }]) => moves.length > 0);

/** One more step before the rounds, more rounds, fewer rounds, and other cuts. */
const CHANGES = [
  { packing: true },
  { cuts_per_round: 1, cut_choice: "strongest" },
  { cuts_per_round: 30, cut_choice: "strongest" },
  { node_order: "depth-first", cuts: ["odd-cycle"] },
];

/** What the step after a move's round shows of it. */
function shown({ step }) {
  if (step.type === "chosen") return { cuts: step.cuts.length };
  return step.type === "branch" ? { branch: step.edge } : { lift: step.type };
}

function expected({ action }) {
  if ("cuts" in action) return { cuts: action.cuts.length };
  return "branch" in action ? action : { lift: "lift" };
}

for (const [name, work] of WORKS) {
  test(`${name} keeps its moves`, () => {
    expect(framesOf(work)[0].start.placement.unmade).toEqual([]);
    for (const changes of CHANGES) {
      const frames = framesOf(work, changes);
      const { made } = frames[0].start.placement;
      for (const [index, move] of work.moves.entries()) {
        if (made[index]) expect(shown(frames[made[index].step + 1])).toEqual(expected(move));
        else expect(aboutUnmadeMoves(frames[0].start)).toContain(edgeName(move.action.branch));
      }
    }
  });
}

test("a lift by number finds the face that it was made on, and is stored by a side of that", () => {
  const frames = framesOf(wheels);
  const moves = movesToStore(frames[0]);
  const { step, bound, action } = moves[2];
  expect(bound).toBe(frames[step].step.bound);
  // The release that wrote the link lifted the third wheel, whose points are 40 to 59.
  const ends = [...frames[step + 1].step.x].filter((_, index) => index % 3 < 2);
  expect(Math.min(...ends, ...action.lift)).toBe(40);
  expect(movesBefore(frames[step])).toEqual(wheels.moves.slice(0, 2));
  expect(framesOf({ ...wheels, moves })[0].start.placement.made).toEqual(moves);
});

test("a move that cannot be made is named, and the later ones go on", () => {
  const [first, ...later] = wheels.moves;
  const cuts = [{ edges: [[0, 1]], kind: "clique" }, ...first.action.cuts];
  const moves = [{ step: 5, action: { branch: [0, 1] } }, { ...first, action: { cuts } }, ...later];
  const [frame] = framesOf({ ...wheels, moves });
  expect(frame.start.placement.made.map(Boolean)).toEqual([false, true, true, true, true]);
  expect(aboutUnmadeMoves(frame.start)).toBe(
    `No round of this run can take the branch on ${edgeName([0, 1])}; the cut on ${edgeName([0, 1])}. The other moves are made.`,
  );
  expect(movesToStore(frame).slice(0, 2)).toMatchObject(moves.slice(0, 2));
});
