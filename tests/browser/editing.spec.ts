import type { XY } from "../../www/base/view.ts";
import { PALETTES } from "../../www/draw/palette.ts";
import { expect, type Lab, rgb, test } from "./lab.ts";

// Sides 120, 160 and 200; the fourth corner makes a rectangle with a diagonal of 200.
const TRIANGLE: XY[] = [
  [60, 60],
  [220, 60],
  [60, 180],
];
const RECTANGLE: XY[] = [...TRIANGLE, [220, 180]];

async function isPaper(lab: Lab, place: XY) {
  return (await lab.colourAt(place)).join() === rgb(PALETTES.light.paper).join();
}

test("clicked points are solved, and the status gives their weight", {
  tag: ["@both", "@quick"],
}, async ({ lab }) => {
  await lab.draw(RECTANGLE);
  expect(await lab.finish()).toBe(760);
});

test("the controls of the contract are each found by a plain name", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  for (const name of ["Clear", "Back", "Step", "Play", "Finish"]) {
    await expect(page.getByRole("button", { name })).toHaveCount(1);
  }
  await expect(lab.status).toHaveCount(1);
  await expect(lab.status).not.toContainText(/optimal/i);
});

test("a drag moves a point, in one undo step", { tag: "@both" }, async ({ lab }) => {
  await lab.draw(TRIANGLE);
  await lab.drag([
    [220, 60],
    [150, 60],
  ]);
  expect(await lab.finish()).toBe(360);
  await lab.press("Undo");
  expect(await lab.finish()).toBe(480);
  await lab.press("Redo");
  expect(await lab.finish()).toBe(360);
});

test("right-click and Delete each remove a point", async ({ lab, page }) => {
  await lab.draw([...RECTANGLE, [300, 300]]);
  await lab.canvas.click({ position: { x: 300, y: 300 }, button: "right" });
  expect(await lab.finish()).toBe(760);
  await lab.click([220, 180]);
  await page.keyboard.press("Delete");
  expect(await lab.finish()).toBe(480);
});

test("a long press removes a point", { tag: "@phone" }, async ({ lab, page }) => {
  await lab.draw(RECTANGLE);
  await lab.finish();
  const { x, y } = await lab.box();
  const input = await page.context().newCDPSession(page);
  await input.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: x + 220, y: y + 180 }],
  });
  await expect(lab.status).toContainText("Weight 480");
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  expect(await lab.finish()).toBe(480);
});

test("too few points, or points on a line, get a hint and stay", async ({ lab }) => {
  await lab.draw([
    [60, 60],
    [140, 60],
  ]);
  await expect(lab.status).toContainText("one more point");
  await lab.click([220, 60]);
  await expect(lab.status).toContainText("one line");
  await lab.click([140, 120]);
  expect(await lab.finish()).toBe(160 + 60 + 200);
});

test("undo brings back what Clear removed, and its step", async ({ lab }) => {
  await lab.press("Step");
  const before = await lab.picture();
  await lab.press("Clear");
  await expect(lab.status).toContainText("place a point");
  await lab.press("Undo");
  expect(await lab.picture()).toBe(before);
});

test("the keyboard places, moves and removes points", async ({ lab, page }) => {
  const type = async (key: string, times = 1) => {
    for (let time = 0; time < times; time++) await page.keyboard.press(key);
  };
  await lab.press("Clear");
  await lab.canvas.focus();
  await type("Enter");
  await type("Shift+ArrowRight", 4);
  await type("Enter");
  await type("Shift+ArrowUp", 3);
  await type("Enter");
  await type("End");
  await expect(lab.status).toContainText(`Weight ${48 + 64 + 80}.`);

  await type("p");
  await type("Enter");
  await type("Shift+ArrowLeft", 5);
  await type("End");
  await expect(lab.status).toContainText((144 + 48 + Math.hypot(144, 48)).toFixed(3));
  await type("Delete");
  await expect(lab.status).toContainText("one more point");
  await type("Control+z");
  await expect(lab.status).toContainText("Optimal");
});

test("snapped points land on the grid", async ({ lab }) => {
  await lab.toggleView("Snap to grid");
  const { height } = await lab.box();
  const nearGrid: XY[] = [
    [67, 61],
    [189, 66],
    [62, 164],
  ];
  await lab.draw(nearGrid.map(([x, y]) => [x, height - y]));
  expect(await lab.finish()).toBe(96 + 128 + 160);
});

test("the view pans, zooms and fits, and the points stay", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  await lab.draw(TRIANGLE);
  await lab.finish();
  expect(await isPaper(lab, [140, 60])).toBe(false);
  await lab.drag([
    [280, 200],
    [280, 170],
  ]);
  expect([await isPaper(lab, [140, 60 - 45]), await isPaper(lab, [140, 30])]).toEqual([
    true,
    false,
  ]);

  await lab.press("Fit");
  const fitted = await lab.picture();
  if (lab.touch)
    await lab.drag(
      [
        [170, 140],
        [120, 140],
      ],
      [
        [200, 140],
        [250, 140],
      ],
    );
  else {
    await lab.canvas.hover({ position: { x: 20, y: 20 } });
    await page.mouse.wheel(0, -300);
  }
  await expect.poll(() => lab.picture()).not.toBe(fitted);
  await lab.press("Fit");
  expect(await lab.picture()).toBe(fitted);
  expect(await lab.finish()).toBe(480);
});

test("Clear keeps the learner's settings, but not an example's", async ({ lab, page }) => {
  await lab.openExample("Branching");
  await lab.press("Settings");
  await lab.draw(TRIANGLE);
  await page.getByLabel("Skeleton").selectOption("none");
  await lab.press("Clear");
  await expect(page.getByLabel("Polygon cuts")).toBeChecked();
  await expect(page.getByLabel("Skeleton")).toHaveValue("none");
});
