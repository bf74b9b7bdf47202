import { loadWasm } from "../../npm/load.js";
import { between } from "../../www/base/view.ts";
import { PALETTES } from "../../www/draw/palette.ts";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { generate } from "../../www/features/gallery/generators.ts";
import { downloaded } from "./exchange.ts";
import { edgeName, expect, findRound, rgb, runOf, sample, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);
const paperRun = await runOf(sample.points, { method: "paper" });
const NAMES = {
  crossing: "Crossing",
  dominance: "Dominance",
  clique: "Clique",
  "odd-cycle": "Odd cycle",
  polygon: "Polygon",
};

for (const kind of ["polygon", "odd-cycle", "clique", "dominance"] as const) {
  test(`a ${kind} cut draws its reason and its inequality`, async ({ blank: lab }) => {
    const [round, index] = findRound(paperRun, ({ cuts }) => cuts.some((cut) => cut.kind === kind));
    const [cut] = round.cuts.filter((candidate) => candidate.kind === kind);

    await lab.open(sample.points, { method: "paper" });
    await lab.goTo(index);
    const before = await lab.picture();
    const chip = lab.button(new RegExp(`^${NAMES[kind]} `)).first();
    await (lab.touch ? chip.tap() : chip.hover());

    expect(await lab.pixelsOf(PALETTES.light[kind])).toBeGreaterThan(100);
    expect(await lab.picture()).not.toBe(before);

    const rows = lab.side.locator("math mtr");
    await expect(rows).toHaveText([
      new RegExp(`${cut.sense === "<=" ? "≤" : "≥"}${cut.rhs}$`),
      /^now/,
      /^after/,
    ]);
    await lab.expectAccessible();
  });
}

test("a dominance cut on a group names each edge of the group", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  const isGroup = ({ kind, rhs }) => kind === "dominance" && rhs > 1;
  const steps = await runOf(generate("uniform", 38, 1), { method: "paper" });
  const [round, index] = findRound(steps, ({ cuts }) => cuts.slice(0, 6).some(isGroup));
  const cut = round.cuts.find(isGroup);

  await lab.generate("Uniform", 38);
  await lab.set("Method", "paper");
  await lab.goTo(index);
  const chip = lab.button(new RegExp(`^Dominance .* < ${cut.rhs}$`)).first();
  await (lab.touch ? chip.tap() : chip.hover());

  await expect(lab.side).toContainText(`The ${cut.rhs} dotted edges fit together`);
  for (const edge of cut.edges.slice(0, cut.rhs))
    await expect(page.locator(".cut-card")).toContainText(edge.toSorted((a, b) => a - b).join(","));
});

test("the keyboard's focus shows a cut as the pointer does", async ({ lab }) => {
  const plain = await lab.picture();
  const chip = lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").first();
  await chip.focus();
  const focused = await lab.picture();
  await chip.blur();
  expect(await lab.picture()).toBe(plain);
  await chip.hover();
  expect(await lab.picture()).toBe(focused);
  expect(focused).not.toBe(plain);
});

test("an edge tells its value, its length and the cuts that hold it", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  const [round, index] = findRound(
    run,
    ({ x, round }) => round > 1 && x.some(([, , value]) => value === 0.5),
  );
  const [[a, b]] = round.x.filter(([, , value]) => value === 0.5);
  const [ax, ay, bx, by] = [2 * a, 2 * a + 1, 2 * b, 2 * b + 1].map((i) => sample.points[i]);
  await lab.goTo(index);
  await lab.press("Fit");
  await lab.pointAt(await lab.placeOn([a, b], round.x));
  const card = page.getByRole("tooltip");
  await expect(card).toContainText(`Edge ${edgeName([a, b])}x = 1/2`);
  await expect(card).toContainText(`length ${Math.hypot(ax - bx, ay - by).toPrecision(6)}`);
  await expect(card).toContainText("Held by");
});

test("a skeleton edge says why it is fixed, and shows its discs", async ({ lab, page }) => {
  const [beta] = run.filter((step) => step.type === "reduction");
  const [round, index] = findRound(run, () => true);
  const places = await lab.places();
  const length = ([a, b]: number[]) =>
    Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]);
  const edge = beta.fixed.reduce((longest, other) =>
    length(other) > length(longest) ? other : longest,
  );
  const [[ax, ay], [bx, by]] = edge.map((end) => places[end]);
  const inDiscs = () =>
    Promise.all(
      [0.4, -0.4].map((side) =>
        lab.colourAt([(ax + bx) / 2 + side * (ay - by), (ay + by) / 2 + side * (bx - ax)]),
      ),
    );
  await lab.goTo(index);
  await lab.fit();
  const before = await inDiscs();
  await lab.pointAt(await lab.placeOn(edge, round.x));
  await expect(page.getByRole("tooltip")).toContainText("β-skeleton");
  const after = await inDiscs();
  for (const side of [0, 1]) expect(after[side][0]).toBeLessThan(before[side][0]);
});

test("the keyboard visits edges", async ({ lab, page }) => {
  await lab.canvas.focus();
  await page.keyboard.press("e");
  const first = await page.getByRole("tooltip").textContent();
  await page.keyboard.press("e");
  await expect(page.getByRole("tooltip")).not.toHaveText(first ?? "");
});

test("without cuts a tree grows, beside the previous run's curve", { tag: "@both" }, async ({
  blank: lab,
  page,
}) => {
  const plain = await runOf(sample.points, { method: "paper", cuts: [] });
  await lab.open(sample.points, { method: "paper" });
  const weight = await lab.finish();
  await lab.press("Settings");
  for (const family of ["Dominance", "Clique", "Odd cycle", "Polygon"]) {
    await page.getByLabel(`${family} cuts`).uncheck();
  }
  expect(await lab.finish()).toBe(weight);
  await lab.expectSteps(plain.length);
  await expect(page.locator('.chart [stroke-dasharray="1,4"]')).toHaveAttribute("d", /\d/);
  await expect(page.locator(".chart-mark[data-kind=branch]")).toBeAttached();

  const index = plain.findIndex((step) => step.type === "branch");
  const [branch] = plain.filter((step) => step.type === "branch");
  await lab.press("Search tree");
  await lab.goTo(index);
  await lab.expectBranch(branch.edge);
  await expect(lab.button(/^root/)).toHaveAttribute("aria-current", "true");
  await lab.expectAccessible();
  const [, entered] = findRound(plain, ({ nodes }) =>
    nodes.some(({ face, node }) => face === branch.face && node === branch.with),
  );
  await lab
    .button(new RegExp(`^${edgeName(branch.edge)} in`))
    .first()
    .click();
  await lab.expectAt(entered);
  await lab.finish();
  await expect(lab.button(/too heavy|triangulation$/).first()).toBeVisible();
});

test("each setting reaches the solver", { tag: "@both" }, async ({ lab, page }) => {
  await lab.press("Settings");
  await page.getByLabel("Skeleton").selectOption("none");
  await page.getByLabel("Cuts per round").selectOption("10");
  await page.getByLabel("Node order").selectOption("depth-first");
  await page.getByLabel("Polygon cuts").uncheck();
  await page.getByLabel("Nemhauser").check();
  await lab.finish();
  const expected = await runOf(sample.points, {
    ...sample.settings,
    skeleton: "none",
    cuts_per_round: 10,
    node_order: "depth-first",
    packing: true,
    cuts: ["dominance", "clique", "odd-cycle", "rank"],
  });
  await lab.expectSteps(expected.length);
  await lab.goTo(1);
  await expect(lab.title).toContainText("Vertex packing settles");
  await lab.expectAccessible();
});

test("the triangle model shows its reductions, and shades triangles by value", async ({
  lab,
  page,
}) => {
  const points = generate("wheel", 14);
  const wheel = await runOf(points, { method: "triangles" });
  await lab.openExample("Wheel of 13");
  const [diamond, lmt] = wheel.filter((step) => step.type === "reduction");
  await lab.stepBack();
  await lab.showMore();
  await lab.press(new RegExp(`^Diamond test ${diamond.open.length}$`));
  await expect(lab.title).toContainText("diamond test");
  await lab.stepOn();
  await expect(lab.title).toHaveText(new RegExp(`LMT-skeleton fixes ${lmt.fixed.length} edge`));

  const [{ shading }, index] = findRound(wheel, ({ shading }) =>
    shading.some((row) => row[3] < 0.9),
  );
  await lab.toggleView("Label fractions");
  await lab.goTo(index);
  await expect(page.getByText("triangle, by value")).toBeAttached();
  const places = await lab.places(points);
  const tints = [];
  for (const [a, b, c] of shading) {
    const [red] = await lab.colourAt(between(between(places[a], places[b], 0.45), places[c], 0.3));
    tints.push(rgb(PALETTES.light.paper)[0] - red);
  }
  expect(Math.min(...tints)).toBeGreaterThan(20);
});

test("a struggling edge model says why, and one click solves it", async ({ lab }) => {
  await expect(lab.side).not.toContainText("struggling");
  await lab.openExample("Ellipse of 24");
  await lab.set("Method", "paper");
  await expect(lab.side).toContainText("The edge model is struggling. One face has 24 corners");
  await lab.press("Solve with the triangle model");
  await expect(lab.status).toContainText("Optimal");
});

test("a result under a length limit is never called optimal", async ({ lab, page }) => {
  const settings = { length_limit: 560 };
  const state = { settings, moves: [], position: "end" as const };
  await page.goto(`./#${(await loadWasm()).writeWork(sample.points, state, false)}`);
  await expect(lab.status).toContainText("Lightest under U");
  await expect(lab.side).toContainText("shorter than U = 560");
  await expect(page.locator("body")).not.toContainText(/optimal/i);
  await lab.press("Settings");
  await page.getByLabel("Only edges shorter than").click();
  await lab.finish();
});

test("the canvas marks only the cut that the words are about", async ({ lab, page }) => {
  await lab.set("Choice of cuts", "strongest");
  const steps = await runOf(sample.points, { cut_choice: "strongest" });
  const [{ cuts }, index] = findRound(steps, ({ cuts }) =>
    cuts.some(({ kind }) => kind !== cuts[0].kind),
  );
  const other = cuts.findIndex(({ kind }) => kind !== cuts[0].kind);
  const hues = async () => {
    const svg = String(await downloaded(lab, "Export", "SVG"));
    return Object.keys(NAMES).filter((kind) => svg.includes(PALETTES.light[kind]));
  };
  await lab.goTo(index);
  expect(await hues()).toEqual([cuts[0].kind]);
  await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").nth(other).hover();
  expect(await hues()).toEqual([cuts[other].kind]);
  await expect(page.locator(".cut-card")).toHaveAttribute("data-kind", cuts[other].kind);
});

test("the timeline jumps to the next step of a kind, and round to the first", {
  tag: "@both",
}, async ({ lab }) => {
  const { points, settings } = EXAMPLES.find(({ name }) => name === "Branching").make();
  const steps = await runOf(points, settings);
  const branches = steps.flatMap(({ type }, index) => (type === "branch" ? [index] : []));
  await lab.openExample("Branching");
  await lab.expectSteps(steps.length);
  for (const index of [...branches, branches[0]]) {
    await lab.press("Jump to branch");
    await lab.expectAt(index);
  }
  await lab.goTo(0);
  await lab.press("Jump to fractional round");
  const [, fractional] = findRound(steps, ({ x }) => x.some(([, , value]) => value < 0.99));
  await lab.expectAt(fractional);
});
