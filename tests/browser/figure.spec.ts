// <mwt-figure> in someone else's page. tests/install has it from the package, and in Firefox.

import { downloaded, shared } from "./exchange.ts";
import { expect, type Lab, test } from "./lab.ts";

const KITE = [0, 0, 4, -3, 8, 0, 4, 3];
const kite = (attributes = "") =>
  `<mwt-figure points="A(0, 0) B(4, -3) C(8, 0) D(4, 3)" ${attributes}></mwt-figure>`;
const SCRIPT = '<script type="module" src="mwt-figure.js"></script>';

async function host({ page }: Lab, body: string) {
  const head = `<!doctype html><html lang="en"><title>Notes</title><link rel="icon" href="data:,">
    <meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <script>window.heard = []; addEventListener("mwt-step", (e) => heard.push(e.detail))</script>`;
  await page.route("**/notes", (route) =>
    route.fulfill({ contentType: "text/html", body: head + body }),
  );
  await page.goto("./notes");
}

const set = (lab: Lab, properties: object) =>
  lab.page
    .locator("mwt-figure")
    .evaluate((figure, own) => void Object.assign(figure, own), properties);

const heard = (lab: Lab) => expect.poll(() => lab.page.evaluate("heard.at(-1)"));

test("a figure steps by button, key and script", { tag: ["@both", "@quick"] }, async ({
  blank: lab,
  page,
}) => {
  await host(lab, SCRIPT + kite());
  await heard(lab).toEqual({ step: 0, bound: 20, best: 26, done: false });
  await expect(lab.status).toContainText("Lower bound");
  await expect(page.getByRole("button")).toHaveText(["Back", "Step"]);
  const whole = await page.locator("mwt-figure").boundingBox();
  expect((await lab.box()).height / whole.height).toBeGreaterThan(0.75);
  await lab.expectAccessible();

  await lab.press("Step");
  await heard(lab).toMatchObject({ step: 1 });
  await lab.canvas.press("ArrowLeft");
  await heard(lab).toMatchObject({ step: 0 });
  await page.evaluate(() => {
    document.querySelector("mwt-figure").step += 1;
    document.querySelector("mwt-figure").step += 1;
  });
  await heard(lab).toMatchObject({ step: 2 });
  await set(lab, { step: "last" });
  await heard(lab).toMatchObject({ bound: 26, best: 26, done: true });
  await expect(lab.status).toContainText("Optimal Weight 26");
  expect(await page.evaluate("heard.map(({ step }) => step).slice(0, -1)")).toEqual([
    0, 1, 0, 1, 2,
  ]);

  // No stop of the old points is announced for the new ones.
  await set(lab, { step: 1 });
  await heard(lab).toMatchObject({ step: 1 });
  await page.evaluate("heard.length = 0");
  await set(lab, {
    points: [
      [0, 0, 7],
      [3, 0, 7],
      [0, 4, 8],
    ],
    step: "last",
  });
  await heard(lab).toMatchObject({ best: 12, done: true });
  expect(await page.evaluate("heard.length")).toBe(1);
  const traces = "[localStorage.length, sessionStorage.length, location.hash, history.state]";
  expect(await page.evaluate(traces)).toEqual([0, 0, "", null]);
});

test("shapes and settings are attributes, and a bad one shows its cause", async ({
  blank: lab,
  page,
}) => {
  await host(lab, SCRIPT + kite('step="last" segments="A C" controls="play finish"'));
  await heard(lab).toMatchObject({ best: 28, done: true });
  await expect(page.getByRole("button")).toHaveText(["Play", "Finish"]);
  await set(lab, { segments: null, polygons: [[[0, 1, 2]]], method: "paper", cuts: ["clique"] });
  await heard(lab).toMatchObject({ best: 18, done: true });
  await set(lab, { points: "POLYGON ((0 0, 4 3, 8 0, 4 9))", polygons: null });
  await heard(lab).toMatchObject({ best: expect.closeTo(16 + 2 * Math.sqrt(97)), done: true });
  const good = {
    points: "0 0\n3 0\n0 4",
    polygons: null,
    segments: null,
    method: null,
    lengthLimit: null,
    step: "last",
  };
  for (const [bad, cause] of [
    [{ points: "A(0, 0) B(1, 1) C(2, 2)" }, /line/],
    [{ points: "<b>none</b>" }, /\w/],
    [{ points: null }, /needs points/],
    [{ segments: "0 Z" }, /named "Z"/],
    [{ segments: "0 9" }, /point 9/],
    [{ method: "quick" }, /quick/],
    [{ step: "soon" }, /"soon"/],
    [{ points: "" }, /needs points/],
    [{ segments: "[0," }, /segments="\[0,"/],
    [{ lengthLimit: "long" }, /length-limit="long"/],
  ] as const) {
    await set(lab, good);
    await expect(lab.status).toContainText("Optimal Weight 12");
    await set(lab, bad);
    await expect(page.getByRole("alert")).toHaveText(cause);
    await expect(lab.status).toHaveCount(0);
  }
});

test("it leaves scrolling and styles to its host, but drags a point", { tag: "@both" }, async ({
  blank: lab,
  page,
}) => {
  const style = `<style>html { font-size: 40px } body { height: 3000px; text-transform: uppercase }
    button, canvas { display: none }</style>`;
  await host(lab, `${SCRIPT}${style}${kite('step="last" editable')}<p class="button">Host</p>`);
  await heard(lab).toMatchObject({ best: 26 });
  await expect(lab.button("Step")).toHaveCSS("height", "34px");
  await expect(lab.button("Step")).toHaveCSS("text-transform", "none");
  await expect(page.getByText("Host")).toHaveCSS("display", "block");

  const paper = page.locator(".guest");
  await expect(paper).toHaveAttribute("data-theme", "light");
  for (const [css, theme] of [
    ["color-scheme: dark", "dark"],
    ["", "light"],
    ["color: #eee; background: #111", "dark"],
  ]) {
    await page.evaluate((text) => document.body.setAttribute("style", text), css);
    await expect(paper).toHaveAttribute("data-theme", theme);
  }

  const [x, y] = (await lab.places(Float64Array.from(KITE)))[1];
  await lab.drag([
    [x, y],
    [x, y - 60],
  ]);
  await expect(lab.status).toContainText(/Optimal Weight 2[2-5]/);
  expect(await page.evaluate("scrollY")).toBe(0);
  if (lab.touch)
    await lab.drag([
      [20, 300],
      [20, 100],
    ]);
  else await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(50);
});

test("two instances on one page step, edit and end apart", async ({ blank: lab, page }) => {
  await host(
    lab,
    SCRIPT + kite('style="height: 350px"') + kite('step="last" editable style="height: 350px"'),
  );
  const [first, second] = await page.locator("mwt-figure").all();
  const stepOfFirst = () => expect.poll(() => first.evaluate(({ step }) => step));
  await expect(second.getByRole("status")).toContainText("Optimal Weight 26");
  await first.getByRole("button", { name: "Step" }).click();
  await stepOfFirst().toBe(1);
  await expect(second.getByRole("status")).toContainText("Optimal Weight 26");

  // The keyboard's way to drag: take the first point, and move it towards the others.
  for (const key of ["p", "Enter", "Shift+ArrowRight"])
    await second.getByLabel("Points").press(key);
  await expect(second.getByRole("status")).toContainText("Optimal Weight 25");
  await stepOfFirst().toBe(1);

  await second.evaluate((figure) => figure.remove());
  await set(lab, { step: "last" });
  await expect(lab.status).toContainText("Optimal Weight 26");
  await set(lab, { points: [0, 0, 3, 0, 0, 4] });
  await expect(lab.status).toContainText("Optimal Weight 12");
});

test("figures start in view, share a worker, and end it when they go", async ({
  blank: lab,
  page,
}) => {
  const downloads: string[] = [];
  page.on("request", (request) => downloads.push(request.url()));
  const far = `<div style="height: 4000px"></div>${kite('step="1"')}`;
  await host(lab, SCRIPT + kite() + kite('step="last"') + far);
  await expect.poll(() => page.evaluate("heard.length")).toBe(2);
  await expect(lab.canvas).toHaveCount(2);
  await page.locator("mwt-figure").last().scrollIntoViewIfNeeded();
  await heard(lab).toMatchObject({ step: 1 });
  expect(page.workers()).toHaveLength(1);
  expect(downloads.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);

  await page.evaluate(() => {
    window.gone = [...document.querySelectorAll("mwt-figure")];
    for (const figure of window.gone) figure.remove();
  });
  await expect.poll(() => page.workers()).toHaveLength(0);
  await page.evaluate("document.body.replaceChildren(gone[1])");
  await expect(lab.status).toContainText("Optimal");
});

test("Share's snippet, its frame and saved work show the same stop", async ({ lab, page }) => {
  await lab.press("Step");
  await expect(page.getByRole("meter")).toHaveAttribute("aria-valuetext", /holds$/);
  const meter = await page.getByRole("meter").getAttribute("aria-valuetext");
  const [status, saved] = [
    await lab.status.textContent(),
    await downloaded(lab, "File", "Save work"),
  ];
  const [snippet, frame] = [await shared(lab, "Figure"), await shared(lab, "Frame")];
  await page.route("**/work.mwt", (route) => route.fulfill({ body: saved }));
  await host(lab, `${snippet}${frame}<mwt-figure src="work.mwt"></mwt-figure>`);
  await page.evaluate(() => localStorage.clear());
  const framed = page.frameLocator("iframe");
  await page.locator("mwt-figure").last().scrollIntoViewIfNeeded();
  for (const place of [
    page.locator("mwt-figure").first(),
    framed,
    page.locator("mwt-figure").last(),
  ]) {
    await expect(place.getByRole("status")).toHaveText(status);
    await expect(place.getByRole("meter")).toHaveAttribute("aria-valuetext", meter);
    await expect(place.getByRole("button")).toHaveText(["Back", "Step"]);
  }
  await expect(framed.getByRole("link")).toHaveAttribute("href", /\/#v\d\./);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("the article's figures show what its text says", async ({ blank: lab, page }) => {
  await page.goto("./examples/pentagon.html");
  const [, pair, halves, cut, last] = await page.locator("mwt-figure").all();
  await pair.scrollIntoViewIfNeeded();
  await expect(pair.getByRole("status")).toContainText("Optimal");
  for (const figure of [halves, last, cut]) {
    await figure.scrollIntoViewIfNeeded();
    await expect(figure.getByRole("meter")).toHaveAttribute("aria-valuenow", "2.5");
  }
  await expect(cut.locator(".words")).toContainText("A–E");
  await cut.getByRole("button", { name: "Step" }).click();
  await expect(cut.getByRole("meter")).toHaveAttribute("aria-valuenow", "2");
  await lab.expectAccessible();
});
