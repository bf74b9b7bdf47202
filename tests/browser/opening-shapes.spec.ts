import { readFile } from "node:fs/promises";
import { sample as example } from "../unit/runs.ts";
import { alert, downloaded, openFile, openList, paste, pick } from "./exchange.ts";
import { expect, test } from "./lab.ts";

const sample = (name: string) => readFile(`tests/cases/shapes/${name}`, "utf8");

test("a file's shapes are kept beside its loose points", async ({ lab }) => {
  await pick(lab, "field.geojson", await sample("field.geojson"));
  await expect(alert(lab)).toContainText("Read 71 points, 1 polygon and 3 required edges");
  expect(await lab.finish()).toBeCloseTo(18951.78, 0);
});

test("each export opens as the problem that it came from", async ({ lab }) => {
  await openFile(lab, "borders.geojson", await sample("shared-borders.geojson"));
  await lab.finish();
  const files: Record<string, string> = {};
  for (const format of ["JSON", "GeoJSON", "OBJ"]) {
    files[format] = String(await downloaded(lab, "Export", format));
  }
  expect(files.GeoJSON).toMatch(/"c":\d+,"name":"part 2"/);
  for (const [format, text] of Object.entries(files)) {
    await openFile(lab, `again.${format}`, text);
    await expect(alert(lab)).toContainText("3 polygons");
    expect(await lab.finish()).toBeCloseTo(3120.34, 1);
  }
});

test("a pasted polygon keeps its sides when the list is edited", async ({ lab }) => {
  await paste(lab, "POLYGON ((0 0, 4 3, 8 0, 4 9))");
  await expect(alert(lab)).toContainText("4 points and 1 polygon");
  await (await openList(lab)).fill("0 0\n4 3\n8 0\n4 7.5\n");
  await lab.press("Apply");
  await expect(alert(lab)).toContainText("from the list");
  expect(await lab.finish()).toBeCloseTo(5 + 5 + 8.5 + 8.5 + 4.5);
});

test("a .poly file opens together with its .node file", async ({ lab, page }) => {
  const poly = "0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n";
  await pick(lab, "a.poly", poly);
  await expect(alert(lab)).toContainText("in the .node file of the same name");
  const file = (name: string, text: string) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });
  const node = file("a.node", "3 2 0 0\n1 0 0\n2 4 0\n3 0 3\n");
  await page.locator("input[type=file]").setInputFiles([node, file("a.poly", poly)]);
  await expect(alert(lab)).toContainText("3 points and 1 polygon from a.poly");
});

test("a face is a polygon, through an export and a drag", async ({ lab }) => {
  await lab.open(example.points);
  await lab.finish();
  await lab.press("Solve one face alone");
  await lab.press(/^14 corners/);
  await lab.expectRound(1);
  expect(await lab.finish()).toBe(3812.25);
  await openFile(lab, "face.geojson", await downloaded(lab, "Export", "GeoJSON"));
  expect(await lab.finish()).toBe(3812.25);

  const exported = async () => JSON.parse(String(await downloaded(lab, "Export", "JSON")));
  const before = await exported();
  const [[x, y]] = await lab.places(Float64Array.from(before.points.flat()));
  await lab.drag([
    [x, y],
    [x + 8, y],
  ]);
  await expect(lab.status).toContainText(/Optimal Weight (?!3812\.25)/);
  const after = await exported();
  expect(after.polygons).toHaveLength(1);
  expect([after.polygons, after.segments]).toEqual([before.polygons, before.segments]);
});
