import { readFile } from "node:fs/promises";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { openFile } from "./exchange.ts";
import { edgeName, expect, type Lab, runOf, test } from "./lab.ts";

const example = EXAMPLES.find(({ name }) => name === "Branching").make();
const run = await runOf(example.points, example.settings);
const branches = run.filter((step) => step.type === "branch");
const lastRoundOf = (id: number) =>
  run.findLastIndex((step) => step.type === "round" && step.nodes.some(({ node }) => node === id));

async function stage(lab: Lab) {
  await lab.finish();
  await lab.press("Whole tree");
  const tree = lab.page.getByRole("region", { name: "Search tree" });
  const [canvas, cursor] = [tree.locator("canvas"), tree.locator(".whole-tree-cursor")];
  const box = async () => {
    await expect(canvas).toHaveAttribute("aria-busy", "false");
    const [inner, outer] = [await cursor.boundingBox(), await canvas.boundingBox()];
    const [x, y] = [inner.x - outer.x + inner.width / 2, inner.y - outer.y + inner.height / 2];
    const isInView = x > 0 && y > 0 && x < outer.width && y < outer.height;
    return { x, y, width: inner.width, height: inner.height, isInView };
  };
  const keys = async (...names: string[]) => {
    for (const name of names) await lab.page.keyboard.press(name);
  };
  return { tree, canvas, cursor, box, keys };
}

async function stageExample(lab: Lab) {
  await lab.openExample("Branching");
  const staged = await stage(lab);
  await staged.keys(...branches.map(() => "ArrowUp"));
  await expect(staged.cursor).toHaveAccessibleName(/^root/);
  return staged;
}

test("keys, a click or a tap go to a node of the whole tree", { tag: "@both" }, async ({ lab }) => {
  const { tree, canvas, cursor, box, keys } = await stageExample(lab);
  await expect(tree).toContainText(`${2 * branches.length + 1} nodes`);
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
  const [first] = branches;
  await keys("ArrowDown");
  await expect(cursor).toHaveAccessibleName(new RegExp(`^${edgeName(first.edge)} out, bound`));
  const { x, y } = await box();
  await keys("ArrowRight", "Enter");
  await lab.expectAt(lastRoundOf(first.with));
  await expect(cursor).toHaveAttribute("aria-current", "true");
  await lab.finish();
  await canvas[lab.touch ? "tap" : "click"]({ position: { x, y } });
  await lab.expectAt(lastRoundOf(first.without));
  await expect(lab.page.getByRole("img", { name: "This step's picture" })).toBeVisible();
  await keys("Escape");
  await expect(lab.canvas).toBeFocused();
  await lab.expectAt(lastRoundOf(first.without));
});

test("a node's thumbnail shows its own x", async ({ lab }) => {
  const { canvas, box, keys } = await stageExample(lab);
  const [first] = branches;
  const { points } = example;
  const [xs, ys] = [0, 1].map((axis) => points.filter((_, at) => at % 2 === axis));
  const middle = (values: Float64Array) => (Math.min(...values) + Math.max(...values)) / 2;
  const span = Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values)));
  /** The share of an edge's length that is inked in the thumbnail under the cursor. */
  const inked = async ([a, b]: number[]) => {
    const { x, y, width, height } = await box();
    const scale = (0.86 * height) / span;
    const pixels = Array.from({ length: 30 }, (_, i) => 0.2 + i / 50).map((share) => [
      x - (width - height) / 2 + (xs[a] + share * (xs[b] - xs[a]) - middle(xs)) * scale,
      y - (ys[a] + share * (ys[b] - ys[a]) - middle(ys)) * scale,
    ]);
    const reds = await canvas.evaluate((element: HTMLCanvasElement, pixels) => {
      const copy = new OffscreenCanvas(element.width, element.height).getContext("2d");
      copy.drawImage(element, 0, 0);
      return pixels.map(([x, y]) => copy.getImageData(x, y, 1, 1).data[0]);
    }, pixels);
    return reds.filter((red) => red < 200).length / reds.length;
  };
  const used = (id: number) => run[lastRoundOf(id)].x.map(([a, b]) => [a, b]);
  const others = new Set(used(first.with).map(edgeName));
  const own = used(first.without).find((edge) => !others.has(edgeName(edge)));
  await keys("+", "+", "+", "ArrowDown");
  expect(await inked(own)).toBeGreaterThan(0.9);
  await keys("ArrowRight");
  expect(await inked(own)).toBeLessThan(0.5);
});

test("the tree pans and zooms, and Fit shows it whole", { tag: "@both" }, async ({ lab, page }) => {
  const { canvas, box, keys } = await stageExample(lab);
  const [whole, before] = [await box(), await lab.index()];
  lab.box = () => canvas.boundingBox();
  if (lab.touch) {
    await lab.drag(
      [
        [160, 120],
        [120, 120],
      ],
      [
        [200, 120],
        [240, 120],
      ],
    );
  } else {
    await canvas.hover({ position: whole });
    await page.mouse.wheel(0, -500);
    await expect.poll(async () => (await box()).width).toBeGreaterThan(whole.width);
    expect(Math.abs((await box()).x - whole.x)).toBeLessThan(2);
  }
  const zoomed = await box();
  expect(zoomed.height).toBeGreaterThan(1.9 * whole.height);
  await lab.drag([
    [200, 150],
    [140, 150],
  ]);
  expect((await box()).x).toBeCloseTo(zoomed.x - 60, 0);
  await lab.expectAt(before);
  await page.locator(".whole-tree-cursor").focus();
  await keys("ArrowDown", "ArrowDown", "ArrowDown");
  expect((await box()).isInView).toBe(true);
  await lab.press("Fit");
  expect((await box()).width).toBeCloseTo(whole.width);
});

test("the trees of several faces stand side by side", async ({ lab, page }) => {
  await openFile(lab, "wheels.txt", await readFile("tests/cases/three-wheels.txt"));
  await lab.press("Settings");
  await page.getByLabel("Method").selectOption("triangles");
  await lab.press("Search tree");
  const { tree, cursor, keys } = await stage(lab);
  await expect(tree).toContainText("9 nodes in 3 faces");
  await keys("ArrowUp", "ArrowLeft", "ArrowLeft", "ArrowRight", "ArrowDown", "Enter");
  await expect(cursor).toHaveAccessibleName(/^Tree 2, \S+ out/);
  await expect(cursor).toHaveAttribute("aria-current", "true");
  await page.getByRole("button", { name: "Clear" }).click();
  await expect(lab.canvas).toBeVisible();
});
