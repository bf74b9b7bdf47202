// The page as a user meets it.

import { test as base, expect, type Locator, type Page } from "@playwright/test";
import axe from "axe-core";
import { between, fitView, pointAt, toScreen, type XY } from "../../www/base/view.ts";
import { choose } from "../../www/state/settings.ts";
import { generate } from "../support/page.js";
import { edgeName, SMALL_CUTS, sample } from "../unit/runs.ts";

export * from "../unit/runs.ts";
export { expect };

export class Lab {
  readonly page: Page;
  readonly touch: boolean;
  readonly canvas: Locator;
  readonly status: Locator;
  readonly timeline: Locator;
  readonly side: Locator;
  readonly title: Locator;

  constructor(page: Page, touch: boolean) {
    this.page = page;
    this.touch = touch;
    this.canvas = page.getByLabel("Points");
    this.status = page.getByRole("status");
    this.timeline = page.getByRole("slider", { name: "Timeline" });
    this.side = page.getByRole("region", { name: "Explanation" });
    this.title = this.side.getByRole("heading", { level: 2 });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name: string | RegExp) {
    await (this.touch ? this.button(name).tap() : this.button(name).click());
  }

  /** Waits until the canvas shows the step that was asked for. */
  async drawn() {
    await expect(this.canvas).toHaveAttribute("aria-busy", "false");
  }

  /** Loads the page afresh on these points, at their first round. It finds them as kept work. */
  async open(points: Float64Array, settings = SMALL_CUTS) {
    const work = {
      points: Buffer.from(points.buffer).toString("base64"),
      settings,
      defaults: choose(settings, points.length / 2),
      moves: [],
      step: "first-round",
      isOwn: false,
    };
    const seed = await this.page.addInitScript(
      (text) => {
        for (const area of [localStorage, sessionStorage]) area.clear();
        sessionStorage.setItem("mwt-lab:work:3", text);
      },
      JSON.stringify([work]),
    );
    await this.page.goto("./");
    await seed.dispose();
    await this.drawn();
  }

  // Tests know a step by its index in `runOf`, or by its kind. Only the helpers from here to
  // `expectBranch` know how the timeline counts steps, and how the page words them.

  async index() {
    return Math.ceil(Number(await this.timeline.inputValue()));
  }

  /** Of the steps that are solved so far. */
  async lastIndex() {
    return Number(await this.timeline.getAttribute("max"));
  }

  /** Does not wait for the picture. */
  async scrubTo(index: number) {
    await this.timeline.fill(String(index));
  }

  async goTo(index: number) {
    await expect.poll(() => this.lastIndex()).toBeGreaterThanOrEqual(index);
    await this.scrubTo(index);
    await this.drawn();
  }

  /** Presses Step as often as it takes to show the run's next step. */
  async stepOn() {
    await this.press("Step");
    if (await this.#isApplied()) await this.press("Step");
  }

  /** Presses Back as often as it takes to undo `stepOn`. */
  async stepBack() {
    await this.press("Back");
    if (await this.#isApplied()) await this.press("Back");
  }

  async #isApplied() {
    await this.drawn();
    return !Number.isInteger(Number(await this.timeline.inputValue()));
  }

  /** Shows all points, where `places` expects them. */
  async fit() {
    await this.page.locator("body").dispatchEvent("keydown", { key: "0" });
    await this.drawn();
  }

  /** Changes the system's wish for motion, and waits until the page has heard, a frame later. */
  async setMotion(reducedMotion: "reduce" | "no-preference") {
    const change = await this.page.evaluateHandle(() => {
      const query = matchMedia("(prefers-reduced-motion: reduce)");
      return { query, heard: new Promise((resolve) => query.addEventListener("change", resolve)) };
    });
    await this.page.emulateMedia({ reducedMotion });
    await change.evaluate(async ({ heard }) => void (await heard));
  }

  /** Opens what the step's few words leave out. */
  async showMore() {
    await this.side.getByText("More about this step").click();
  }

  async expectAt(index: number) {
    await expect.poll(() => this.index()).toBe(index);
  }

  async expectSteps(count: number) {
    await expect.poll(() => this.lastIndex()).toBe(count - 1);
  }

  async expectRound(round: number) {
    const phase = new RegExp(`LP round (\\d+ to )?${round}(?!\\d| to)`);
    await expect(this.side).toContainText(phase);
  }

  async expectFractions() {
    await expect(this.side).toContainText(
      /(partly|half) used|(add up to|x is) (only )?[\d\s]*[./]\d/,
    );
  }

  async expectBranch(edge?: readonly number[]) {
    await expect(this.title).toContainText(`${edge ? edgeName(edge) : ""} in or out?`);
  }

  async click([x, y]: XY) {
    await (this.touch
      ? this.canvas.tap({ position: { x, y } })
      : this.canvas.click({ position: { x, y } }));
  }

  /** Clears the canvas and places points, after which a unit is a pixel. */
  async draw(pixels: XY[]) {
    await this.press("Clear");
    for (const pixel of pixels) await this.click(pixel);
    await this.drawn();
  }

  /** Opens other points from text, and waits for their first round. */
  async paste(text: string) {
    const before = await this.status.textContent();
    await this.page.evaluate((points) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", points);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
    await expect(this.status).not.toHaveText(before ?? "");
    await expect(this.status).toContainText("Lower bound");
    await this.drawn();
  }

  async box() {
    const box = await this.canvas.boundingBox();
    if (!box) throw new Error("The canvas is not shown.");
    return box;
  }

  /** Where each point of a set is, while the view fits it. */
  async places(points = sample.points) {
    const { width, height } = await this.box();
    const view = fitView(points, Math.round(width), Math.round(height));
    return Array.from({ length: points.length / 2 }, (_, index) =>
      toScreen(view, pointAt(points, index)),
    );
  }

  /** The place on an edge that is farthest from all the others. */
  async placeOn(
    edge: readonly number[],
    others: readonly (readonly number[])[],
    points = sample.points,
  ) {
    const places = await this.places(points);
    const along = ([a, b]: readonly number[], count: number) =>
      Array.from({ length: count }, (_, i) => between(places[a], places[b], (i + 0.5) / count));
    const obstacles = others
      .filter((other) => edgeName(other) !== edgeName(edge))
      .flatMap((other) => along(other, 200));
    const room = ([x, y]: XY) => Math.min(...obstacles.map(([u, v]) => Math.hypot(u - x, v - y)));
    return along(edge, 21)
      .slice(4, -4)
      .reduce((best, place) => (room(place) > room(best) ? place : best));
  }

  /** Holds fingers down and moves each along its path. With a mouse, drags along the first. */
  async drag(...paths: [XY, XY][]) {
    const { x: left, y: top } = await this.box();
    const at = (share: number) =>
      paths
        .map(([from, to]) => between(from, to, share))
        .map(([x, y], id) => ({ x: left + x, y: top + y, id }));
    if (!this.touch) {
      await this.page.mouse.move(at(0)[0].x, at(0)[0].y);
      await this.page.mouse.down();
      await this.page.mouse.move(at(1)[0].x, at(1)[0].y, { steps: 6 });
      await this.page.mouse.up();
      return;
    }
    const input = await this.page.context().newCDPSession(this.page);
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.3, 0.6, 1]) {
      await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    }
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async useTool(name: string) {
    if (["Facet test", "Vertex packing", "Experiments"].includes(name)) await this.press("Lessons");
    else if (!(await this.button(name).isVisible())) await this.press(/^(Tool:|More tools)/);
    await this.press(name);
  }

  async pointAt([x, y]: XY) {
    if (!this.touch) return this.canvas.hover({ position: { x, y } });
    await this.useTool("Inspect");
    await this.click([x, y]);
  }

  async toggleView(name: string) {
    await this.press("View");
    await this.page.getByLabel(name).click();
    await this.page.keyboard.press("Escape");
  }

  /** Opens Settings for as long as `body` runs. */
  async inSettings(body: () => Promise<unknown>) {
    const wasOpen = (await this.button("Settings").getAttribute("aria-pressed")) === "true";
    if (!wasOpen) await this.press("Settings");
    await body();
    if (!wasOpen) await this.press("Settings");
  }

  /** Changes a setting, which starts the run again. */
  async set(label: string, value: string) {
    await this.inSettings(() => this.page.getByLabel(label, { exact: true }).selectOption(value));
    await this.drawn();
  }

  async expectSetting(label: string, value: string) {
    await this.inSettings(() =>
      expect(this.page.getByLabel(label, { exact: true })).toHaveValue(value),
    );
  }

  async zoom(way: "in" | "out") {
    await this.press("View");
    await this.press(`Zoom ${way}`);
    await this.press("View");
  }

  // Both wait for the first step. On a phone its words push the tabs down, and if that happens
  // between a tap's touch and its click, the click lands on something else.

  async openExample(name: string) {
    await this.press("Examples");
    await this.press(new RegExp(`^${name}`));
    await this.drawn();
  }

  async generate(pattern: string, count: number, seed = 1) {
    await generate(this.page, pattern, count, seed);
    await this.drawn();
  }

  /** Finishes the run, and reads its weight off the status. */
  async finish() {
    await this.press("Finish");
    await expect(this.status).toContainText("Optimal");
    return Number((await this.status.textContent())?.match(/Weight ([\d.e+-]+)/)?.[1]);
  }

  async picture() {
    await this.drawn();
    return this.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }

  /** The red, green and blue of the canvas at a place. */
  async colourAt(place: XY) {
    await this.drawn();
    return this.canvas.evaluate((canvas: HTMLCanvasElement, place) => {
      const [x, y] = place.map((value) => Math.floor(value * devicePixelRatio));
      const copy = new OffscreenCanvas(1, 1).getContext("2d");
      copy?.drawImage(canvas, -x, -y);
      return [...(copy?.getImageData(0, 0, 1, 1).data.slice(0, 3) ?? [])];
    }, place);
  }

  /** How many of the canvas's pixels have exactly that colour. */
  async pixelsOf(colour: string) {
    await this.drawn();
    return this.canvas.evaluate((canvas: HTMLCanvasElement, wanted) => {
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy?.drawImage(canvas, 0, 0);
      const data = copy?.getImageData(0, 0, width, height).data ?? [];
      let count = 0;
      for (let i = 0; i < data.length; i += 4)
        if (wanted.every((level, k) => data[i + k] === level)) count += 1;
      return count;
    }, rgb(colour));
  }

  /** How many pixels too wide the page is for the screen. */
  overflow() {
    return this.page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
  }

  async expectAccessible() {
    await this.page.evaluate(`if (!window.axe) { ${axe.source} }`);
    const { violations } = await this.page.evaluate<axe.AxeResults>(
      'axe.run({ resultTypes: ["violations"] })',
    );
    const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(
      grave.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
    ).toEqual([]);
  }
}

export function rgb(hex: string) {
  return [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16));
}

/**
 * `lab` is on the sample, `firstVisit` on whatever the page opens with, and `blank` has loaded
 * nothing. Each fails its test on any error in the console.
 */
export const test = base.extend<{ lab: Lab; firstVisit: Lab; blank: Lab }>({
  blank: async ({ page, hasTouch }, use) => {
    const errors: string[] = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await use(new Lab(page, hasTouch));
    expect(errors).toEqual([]);
  },
  lab: async ({ blank }, use) => {
    await blank.open(sample.points, sample.settings);
    await use(blank);
  },
  firstVisit: async ({ blank }, use) => {
    await blank.page.goto("./");
    await blank.drawn();
    await use(blank);
  },
});
