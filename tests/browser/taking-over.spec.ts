import { edgeName, expect, findRound, runOf, sample, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);
const optimum = Number(run.at(-1)?.best.toFixed(2));
const [round, index] = findRound(
  run,
  ({ cuts, x }) =>
    cuts.some(({ kind }) => kind === "polygon") && x.some(([, , value]) => value === 0.5),
);
const [start] = run.filter((step) => step.type === "start");

test("the learner chooses among the violated cuts, and hands control over", {
  tag: "@both",
}, async ({ lab }) => {
  await lab.goTo(index);
  await lab.useTool("Your move");
  await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").last().click();
  await lab.expectAccessible();
  await lab.press("Add 1 cut");
  await expect(lab.side).toContainText("Your move");
  await expect(lab.page.getByRole("meter")).toHaveAttribute("aria-valuetext", /violated$/);
  await lab.press("See what it does");
  await lab.expectRound(round.round + 1);
  await lab.press("Let the solver go on");
  await expect(lab.button("Pause")).toBeVisible();
  expect(await lab.finish()).toBe(optimum);
});

test("a proposed polygon is judged, and added if it is violated", { tag: "@both" }, async ({
  lab,
}) => {
  const [cut] = round.cuts.filter((candidate) => candidate.kind === "polygon");
  const places = await lab.places();
  await lab.goTo(index);
  await lab.useTool("Your move");
  await lab.press("Propose a cut");
  for (const point of [...cut.boundary, ...cut.inner]) await lab.click(places[point]);
  await expect(lab.side).toContainText("Valid and violated");
  await lab.expectAccessible();
  await lab.press("Add this cut");
  await expect(lab.side).toContainText(/Your move.*Too much in the/);
  expect(await lab.finish()).toBe(optimum);
});

test("proposed edges that give no cut, or no new one, are told why", async ({ lab }) => {
  await lab.goTo(index);
  await lab.useTool("Your move");
  await lab.press("Propose a cut");
  const halves = round.x.filter(([, , value]) => value < 0.99);
  const [first] = halves;
  const [neighbour] = halves
    .slice(1)
    .filter(([a, b]) => [a, b].some((end) => end === first[0] || end === first[1]));
  await lab.click(await lab.placeOn(first, round.x));
  await expect(lab.side).toContainText(/Valid.* dominance cut/);
  await lab.click(await lab.placeOn(neighbour, round.x));
  await expect(lab.side).toContainText(/Not a cut\..*cross/);
  await expect(lab.button("Add this cut")).toHaveCount(0);
});

test("the learner clicks the edge to branch on, and undo takes it away", { tag: "@quick" }, async ({
  lab,
}) => {
  const [half] = round.x.filter(([, , value]) => value < 0.99);
  await lab.goTo(index);
  await lab.useTool("Your move");
  await lab.press("Branch");
  await lab.click(await lab.placeOn(start.hull[0], round.x));
  await expect(lab.side).toContainText("is at 1 already");
  await lab.click(await lab.placeOn(half, round.x));
  await lab.expectBranch(half);
  expect(await lab.finish()).toBe(optimum);
  await expect(lab.button(new RegExp(`^${edgeName(half)} out`))).toBeVisible();
  await lab.press("Undo");
  await lab.finish();
  await lab.expectSteps(run.length);
});

test("Delaunay and greedy are laid over the minimum", async ({ lab }) => {
  const [{ solution }] = run.filter((step) => step.type === "done");
  const extra = start.edges.filter(
    (edge) => !solution.edges.map(edgeName).includes(edgeName(edge)),
  );
  await lab.useTool("Beat the solver");
  await lab.press("Delaunay");
  await expect(lab.title).toHaveText(
    `Delaunay is ${Number((100 * (start.best / optimum - 1)).toPrecision(2))}% heavier`,
  );
  await expect(lab.side).toContainText(`differs from the minimum in ${extra.length} edges`);
  await lab.expectAccessible();
  const delaunay = await lab.picture();
  await lab.press("Greedy");
  await expect(lab.title).toContainText("Greedy is");
  expect(await lab.picture()).not.toBe(delaunay);
});

test("flips by hand close the gap to the solver", { tag: "@both" }, async ({ lab }) => {
  // Delaunay takes the long diagonal of this kite, 260 against 200.
  await lab.draw([
    [80, 40],
    [80, 240],
    [60, 140],
    [320, 140],
  ]);
  await lab.useTool("Beat the solver");
  await expect(lab.title).toContainText("above the minimum");
  await lab.click([200, 90]);
  await expect(lab.side).toContainText(/hull|boundary/);
  await lab.click([200, 140]);
  await expect(lab.title).toHaveText("You have matched the minimum");
  await lab.expectAccessible();
  await lab.press("Undo the flip");
  await expect(lab.title).toContainText("above the minimum");
});
