import { readFile } from "node:fs/promises";
import { alert, downloaded, openFile, openList, shared } from "./exchange.ts";
import { expect, type Lab, test } from "./lab.ts";

const wells = await readFile("tests/cases/ground/wells.csv", "utf8");
const [IN_METRES, IN_DEGREES] = [187074.76, 2.4633];

/** The exported points, each as its position and its name. A link drops the names' heading. */
async function exported(lab: Lab) {
  await lab.finish();
  const { features } = JSON.parse(String(await downloaded(lab, "Export", "GeoJSON")));
  return features
    .filter(({ geometry }) => geometry.type === "Point")
    .map(({ geometry, properties }) => [...geometry.coordinates, ...Object.values(properties)]);
}

test("degrees are solved on a map, unless the switch says otherwise", async ({ lab }) => {
  await openFile(lab, "wells.csv", wells);
  expect(await lab.finish()).toBeCloseTo(IN_METRES, -1);
  await expect(lab.side).toContainText("true at 59.90° N");
  await expect(await openList(lab)).toHaveValue(/^10.62709 59.93474/);
  await lab.press("Close");
  const json = JSON.parse(String(await downloaded(lab, "Export", "JSON")));
  expect([json.map.projection, json.points[0]]).toEqual(["equirectangular", [10.62709, 59.93474]]);
  const certificate = String(await downloaded(lab, "Export", "Certificate"));
  expect(JSON.parse(certificate)).toMatchObject({ version: 3, map: json.map });

  await openFile(lab, "wells.csv", wells);
  await lab.set("Coordinates", "plane");
  await expect.poll(() => lab.finish()).toBeCloseTo(IN_DEGREES, 3);
  await lab.set("Coordinates", "lonlat");
  await expect.poll(() => lab.finish()).toBeCloseTo(IN_METRES, -1);
});

test("the switch goes back where the points cannot be degrees", async ({ lab }) => {
  await openFile(lab, "plot.txt", "0 0\n500 0\n0 500\n");
  await lab.set("Coordinates", "lonlat");
  await expect(alert(lab)).toContainText("The points stay in the plane");
  await lab.expectSetting("Coordinates", "plane");
});

test("heights and names outlast an edit, a reload and a saved file", async ({ lab, page }) => {
  await openFile(lab, "wells.csv", wells);
  const [first, ...others] = await exported(lab);
  expect(first).toEqual([10.62709, 59.93474, 798.02, "Well 0"]);
  const list = await openList(lab);
  await expect(list).not.toHaveValue("");
  await list.fill((await list.inputValue()).replace(/.*\n/, ""));
  await lab.press("Apply");
  await expect(alert(lab)).toContainText("from the list");
  expect(await exported(lab)).toEqual(others);

  await page.reload();
  await lab.drawn();
  expect(await exported(lab)).toEqual(others);
  const [link, weight] = [await shared(lab), await lab.finish()];
  await lab.press("Share");
  await expect(page.getByRole("dialog")).toContainText("no room for the heights");
  const saved = await downloaded(lab, "Save as a file");
  await lab.press("Close");
  await lab.press("Clear");
  await openFile(lab, "work.mwt", saved);
  expect(await exported(lab)).toEqual(others);

  await lab.press("Clear");
  await page.goto(link);
  await lab.drawn();
  await expect.poll(() => lab.finish()).toBe(weight);
  expect(await exported(lab)).toEqual(others.map(([x, y, , name]) => [x, y, name]));
});
