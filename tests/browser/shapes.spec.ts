import { loadWasm } from "../../npm/load.js";
import type { Drawing } from "../../www/base/types.ts";
import { between, distance, type XY } from "../../www/base/view.ts";
import { PALETTES } from "../../www/draw/palette.ts";
import { lake, letter } from "../../www/features/gallery/drawings.ts";
import { choose } from "../../www/state/settings.ts";
import { alert, downloaded, listed, openFile, openList, shared } from "./exchange.ts";
import { edgeName, expect, type Lab, rgb, SMALL_CUTS, test } from "./lab.ts";

const wasm = await loadWasm();

// biome-ignore format: corners in a row
const [SQUARE, HOLE, KITE]: XY[][] = [
  [[40, 30], [280, 30], [280, 270], [40, 270]],
  [[100, 80], [230, 90], [150, 220]],
  // Its diagonals are 240 and 100 long, and its sides 130.
  [[40, 150], [160, 100], [280, 150], [160, 200]],
];
const FREE_KITE = 4 * 130 + 100;

const perimeter = (ring: XY[]) =>
  ring.reduce((sum, corner, i) => sum + distance(corner, ring.at(i - 1)), 0);

/** The weight that the solver gives these rings in Node. */
function weightOf(...rings: XY[][]) {
  const corners = rings.flat();
  const polygons = [rings.map((ring) => ring.map((corner) => corners.indexOf(corner)))];
  const run = new wasm.Run(corners.flat(), {}, undefined, { polygons, segments: [] });
  return run.finish().solution.weight;
}

async function expectWeight(lab: Lab, weight: number) {
  await expect.poll(() => lab.finish()).toBeCloseTo(weight, 2);
}

async function clickAll(lab: Lab, places: XY[]) {
  for (const place of places) await lab.click(place);
}

async function drawRings(lab: Lab, ...rings: XY[][]) {
  await lab.press("Clear");
  await lab.press("Draw a shape");
  for (const ring of rings) await clickAll(lab, [...ring, ring[0]]);
  await lab.press("Done");
}

async function isPaper(lab: Lab, place: XY) {
  return (await lab.colourAt(place)).join() === rgb(PALETTES.light.paper).join();
}

async function remove(lab: Lab, [x, y]: XY) {
  if (!lab.touch) return lab.canvas.click({ position: { x, y }, button: "right" });
  const [box, before] = [await lab.box(), await lab.status.textContent()];
  const input = await lab.page.context().newCDPSession(lab.page);
  const touchPoints = [{ x: box.x + x, y: box.y + y }];
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
  await expect(lab.status).not.toHaveText(before);
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("two clicks require an edge, which can be freed again", { tag: "@both" }, async ({ lab }) => {
  await lab.draw(KITE);
  await clickAll(lab, [KITE[0], KITE[2], KITE[2]]);
  await expectWeight(lab, 4 * 130 + 240);
  await expect(lab.page.locator(".legend")).toContainText("required");
  await remove(lab, [160, 150]);
  await expectWeight(lab, FREE_KITE);
});

test("a second click on a point does not join the points that follow", async ({ lab }) => {
  await lab.draw([KITE[0], KITE[0], KITE[2], KITE[1], KITE[3]]);
  await expectWeight(lab, FREE_KITE);
});

test("loops make an outline, a hole and an island, which a link and a reload keep", {
  tag: "@both",
}, async ({ lab, page }) => {
  // biome-ignore format: corners in a row
  const island: XY[] = [[135, 110], [185, 113], [155, 165]];
  await drawRings(lab, SQUARE, HOLE, island);
  const weight = weightOf(SQUARE, HOLE, island);
  expect(weight).toBeCloseTo(weightOf(SQUARE, HOLE) + perimeter(island));
  await expectWeight(lab, weight);
  const places: XY[] = [
    [55, 150],
    [153, 195],
    [158, 128],
  ];
  for (const [i, place] of places.entries()) expect(await isPaper(lab, place)).toBe(i === 1);
  await lab.expectAccessible();
  const link = await shared(lab);
  await page.reload();
  await expectWeight(lab, weight);
  await lab.press("Clear");
  await page.goto("about:blank");
  await page.goto(link);
  await expectWeight(lab, weight);
});

test("shapes survive every edit, and Undo", async ({ lab }) => {
  await drawRings(lab, SQUARE, HOLE);
  await lab.finish();
  await lab.drag([SQUARE[2], [400, 300]]);
  const dragged = SQUARE.with(2, [400, 300]);
  await expect(lab.status).toContainText(weightOf(dragged, HOLE).toFixed(2).slice(0, -1));

  await clickAll(lab, [
    [500, 100],
    [160, 130],
  ]);
  await expect(lab.side).toContainText("2 points lie outside the region");
  await expect(lab.page.locator(".legend")).toContainText("left out");
  await expectWeight(lab, weightOf(dragged, HOLE));

  await lab.click([160, 30]);
  const bent = dragged.toSpliced(1, 0, [160, 10]);
  await lab.drag([
    [160, 30],
    [160, 10],
  ]);
  await expectWeight(lab, weightOf(bent, HOLE));
  // The first renumbers the new corner, and the second removes it.
  await remove(lab, [500, 100]);
  await expectWeight(lab, weightOf(bent, HOLE));
  await remove(lab, bent[1]);
  await expectWeight(lab, weightOf(dragged, HOLE));
  await lab.press("Undo");
  await lab.press("Undo");

  // Without its side the hole is open, and the point in it counts.
  await remove(lab, between(HOLE[0], HOLE[1], 0.5));
  await expect(lab.side).toContainText("One point lies outside");
  await clickAll(lab, [HOLE[0], HOLE[1]]);
  await expectWeight(lab, weightOf(bent, HOLE));

  const lines = (await listed(lab)).trim().split("\n");
  const edited = ["900 900", ...lines.with(0, lines[0].replace("40", "20"))];
  await (await openList(lab)).fill(edited.join("\n"));
  await lab.press("Apply");
  await expect(lab.side).toContainText("3 points lie outside");
  await expectWeight(lab, weightOf(bent.with(0, [20, 30]), HOLE));
});

test("while sides cross the page shows where, and nothing is lost", async ({ lab }) => {
  await drawRings(lab, SQUARE, HOLE);
  await lab.finish();
  const told = await lab.side.evaluateHandle((side) => {
    const texts: string[] = [];
    const watcher = new MutationObserver(() => texts.push(side.textContent));
    watcher.observe(side, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  await lab.drag([HOLE[1], [340, 90]]);
  await expect(lab.title).toHaveText("Some sides cross");
  expect((await told.jsonValue()).join()).not.toContain("No triangulation yet");
  await expect(lab.status).toContainText("Sides cross");
  // Beside both sides, and within the ring round their crossing.
  await expect.poll(() => isPaper(lab, [288, 79])).toBe(false);
  await lab.expectAccessible();
  await lab.drag([[340, 90], HOLE[1]]);
  await expect(lab.status).toContainText("Optimal");
  await expectWeight(lab, weightOf(SQUARE, HOLE));
  expect(await isPaper(lab, [288, 79])).toBe(true);
});

test("a button adds corners where sides cross, and undo takes them back", async ({ lab }) => {
  const [a, b, c, d] = SQUARE;
  await drawRings(lab, [a, c, b, d]);
  await lab.press("Add corners where they cross");
  await expect(alert(lab)).toContainText("1 crossing of sides became a new corner");
  await expectWeight(lab, 2 * 240 + 2 * Math.hypot(240, 240));
  await lab.page.keyboard.press("ControlOrMeta+z");
  await expect(lab.title).toHaveText("Two sides cross");
});

test("a required edge outside the region is told of, and weighs nothing", async ({ lab }) => {
  // biome-ignore format: corners in a row
  const dart: XY[] = [[40, 250], [160, 40], [280, 250], [160, 170]];
  await drawRings(lab, dart);
  await clickAll(lab, [dart[0], dart[2]]);
  await expect(lab.side).toContainText("One required edge runs outside the region");
  await expectWeight(lab, weightOf(dart));
  const trace = String(await downloaded(lab, "Export", "Trace"));
  expect(trace).not.toMatch(/"(region|strays)"/);
});

test("the keyboard draws an outline, and opens it", async ({ lab, page }) => {
  const type = async (key: string, times = 1) => {
    for (let time = 0; time < times; time++) await page.keyboard.press(key);
  };
  const corner = async (right: number, up: number) => {
    await type(right > 0 ? "Shift+ArrowRight" : "Shift+ArrowLeft", Math.abs(right));
    await type(up > 0 ? "Shift+ArrowUp" : "Shift+ArrowDown", Math.abs(up));
    await type("Enter");
  };
  await lab.press("Clear");
  await lab.canvas.focus();
  await type("d");
  // An arrowhead, in strides of 16 pixels. Undo takes back a slip, and the line goes on.
  await corner(0, 0);
  await corner(4, 3);
  await corner(9, 9);
  await type("Control+z");
  await corner(-5, -12);
  await corner(-4, 8);
  await corner(-4, -8);
  await type("Escape");
  await type("End");
  const arrowhead = 16 * (5 + 5 + 5 + 2 * Math.hypot(4, 8));
  await expect(lab.status).toContainText(arrowhead.toFixed(2).slice(0, -1));
  await type("e");
  await type("Delete");
  await expectWeight(lab, arrowhead + 16 * 8);
});

test("a letter's stories are true, and each tool works or says why not", async ({ lab, page }) => {
  const { points, shapes } = letter();
  await lab.openExample("A letter");
  await lab.goTo(0);
  // With n corners and h holes there are 2n − 3 + 3h edges.
  await expect(lab.side).toContainText(/has 44 edges.* 22 of them required/);
  await expect(lab.side).not.toContainText("hull");
  const places = await lab.places(points);
  await lab.pointAt(between(places[0], places[1], 0.3));
  await expect(page.getByRole("tooltip")).toContainText("Required");
  await lab.press("Step");
  await expect(lab.side).toContainText("both its ends can see");

  const weight = await lab.finish();
  await expect(lab.button(/^Make it/)).toHaveCount(0);
  await lab.press("Solve one face alone");
  await page.locator(".face-list button").first().click();
  expect(await lab.finish()).toBeLessThanOrEqual(weight);
  await lab.press("Undo");
  await expectWeight(lab, weight);

  await lab.useTool("Beat the solver");
  await lab.press("Delaunay");
  await expect(lab.title).toContainText("Constrained Delaunay is");
  await expect(lab.side).toContainText(
    wasm.delaunay(points, shapes).weight.toFixed(1).slice(0, -2),
  );
  await lab.press("Your flips");
  await expect(lab.title).toContainText("above");
  await lab.click(between(places[0], places[1], 0.3));
  await expect(page.locator(".remark")).toContainText(/required|boundary|side/);
  for (const tool of ["Facet test", "Vertex packing"]) {
    await lab.useTool(tool);
    await expect(lab.title).toHaveText("For free points only");
  }
});

test("a large shape survives a reload", async ({ lab, page }) => {
  const corners = Array.from({ length: 6000 }, (_, i) =>
    i < 3000 ? [i, i % 2] : [5999 - i, 3 + (i % 2)],
  );
  const shapes = { polygons: [[corners.map((_, i) => i)]], segments: [] };
  const state = {
    settings: {},
    moves: [],
    position: "end",
    shapes,
  };
  await openFile(lab, "saw.mwt", wasm.writeWork(corners.flat(), state, true));
  const weight = await lab.finish();
  await page.reload();
  expect(await lab.finish()).toBe(weight);
  await expect(page.locator(".legend")).toContainText("required");
  await expect(alert(lab)).toBeEmpty();
});

/** Opens a drawing at its first round, as saved work. */
async function openDrawing(lab: Lab, { points, shapes }: Drawing, settings = {}) {
  const state = { settings, moves: [], position: "first-round", shapes };
  await openFile(lab, "drawing.mwt", wasm.writeWork(points, state, true));
}

test("a learner's moves and the LP pane work among shapes", async ({ lab, page }) => {
  const { points, shapes } = letter();
  const run = new wasm.Run(points, choose(SMALL_CUTS, points.length / 2), undefined, shapes);
  const steps = [run.step()];
  while (steps.at(-1).type !== "round") steps.push(run.step());
  const { x } = steps.at(-1);
  const { boundary, inner } = run.violatedCuts().find(({ kind }) => kind === "polygon");
  const rows = Array.from({ length: x.length / 3 }, (_, i) => [...x.slice(3 * i, 3 * i + 3)]);
  const half = rows.find(([, , value]) => value < 0.99);
  const { weight } = run.finish().solution;
  const places = await lab.places(points);
  const moves: Record<string, () => Promise<void>> = {
    async "Choose cuts"() {
      await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").last().click();
      await lab.press("Add 1 cut");
    },
    async "Propose a cut"() {
      for (const point of [...boundary, ...inner]) await lab.click(places[point]);
      await lab.press("Add this cut");
    },
    async "Rank cuts"() {
      await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").first().click();
      await lab.press("Add 1 cut");
    },
    Branch: () => lab.press(new RegExp(`^${edgeName(half)} at`)),
    Lift: () =>
      lab.side
        .getByRole("button", { name: /^Lift ./ })
        .first()
        .click(),
  };
  for (const [way, move] of Object.entries(moves)) {
    await lab.useTool("Edit");
    await openDrawing(lab, { points, shapes }, SMALL_CUTS);
    await lab.useTool("Your move");
    await lab.press(new RegExp(`^${way.split(" ")[0]}( cuts| a cut)?$`));
    await move();
    await lab.expectAt(steps.length);
    await expectWeight(lab, weight);
  }
  await lab.useTool("Edit");
  await lab.goTo(steps.length - 1);
  await lab.press("See the LP");
  await expect(lab.side).toContainText("Count");
  await lab.expectAccessible();

  await lab.press("Export");
  const svg = String(await downloaded(lab, "SVG"));
  expect(svg).toContain(`stroke="${PALETTES.light.shape}"`);
  expect(svg).toContain(`fill="${PALETTES.light.shape}"`);
  await lab.useTool("Edit");
  await lab.press("Export");
  await lab.press("Slides…");
  await lab.press("Beamer");
  await page.getByLabel("From step").fill("1");
  await page.getByLabel("To step").fill("2");
  const tex = String(await downloaded(lab, "Save 2 steps"));
  const colour = `color=mwt${PALETTES.light.shape.slice(1).toUpperCase()}`;
  for (const part of [`${colour}, opacity=0.1]`, `${colour}, opacity=1, line`, "{required}"])
    expect(tex.includes(part), part).toBe(true);
});

test("a stopped run gives a triangulation of the region", async ({ lab }) => {
  await openDrawing(lab, lake(), { method: "paper", skeleton: "none", cuts: [] });
  await lab.press("Finish");
  await lab.press("Stop");
  await expect(lab.title).toContainText("without proof");
  const [inIsland] = (await lab.places(Float64Array.of(...lake().points, -230, 50))).slice(-1);
  expect(await isPaper(lab, inIsland)).toBe(true);
});
