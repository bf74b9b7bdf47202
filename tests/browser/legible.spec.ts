// Steps through many runs in the page, and checks the text that the canvas really paints.

import { readdirSync, readFileSync } from "node:fs";
import { generate } from "../../www/features/gallery/generators.ts";
import { expect, test } from "./lab.ts";

const DRAWN = new URL("../cases/drawn/", import.meta.url);

function drawn() {
  const names = readdirSync(DRAWN).filter((name) => name.endsWith(".txt"));
  return names.map((name) => [name, readFileSync(new URL(name, DRAWN), "utf8")]);
}

function scatters() {
  return Array.from({ length: 20 }, (_, i) => {
    const points = generate(i % 4 === 3 ? "clusters" : "uniform", 12 + ((7 * i) % 19), 100 + i);
    return [`scatter ${i}`, points.join(" ").replace(/(\S+ \S+) /g, "$1\n")];
  });
}

/** Runs in the page. Notes each frame's strokes and text, and does not wait for the screen. */
function watchCanvas() {
  const canvas = CanvasRenderingContext2D.prototype;
  const painted = { texts: [], trace: "" };
  window.painted = painted;
  const after = (name, note) => {
    const original = canvas[name];
    canvas[name] = function (...values) {
      if (this.canvas.ariaLabel === "Points") note(this, ...values);
      return original.apply(this, values);
    };
  };
  after("setTransform", () => Object.assign(painted, { texts: [], trace: "" }));
  after("lineTo", (pen, x, y) => {
    painted.trace += [x | 0, y | 0, pen.globalAlpha, pen.lineWidth, pen.strokeStyle];
  });
  after("fillText", (pen, text, x, y) => {
    const size = pen.measureText(text);
    const [left, right] = [x - size.actualBoundingBoxLeft, x + size.actualBoundingBoxRight];
    const [top, bottom] = [y - size.actualBoundingBoxAscent, y + size.actualBoundingBoxDescent];
    const font = Number(pen.font.match(/([\d.]+)px/)[1]);
    painted.texts.push({ text, left, right, top, bottom, font });
  });
  window.requestAnimationFrame = (draw) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => draw(performance.now());
    port2.postMessage(0);
    return 0;
  };
}

/** Runs in the page. Presses Step from the first step to the last, and lists what is wrong. */
async function walk() {
  const canvas = document.querySelector("canvas[aria-label=Points]");
  const all = (selector) => [...document.querySelectorAll(selector)];
  const step = all("button").find((button) => button.textContent.trim() === "Step");
  const drawn = async () => {
    do await new Promise(requestAnimationFrame);
    while (canvas.ariaBusy === "true");
  };
  const near = (a, b) =>
    a.left < b.right + 3 && b.left < a.right + 3 && a.top < b.bottom + 3 && b.top < a.bottom + 3;
  const isInView = ({ left, right, top, bottom }) =>
    left >= 0 && top >= 0 && right <= canvas.clientWidth && bottom <= canvas.clientHeight;
  const boxOf = ({ offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight }) => {
    return { left, top, right: left + offsetWidth, bottom: top + offsetHeight };
  };
  const found = { faults: [], steps: 0, named: 0 };
  for (let before = ""; ; step.click()) {
    await drawn();
    const { texts, trace } = window.painted;
    const where = document.querySelector("[aria-label=Timeline]").ariaValueText;
    const fault = (what) => found.faults.push(`${where}: ${what}`);
    const words = all(".story, .cut-card > p").map((part) => part.textContent);
    const edges =
      words
        .join(" ")
        .replaceAll("\u2060", "")
        .match(/\d+–\d+/g) ?? [];
    const subscripts = all(".cut-card msub > mn").map((part) => part.textContent);
    const named = new Set([...edges, ...subscripts].flatMap((name) => name.split(/[–,]/)));
    // A label may read "0" or "1" too, but numbers are set in the smallest type.
    const smallest = Math.min(...texts.map(({ font }) => font));
    const numbers = texts.filter((one) => one.font === smallest && isInView(one));
    for (const point of named) {
      if (!numbers.some(({ text }) => text === point)) fault(`point ${point} has no number`);
    }
    // The meter is painted last, and sets the parts of its fraction close together.
    const meter = document.querySelector("[role=meter]");
    const isInMeter = (text) =>
      meter && texts.indexOf(text) >= texts.findLastIndex((one) => !near(one, boxOf(meter))) + 1;
    for (const [i, one] of texts.entries()) {
      const other = texts.slice(i + 1).find((next) => near(one, next) && !isInMeter(next));
      if (other) fault(`"${other.text}" covers "${one.text}"`);
    }
    if (subscripts.length > 0 && !texts.some(({ text }) => /^(room for|at least)/.test(text)))
      fault("the cut has no meter");
    const picture = trace + texts.map(({ text }) => text);
    if (picture === before) fault("the picture is that of the step before");
    before = picture;
    found.steps += 1;
    found.named += named.size;
    if (document.querySelector("[role=status]").textContent.includes("Optimal")) return found;
  }
}

for (const [name, sets] of Object.entries({ drawn, scatters })) {
  test(`every step of the ${name} sets is new, numbered and free of overlaps @both`, async ({
    lab,
    page,
  }) => {
    test.slow();
    if (!lab.touch) await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.evaluate(() => document.fonts.ready);
    await page.evaluate(watchCanvas);
    const total = { faults: [], steps: 0, named: 0 };
    for (const [set, text] of sets()) {
      await lab.paste(text);
      await lab.goTo(0);
      const { faults, steps, named } = await page.evaluate(walk);
      total.faults.push(...faults.map((fault) => `${set}, ${fault}`));
      total.steps += steps;
      total.named += named;
    }
    expect(total.faults).toEqual([]);
    expect(total.steps).toBeGreaterThan(8 * sets().length);
    expect(total.named).toBeGreaterThan(total.steps);
  });
}
