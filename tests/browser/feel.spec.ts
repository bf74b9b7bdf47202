import { PALETTES } from "../../www/draw/palette.ts";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { type GeneratorName, generate } from "../../www/features/gallery/generators.ts";
import { edgeName, expect, rgb, runOf, test } from "./lab.ts";

test("the opening view fits the screen, and is accessible in both themes", {
  tag: "@both",
}, async ({ firstVisit: lab, page }) => {
  expect(await lab.overflow()).toBe(0);
  for (const part of [lab.canvas, lab.title, lab.status, lab.button("Finish")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await lab.expectAccessible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => lab.colourAt([2, 2])).toEqual(rgb(PALETTES.dark.paper));
  await lab.expectAccessible();
  await lab.toggleView("Dark theme");
  expect(await lab.colourAt([2, 2])).toEqual(rgb(PALETTES.light.paper));
});

test("presentation mode has larger type and thicker lines", { tag: "@both" }, async ({ lab }) => {
  const typeSize = () =>
    lab.title.evaluate((title) => Number.parseFloat(getComputedStyle(title).fontSize));
  await lab.finish();
  const [size, ink] = [await typeSize(), await lab.pixelsOf(PALETTES.light.ink)];
  await lab.toggleView("Presentation");
  expect(await typeSize()).toBeGreaterThan(size);
  expect(await lab.pixelsOf(PALETTES.light.ink)).toBeGreaterThan(1.3 * ink);
  await expect(lab.button("Finish")).toBeInViewport({ ratio: 0.99 });
});

test("the gallery has a drawn thumbnail for each example, and help opens", {
  tag: "@both",
}, async ({ lab, page }) => {
  await lab.press("Examples");
  const thumbnails = page.getByRole("dialog").locator("canvas");
  const distinct = () =>
    thumbnails.evaluateAll(
      (all: HTMLCanvasElement[]) => new Set(all.map((canvas) => canvas.toDataURL())).size,
    );
  await expect.poll(distinct).toBe(EXAMPLES.length);
  await lab.expectAccessible();
  await page.keyboard.press("Escape");
  await expect(lab.button("Examples")).toBeFocused();
  await lab.press("Help");
  await expect(page.getByRole("dialog")).toContainText("Keyboard");
  await lab.expectAccessible();
});

test("each generator gives the set that its seed names", async ({ lab }) => {
  const patterns: [GeneratorName, string][] = [
    ["uniform", "Uniform"],
    ["clusters", "Clusters"],
    ["grid", "Grid"],
    ["triangular-grid", "Triangular grid"],
    ["ellipse", "Ellipse"],
    ["wheel", "Wheel"],
  ];
  for (const [name, label] of patterns) {
    await lab.generate(label, 9, 7);
    const expected = (await runOf(generate(name, 9, 7), { method: "fast" })).at(-1)?.best ?? 0;
    expect(await lab.finish()).toBeCloseTo(expected, 1);
  }
  expect(generate("uniform", 9, 7)).not.toEqual(generate("uniform", 9, 8));
});

test("a large set takes the fast method, says so, and shows each phase", { tag: "@both" }, async ({
  lab,
}) => {
  const run = await runOf(generate("uniform", 5000));
  await lab.generate("Uniform", 5000);
  await expect(lab.status).toContainText(`Optimal Weight ${run.at(-1)?.best.toFixed(2)}`);
  await expect(lab.side).toContainText("chose the fast method");
  const whole = await lab.picture();
  const [diamond] = run.filter((step) => step.type === "reduction");
  await lab.press(`Diamond test ${diamond.open.length.toLocaleString("en")}`);
  expect(await lab.picture()).not.toBe(whole);
  expect(await lab.overflow()).toBe(0);
  await lab.finish();
  await lab.drag([
    [4, 4],
    [60, 40],
  ]);
  expect(await lab.picture()).not.toBe(whole);
  await lab.press("Fit");
  expect(await lab.picture()).toBe(whole);
  await lab.expectAccessible();
});

test("an open face is picked and stepped through alone", async ({ lab }) => {
  const points = generate("uniform", 200);
  const [split] = (await runOf(points)).filter((step) => step.type === "split");
  const sides = split.boundary.slice(0, split.boundary_ends[0]).filter(([a, b]) => a !== b);
  const given = new Set(sides.map(edgeName)).size;
  await lab.generate("Uniform", 200);
  const weight = await lab.finish();
  await lab.press("Solve one face alone");
  await lab.expectAccessible();
  await lab.click(await lab.placeOn(split.open[0], split.boundary, points));
  await lab.expectRound(1);
  await lab.finish();
  await lab.goTo(0);
  await expect(lab.side).toContainText(`${given} of them required`);
  await lab.press("Undo");
  await expect(lab.status).toContainText(`Optimal Weight ${weight.toFixed(2)}`);
});

test("the bars hold their controls at every width", async ({ lab, page }) => {
  const overfull = () =>
    page
      .locator(".header, .toolbar, .dock")
      .evaluateAll((bars) =>
        bars.filter((bar) => bar.scrollWidth > bar.clientWidth).map((bar) => bar.className),
      );
  await lab.useTool("Beat the solver");
  for (const presenting of [false, true]) {
    if (presenting) await lab.toggleView("Presentation");
    for (const [width, height] of [
      [390, 800],
      [740, 360],
      [768, 1024],
      [800, 600],
      [1024, 768],
      [1120, 700],
      [1200, 800],
      [1440, 900],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(overfull, `${width} × ${height}, presenting: ${presenting}`).toEqual([]);
    }
  }
});
