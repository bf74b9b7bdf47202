import assert from "node:assert/strict";
import { test } from "node:test";
import { solve, steps } from "../../npm/index.js";
import { caseNamed, readCases, readPoints, sameWeight } from "../support/cases.js";
import { apiSite, withChromium } from "../support/chromium.js";

// A kite whose short diagonal joins points 1 and 3.
const KITE = [
  [-4, 0],
  [0, -3],
  [4, 0],
  [0, 3],
];
const twenty = readPoints(caseNamed("uniform-20").path);

/** @param {Parameters<typeof steps>} args */
async function allSteps(...args) {
  const all = [];
  for await (const step of steps(...args)) all.push(step);
  return all;
}

test("solve gives plain data, with a repeated point known by its first index", async () => {
  const solution = await solve([...KITE, [0, 3]]);
  assert.deepEqual(JSON.parse(JSON.stringify(solution)), solution);
  assert.equal(solution.status, "optimal");
  assert.equal(solution.weight, 26);
  assert.equal(solution.edges.join(" "), "0,1 0,3 1,2 1,3 2,3");
  assert.deepEqual(solution.triangles.map((corners) => corners.toSorted().join()).sort(), [
    "0,1,3",
    "1,2,3",
  ]);
  assert.equal(solution.stats.merged, 1);
});

test("the default method finds the reference weight of every case", async () => {
  for (const { name, path, weight, edges } of readCases()) {
    const solution = await solve(readPoints(path));
    assert.equal(solution.status, "optimal", name);
    assert.equal(solution.edges.length, edges, name);
    assert.ok(sameWeight(solution.weight, weight), `${name}: ${solution.weight}, not ${weight}`);
  }
});

test("the default method is fast, also where it is given as undefined", async () => {
  const fast = await allSteps(twenty, { method: "fast" });
  assert.deepEqual(await allSteps(twenty), fast);
  assert.deepEqual(await allSteps(twenty, { method: undefined }), fast);
  assert.notDeepEqual(await allSteps(twenty, { method: "paper" }), fast);
});

test("the steps end in what solve returns", async () => {
  const last = (await allSteps(twenty, { method: "paper" })).at(-1);
  assert.equal(last?.type, "done");
  assert.deepEqual(last.solution, await solve(twenty, { method: "paper" }));
});

test("runs that overlap or are abandoned leave each other alone", async () => {
  const alone = await allSteps(twenty, { method: "paper" });
  const disturbed = [];
  for await (const step of steps(twenty, { method: "paper" })) {
    disturbed.push(step);
    for await (const _ of steps(KITE)) break;
    await solve(KITE);
  }
  assert.deepEqual(disturbed, alone);
});

test("a time limit returns a whole triangulation and a true bound", async () => {
  const { path, weight, edges } = caseNamed("ellipse-60");
  const solution = await solve(readPoints(path), { method: "paper", time_limit: 0 });
  assert.equal(solution.status, "stopped");
  assert.equal(solution.edges.length, edges);
  assert.ok(solution.lower_bound <= weight && weight <= solution.weight * (1 + 1e-12));
});

/** @type {[points: any, options: any, type: typeof Error, message: RegExp][]} */
// biome-ignore format: one case a line
const BAD_ARGUMENTS = [
  [undefined, {}, TypeError, /array of \[x, y\] pairs, not undefined/],
  [new Float64Array(7), {}, TypeError, /flat array .* 7 numbers/],
  [[0, 0, 1, 0, 0, "1"], {}, TypeError, /point 2 .* not \[0, "1"\]/],
  [[...KITE, [1, "2"]], {}, TypeError, /point 4 .* not \[1, "2"\]/],
  [[...KITE, [1, 2, 3, 4]], {}, TypeError, /point 4 .* not \[1, 2, 3, 4\]/],
  [[...KITE, { lon: 1, lat: 2 }], {}, TypeError, /point 4 .* not an object/],
  [[...KITE, null], {}, TypeError, /point 4 .* not null/],
  [[...KITE, [Number.NaN, 0]], {}, Error, /point 4 .* NaN/],
  [[], {}, Error, /three distinct points/],
  [[[0, 0], [1, 1], [2, 2]], {}, Error, /one line/],
  [KITE, "paper", TypeError, /options must be an object, not "paper"/],
  [KITE, null, TypeError, /options must be an object, not null/],
  [KITE, { method: "best" }, TypeError, /method must be one of "paper", .* not "best"/],
  [KITE, { timeLimit: 1 }, TypeError, /no option "timeLimit".* time_limit/],
  [KITE, { cuts: ["gomory"] }, TypeError, /cuts must be an array.* not \["gomory"\]/],
  [KITE, { cuts_per_round: 1.5 }, TypeError, /whole number/],
  [KITE, { signal: true }, TypeError, /signal must be an AbortSignal/],
  [KITE, { separate: () => [] }, TypeError, /need the method "paper" or "guided"/],
  [KITE, { time_limit: -1 }, Error, /time limit must be/],
];

test("a bad argument is rejected by its cause, and the solver goes on working", async () => {
  for (const [points, options, type, message] of BAD_ARGUMENTS) {
    await assert.rejects(solve(points, options), { name: type.name, message });
    await assert.rejects(allSteps(points, options), { name: type.name, message });
  }
  assert.equal((await solve(KITE)).weight, 26);
});

test("a drawing is solved with its rings and required edges", async () => {
  assert.equal((await solve({ points: KITE })).weight, 26);
  assert.equal((await solve({ points: KITE, segments: [[0, 2]] })).weight, 28);
  const half = await solve({ points: KITE, polygons: [[[0, 1, 2]]] });
  assert.deepEqual([half.weight, half.triangles.length, half.stats.left_out], [18, 1, 1]);
  for (const [shapes, fault] of [
    [{ polygons: [[0, 1, 2]] }, /polygons\[0\]\[0\] must be an array, not 0/],
    [{ segments: [[0, -1]] }, /segments\[0\]\[1\] must be the index/],
    [{ segments: [[0, 1, 2]] }, /segments\[0\] must be a pair/],
    [{ holes: [] }, /but no "holes"/],
    [{ segments: [[0, 4]] }, /names point 4/],
    [{ polygons: [[[0, 2, 1, 3]]] }, /crosses the side/],
  ]) {
    await assert.rejects(solve({ points: KITE, ...shapes }), fault);
  }
});

test("points are taken in every usual form", async () => {
  const expected = await solve(KITE);
  for (const points of [
    KITE.flat(),
    Float64Array.from(KITE.flat()),
    Int32Array.from(KITE.flat()),
    KITE.map(([x, y]) => ({ x, y, name: "a" })),
    KITE.map(([x, y]) => [x, y, 7]),
    KITE.map((point) => Float32Array.from(point)),
  ]) {
    assert.deepEqual(await solve(points), expected);
    assert.deepEqual(await solve({ points }), expected);
  }
});

const ENDLESS = [readPoints(caseNamed("ellipse-60").path), { method: "paper", cuts: [] }];

test("a signal ends a run inside a step, and no other run", async () => {
  const [points, options] = ENDLESS;
  const controller = new AbortController();
  // This timer would never fire if the run held the thread.
  const onProgress = ({ phase }) =>
    phase === "search" && setTimeout(() => controller.abort("enough"));
  const endless = solve(points, { ...options, onProgress, signal: controller.signal });
  const others = Promise.all(Array.from({ length: 7 }, () => solve(KITE)));
  await assert.rejects(endless, (reason) => reason === "enough");
  assert.ok((await others).every(({ weight }) => weight === 26));
  await assert.rejects(allSteps(KITE, { signal: AbortSignal.abort() }), { name: "AbortError" });
  await assert.rejects(
    solve(points, { ...options, onProgress: () => assert.fail("thrown") }),
    /thrown/,
  );
});

test("more runs at once than there are threads all end", async () => {
  const scaled = (factor) => KITE.flat().map((value) => value * factor);
  const solutions = await Promise.all(Array.from({ length: 30 }, (_, at) => solve(scaled(at + 1))));
  assert.ok(solutions.every(({ weight }, at) => weight === 26 * (at + 1)));
});

test("a page's timers fire while it solves, and a page that forbids workers still solves", () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`;
  return withChromium(apiSite().set("strict.html", policy), async (page, address) => {
    const attempt = (points, options) =>
      page.evaluate(
        async ([points, options]) => {
          const { solve } = await import("/npm/index.js");
          const controller = new AbortController();
          const onProgress = ({ phase }) =>
            phase === "search" && setTimeout(() => controller.abort("aborted"), 50);
          const solving = solve(points, { ...options, onProgress, signal: controller.signal });
          return solving.then(({ weight }) => weight, String);
        },
        [points, options],
      );
    await page.goto(address);
    assert.equal(await attempt(...ENDLESS), "aborted");
    assert.equal(await attempt(KITE), 26);
    await page.goto(`${address}strict.html`);
    assert.equal(await attempt(KITE), 26);
  });
});
