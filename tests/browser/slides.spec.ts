import { extractText, getDocumentProxy } from "unpdf";
import { edgesNotIn } from "../../www/base/values.ts";
import { tell } from "../../www/explain/story.ts";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { texOf } from "../../www/features/slides/tex.ts";
import { downloaded } from "./exchange.ts";
import { expect, framesOf, type Lab, sample, stopsOf, test } from "./lab.ts";

const stops = stopsOf(framesOf(sample.points, sample.settings));
const run = stops.map(({ step }) => step);
const firstRound = run.findIndex(({ type }) => type === "round");

const squeezed = (text: string) => text.replace(/[\s\u2060]/g, "");

async function choose(lab: Lab, format: string, from: number, to: number) {
  await lab.press("Export");
  await lab.press("Slides…");
  await lab.press(format);
  await lab.page.getByLabel("From step").fill(String(from));
  await lab.page.getByLabel("To step").fill(String(to));
}

/** What the side panel says of each stop. */
const said = stops.map((stop) => tell(stop)).map(({ phase, title, text }) => [phase, title, text]);

test("the PDF has a vector page a step, with the page's own sentences", async ({ lab }) => {
  await choose(lab, "PDF", 1, run.length);
  const file = await downloaded(lab, `Save ${run.length} steps`);
  expect(file.toString("latin1")).not.toContain("/Subtype /Image");
  const pdf = await getDocumentProxy(new Uint8Array(file));
  const { text } = await extractText(pdf);
  expect(text).toHaveLength(run.length);
  for (const [index, page] of text.entries()) {
    for (const words of said[index]) expect(squeezed(page)).toContain(squeezed(words));
  }
  // The first cut is found with its meter past the limit, and then applied.
  expect(squeezed(text[firstRound])).toContain("roomfor2");
  expect(squeezed(text[firstRound + 1])).toMatch(/before.*=21\/2now.*=2.*roomfor2/);
  for (const sign of [/β/, /\d\/\d/, /[≤≥]/]) expect(text.join()).toMatch(sign);
  expect(await pdf.getOutline()).toHaveLength(run.length);
});

test("Beamer has an overlay a step, in ASCII, with each step's edges", async ({ lab }) => {
  await lab.press("Finish");
  await choose(lab, "Beamer", 1, run.length);
  const tex = String(await downloaded(lab, `Save ${run.length} steps`));
  const overlays = tex.split("\\only<+>").slice(1);
  expect(overlays).toHaveLength(run.length);
  expect(tex).toMatch(/^\\documentclass[ -~\n]*\\end\{document\}\n$/);
  expect(tex.split("{").length).toBe(tex.split("}").length);
  expect(tex).toContain("$\\beta$-skeleton");
  for (const words of said[firstRound])
    expect(overlays[firstRound]).toContain(texOf(words.replace(/\s*\n\s*/g, " ")));
  // The end draws the triangulation, and over it each edge that differs from Delaunay's, on both sides.
  const { bestEdges, start } = stops.at(-1);
  const edges = bestEdges.length / 2 + edgesNotIn(start.edges, bestEdges).length;
  const picture = overlays.at(-1)?.split("\\end{tikzpicture}")[0];
  expect(picture?.match(/\\draw \S+ -- /g)).toHaveLength(edges);
});

test("the animation holds each stop as long as asked, and glides to an applied one", {
  tag: "@both",
}, async ({ lab, page }) => {
  await choose(lab, "Animation", firstRound, firstRound + 2);
  await page.getByLabel("Each step stays for").selectOption({ label: "2 seconds" });
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
  const held = async (file: Buffer, duration = 2e6) =>
    page.evaluate(
      async ([base64, duration]) => {
        const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
        const decoder = new ImageDecoder({ data, type: "image/gif" });
        await Promise.all([decoder.tracks.ready, decoder.completed]);
        const frames = [];
        for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex++) {
          const { image } = await decoder.decode({ frameIndex });
          const context = new OffscreenCanvas(1280, 720).getContext("2d");
          const isHeld = image.duration === duration;
          context.drawImage(image, 0, 0);
          image.close();
          if (!isHeld) continue;
          const { data } = context.getImageData(0, 0, 1280, 720);
          frames.push(Array.from({ length: 1280 * 72 }, (_, at) => data[40 * at]));
        }
        return frames;
      },
      [file.toString("base64"), duration] as const,
    );
  const file = await downloaded(lab, "Save 3 steps");
  const [three, glide] = [await held(file), await held(file, 1e5)];
  expect(new Set(glide.map(String)).size).toBeGreaterThan(10);
  await page.getByLabel("From step").fill(String(firstRound + 2));
  const [alone] = await held(await downloaded(lab, "Save 1 step"));
  const apart = (frame: number[]) =>
    frame.filter((shade, at) => Math.abs(shade - alone[at]) > 24).length;
  expect(three).toHaveLength(3);
  expect(apart(three[0])).toBeGreaterThan(500);
  // Frames hold only what changed, and nothing of earlier steps may show through.
  expect(apart(three[2])).toBe(0);
});

test("a wrong range says why, and Stop leaves no file", async ({ lab, page }) => {
  const files: string[] = [];
  page.on("download", (download) => files.push(download.suggestedFilename()));
  await choose(lab, "Animation", 3, 2);
  await expect(page.getByRole("dialog")).toContainText("The first step comes after the last.");
  await page.getByLabel("To step").fill("9999");
  await expect(page.getByRole("dialog")).toContainText(`Give a step from 1 to ${run.length}.`);
  await expect(lab.button("Save 0 steps")).toBeDisabled();
  await page.getByLabel("To step").fill("4");
  // The fonts are kept back, so that the work is surely under way.
  let resolve = () => {};
  const stopped = new Promise<void>((done) => (resolve = done));
  await page.context().route("**/*.woff", (route) => stopped.then(() => route.continue()));
  await lab.press("Save 2 steps");
  await expect(page.getByRole("progressbar", { name: "0 of 2" })).toBeVisible();
  await lab.press("Stop");
  resolve();
  await lab.press("PDF");
  await downloaded(lab, "Save 2 steps");
  expect(files).toEqual(["mwt-slides.pdf"]);
});

test("a picture too large for TeX is refused, and fits once zoomed in", async ({ lab, page }) => {
  await lab.generate("Uniform", 2000);
  await lab.finish();
  const last = (await lab.lastIndex()) + 1;
  await choose(lab, "Beamer", last, last);
  await lab.press("Save 1 step");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    /has 5,9\d\d edges in view.*Zoom in/,
  );
  await lab.press("Close");
  for (let press = 0; press < 4; press++) await page.keyboard.press("+");
  await choose(lab, "Beamer", last, last);
  expect(String(await downloaded(lab, "Save 1 step"))).toContain("\\draw");
});

test("slides have a cut's values, the tree, and the LP's pictures", async ({ lab, page }) => {
  const pagesOf = async (count: string) => {
    const file = await downloaded(lab, `Save ${count}`);
    return (await extractText(await getDocumentProxy(new Uint8Array(file)))).text.map(squeezed);
  };
  const lastRound = run.findLastIndex(({ type }) => type === "round");
  await choose(lab, "PDF", lastRound + 1, lastRound + 1);
  expect((await pagesOf("1 step"))[0]).toMatch(/wentout.*cameup/);
  await page.getByLabel("From step").fill(String(firstRound + 1));
  await page.getByLabel("To step").fill(String(firstRound + 1));
  const [first] = await pagesOf("1 step");
  expect(first).toMatch(/now(1\/2\+){4}1\/2=21\/2/);
  const bound = run[firstRound].bound.toFixed(2);
  await page.getByLabel("Beside an LP round").selectOption("bound");
  expect((await pagesOf("1 step"))[0]).toContain(`weighsatleast${bound}`);
  await page.getByLabel("Beside an LP round").selectOption("shadow");
  expect((await pagesOf("1 step"))[0]).toMatch(new RegExp(`thecut.*weight${bound}`));
  await lab.press("Close");

  await lab.openExample("Branching");
  await lab.finish();
  const { points, settings } = EXAMPLES.find(({ name }) => name === "Branching").make();
  const { number } = framesOf(points, settings).find(({ step }) => step.type === "branch");
  await choose(lab, "PDF", number - 1, number);
  const [stalled, branched] = await pagesOf("2 steps");
  expect(stalled).not.toContain("root");
  expect(branched).toMatch(/root.*0–5out.*0–5in/);
  await lab.press("Close");
  await lab.press("Whole tree");
  const svg = String(await downloaded(lab, "Export", "SVG"));
  expect(svg.match(/>(root|\d–\d (in|out))</g)).toHaveLength(7);
});
