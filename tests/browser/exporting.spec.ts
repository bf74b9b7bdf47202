import loadHighs from "highs";
import { downloaded } from "./exchange.ts";
import { expect, findRound, runOf, sample, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);
const [round, index] = findRound(
  run,
  ({ round, x }) => round > 1 && x.some(([, , value]) => value < 0.99),
);

test("the SVG and the PNG show the same picture", { tag: "@both" }, async ({ lab, page }) => {
  await lab.goTo(index);
  await lab.press("Export");
  await lab.expectAccessible();
  const svg = await downloaded(lab, "SVG");
  const png = await downloaded(lab, "Export", "PNG");
  expect(svg.toString()).toContain('stroke-opacity="0.333"');
  const sources = [
    `svg+xml;base64,${svg.toString("base64")}`,
    `png;base64,${png.toString("base64")}`,
  ];
  const [inSvg, inPng] = await page.evaluate(async (sources) => {
    const shades = async (source: string) => {
      const image = Object.assign(new Image(), { src: `data:image/${source}` });
      await image.decode();
      const context = new OffscreenCanvas(400, 400).getContext("2d");
      context?.drawImage(image, 0, 0, 400, 400);
      return [...(context?.getImageData(0, 0, 400, 400).data ?? [])].filter(
        (_, at) => at % 4 === 0,
      );
    };
    return Promise.all(sources.map(shades));
  }, sources);
  // Edges at a third are pale. Letters differ, as an SVG image has only the system's fonts.
  const inked = inPng.filter((shade) => shade < 235).length;
  const different = inPng.filter((shade, at) => Math.abs(shade - inSvg[at]) > 50).length;
  expect(inked).toBeGreaterThan(2000);
  expect(different).toBeLessThan(inked / 4);
});

test("TikZ draws the lines that the SVG draws", async ({ lab }) => {
  const svg = String(await downloaded(lab, "Export", "SVG"));
  const tex = String(await downloaded(lab, "Export", "TikZ"));
  expect(tex.match(/\\draw \S+ -- /g)?.length).toBe(
    svg.match(/M[\d. ]+L[\d. ]+(?=M|")/g)?.length ?? -1,
  );
  expect(tex).toMatch(/\\end\{tikzpicture\}\n$/);
});

test("HiGHS solves the exported LP to the bound on show", async ({ lab }) => {
  await lab.goTo(index);
  const solved = (await loadHighs()).solve(String(await downloaded(lab, "Export", "CPLEX LP")));
  expect(solved.ObjectiveValue / round.bound).toBeCloseTo(1, 8);
});

test("the trace and the result are the solver's own", async ({ lab }) => {
  await lab.finish();
  const lines = String(await downloaded(lab, "Export", "Trace"))
    .trim()
    .split("\n");
  expect(lines).toEqual(run.map((step) => JSON.stringify(step)));
  const { points, ...solution } = JSON.parse(String(await downloaded(lab, "Export", "JSON")));
  expect(run.at(-1)).toMatchObject({ solution });
  expect(points.flat()).toEqual([...sample.points]);
  const { features } = JSON.parse(String(await downloaded(lab, "Export", "GeoJSON")));
  expect(features).toHaveLength(1 + solution.triangles.length);
  const obj = String(await downloaded(lab, "Export", "OBJ"));
  expect(obj.match(/^f .*/gm)).toEqual(
    solution.triangles.map(
      (corners: number[]) => `f ${corners.map((corner) => corner + 1).join(" ")}`,
    ),
  );
});

test("a large set's PNG is painted in a worker", async ({ lab }) => {
  await lab.generate("Uniform", 2000);
  await lab.finish();
  const png = await downloaded(lab, "Export", "PNG");
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBeGreaterThanOrEqual(2400);
  expect(png.length).toBeGreaterThan(200_000);
});

test("the result cannot be exported before there is one", async ({ lab }) => {
  await lab.press("Clear");
  await lab.press("Export");
  for (const name of ["JSON", "GeoJSON", "OBJ", "CPLEX LP"])
    await expect(lab.button(name)).toBeDisabled();
});
