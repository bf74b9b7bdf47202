import { solve, verify } from "../../npm/index.js";
import { PALETTES } from "../../www/draw/palette.ts";
import { alert, downloaded, fixture, openFile, scattered } from "./exchange.ts";
import { edgeName, expect, sample, test } from "./lab.ts";

const pairs = Array.from({ length: sample.points.length / 2 }, (_, index) => [
  ...sample.points.slice(2 * index, 2 * index + 2),
]);
const optimum = await solve(pairs);

test("Export writes a certificate of the result, and shows it", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  await lab.finish();
  const file = await downloaded(lab, "Export", "Certificate");
  expect((await verify(file)).weight).toBeCloseTo(optimum.weight, 6);
  await expect(lab.title).toHaveText(`Nothing is lighter than ${optimum.weight.toFixed(2)}`);
  const places = await lab.places();
  for (const corner of optimum.triangles[0]) await lab.click(places[corner]);
  await expect(page.getByRole("table", { name: "Reduced cost" }).locator("tfoot td")).toHaveText(
    "0",
  );
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
});

test("a long proof can be stopped, and too many points are refused at once", async ({
  lab,
  page,
}) => {
  const ring = Array.from(
    { length: 200 },
    (_, n) => `${Math.cos(n / 31.9)} ${Math.sin(n / 31.9)}\n`,
  );
  await openFile(lab, "ring.txt", ring.join(""));
  await lab.set("Method", "fast");
  await lab.finish();
  await lab.press("Prove it");
  await expect(lab.side.getByRole("progressbar")).toBeVisible();
  await lab.press("Stop proving");
  await expect(lab.button("Prove it")).toBeVisible();

  await openFile(lab, "many.txt", scattered(201));
  await lab.set("Method", "fast");
  await lab.finish();
  await lab.press("Export");
  await expect(lab.button("Certificate")).toBeDisabled();
  await expect(page.getByText("only up to 200 points")).toBeVisible();
});

test("an opened certificate is checked and drawn, and a bad one changes nothing", async ({
  lab,
  page,
}) => {
  const whole = await fixture("certificate-v1.json");
  const { tree, ...rest } = JSON.parse(whole);
  const before = await lab.picture();
  for (const [text, padding, why] of [
    [whole.slice(0, -100), 0, "cut off"],
    [JSON.stringify({ ...rest, tree: tree.with }), 0, "a bound of only"],
    [whole, 2 ** 26, "limit of 64 MB"],
  ] as const) {
    await page.evaluate(
      ({ text, padding }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text, " ".repeat(padding)], "bad.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      { text, padding },
    );
    await expect(alert(lab)).toContainText(why);
  }
  expect(await lab.picture()).toBe(before);

  await openFile(lab, "wheel.json", whole);
  await expect(lab.title).toContainText("Nothing is lighter");
  await expect(lab.side).toContainText("nothing about the points that you had");
  expect(await lab.pixelsOf(PALETTES.light.lp)).toBeGreaterThan(1000);
  const first = await lab.picture();
  await page.getByLabel("there are 2 cases").selectOption({ index: 1 });
  await expect.poll(() => lab.picture()).not.toBe(first);
  await lab.press("Undo");
  await expect(page.getByLabel("there are 2 cases")).toHaveValue("0");
  await lab.press("Undo");
  await expect(lab.title).not.toContainText("Nothing is lighter");

  const lines = rest.points.toReversed().map((point: number[]) => point.join(" "));
  await openFile(lab, "wheel.txt", lines.join("\n"));
  await expect(page.getByText("wheel.txt")).toBeVisible();
  await openFile(lab, "wheel.json", whole);
  await expect(lab.side).toContainText("the very points that you had open");
});

test("what if an edge were forbidden, or forced", { tag: "@both" }, async ({ lab }) => {
  // A kite with the diagonals 6 and 8.
  await openFile(lab, "kite.txt", "-4 0\n0 -3\n4 0\n0 3\n");
  await lab.finish();
  await lab.press("What if an edge were different?");
  const points = Float64Array.of(-4, 0, 0, -3, 4, 0, 0, 3);
  const places = await lab.places(points);
  await lab.click(await lab.placeOn([1, 3], [[0, 2]], points));
  await expect(lab.title).toHaveText(`Without ${edgeName([1, 3])}, it is 2 heavier`);
  expect(await lab.pixelsOf(PALETTES.light.lp)).toBeGreaterThan(200);
  for (const end of [0, 2]) await lab.click(places[end]);
  await expect(lab.title).toHaveText(`With ${edgeName([0, 2])}, it is 2 heavier`);
  for (const end of [0, 1]) await lab.click(places[end]);
  await expect(lab.title).toHaveText(`Every triangulation has ${edgeName([0, 1])}`);
  await lab.expectAccessible();
});

test("shapes are proven, asked about, and opened from a certificate", { tag: "@both" }, async ({
  lab,
}) => {
  const points = Float64Array.of(0, 0, 12, 0, 12, 9, 0, 9, 3, 3, 8, 2, 6, 6);
  await openFile(lab, "frame.wkt", "POLYGON((0 0,12 0,12 9,0 9),(3 3,8 2,6 6))");
  await lab.finish();
  await lab.press("What if an edge were different?");
  let places = await lab.places(points);
  for (const end of [0, 2]) await lab.click(places[end]);
  await expect(lab.title).toHaveText(`No triangulation has ${edgeName([0, 2])}`);
  for (const end of [4, 5]) await lab.click(places[end]);
  await expect(lab.side).toContainText("It is required");

  const file = await downloaded(lab, "Export", "Certificate");
  expect((await verify(file)).required_edges).toBe(7);
  await expect(lab.side).toContainText("The prices of its 7 edges");
  places = await lab.places(points);
  for (const corner of [4, 5, 6]) await lab.click(places[corner]);
  await expect(lab.side).toContainText("This triangle lies outside the region");

  const stored = await fixture("certificate-v2.json");
  await openFile(lab, "yard.json", stored);
  await expect(lab.side).toContainText("nothing about the points that you had");
  await openFile(lab, "yard.json", stored);
  await expect(lab.side).toContainText("the very points and shapes that you had open");
});
