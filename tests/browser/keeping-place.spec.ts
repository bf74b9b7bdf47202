import { pointAt, type XY } from "../../www/base/view.ts";
import { listed } from "./exchange.ts";
import { expect, findRound, framesOf, type Lab, runOf, sample, stopsOf, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);

async function pointsOf(lab: Lab) {
  return Float64Array.from((await listed(lab)).trim().split(/\s+/), Number);
}

/** Presses on a point and carries it along, without letting go. */
async function carry(lab: Lab, point: number, [dx, dy]: XY) {
  const [{ x: left, y: top }, [x, y]] = [await lab.box(), (await lab.places())[point]];
  await lab.page.mouse.move(left + x, top + y);
  await lab.page.mouse.down();
  for (let part = 1; part <= 8; part++) {
    await lab.page.mouse.move(left + x + (dx * part) / 8, top + y + (dy * part) / 8);
    await lab.drawn();
  }
}

/** Every text that an element shows from now on. */
async function watch(lab: Lab, selector: string) {
  const seen = await lab.page.evaluateHandle((selector) => {
    const texts = new Set<string | undefined>();
    const look = () => texts.add(document.querySelector(selector)?.textContent);
    new MutationObserver(look).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  }, selector);
  return () => seen.evaluate((texts) => [...texts]);
}

test("at the end, the optimum follows a dragged point under a steady heading", async ({ lab }) => {
  const before = await lab.finish();
  const headings = await watch(lab, ".side h2");
  await carry(lab, 7, [60, 30]);
  await expect(lab.status).toContainText("Optimal");
  const whileHeld = await lab.status.textContent();
  await lab.page.mouse.up();
  expect(await headings()).toEqual(["The lightest, with proof"]);

  const points = await pointsOf(lab);
  expect(pointAt(points, 7)).not.toEqual(pointAt(sample.points, 7));
  const moved = await runOf(points, sample.settings);
  expect(moved.at(-1)?.best).not.toBeCloseTo(before, 1);
  expect(whileHeld).toContain(`Weight ${moved.at(-1)?.best.toFixed(2)}`);
  await lab.expectAt(moved.length - 1);
  await expect(lab.side).toContainText("It took");
});

test("at a round, that round follows a dragged point", async ({ lab }) => {
  await lab.goTo(findRound(run, ({ round }) => round === 2)[1]);
  await lab.fit();
  const phases = await watch(lab, ".side .eyebrow");
  await carry(lab, 7, [12, 8]);
  await lab.page.mouse.up();
  expect(await phases()).toEqual(["LP round 2: cut found"]);
  const [round, index] = findRound(
    await runOf(await pointsOf(lab), sample.settings),
    ({ round }) => round === 2,
  );
  await expect(lab.status).toContainText(`Lower bound ${round.bound.toFixed(2)}`);
  await lab.expectAt(index);
  await lab.page.reload();
  await lab.expectRound(2);
});

test("a new or removed point keeps the place, at the end and before any LP", async ({
  lab,
  page,
}) => {
  await lab.finish();
  await lab.click([30, 30]);
  await lab.drawn();
  await expect(lab.title).toHaveText("The lightest, with proof");
  await lab.goTo(1);
  await lab.canvas.click({ position: { x: 30, y: 30 }, button: "right" });
  await expect(lab.status).toContainText(`Lower bound ${run[1].bound.toFixed(2)}`);
  await expect(page.locator(".chart-position")).toHaveText(
    `2 / ${stopsOf(framesOf(sample.points, sample.settings)).length}`,
  );
});

test("the weight from before an edit is not reported as optimal", async ({ lab, page }) => {
  await lab.finish();
  const reported = await lab.canvas.evaluate(async (canvas) => {
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    // Microtasks render the page, and no worker can answer within them.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    return document.querySelector("[role=status]")?.textContent;
  });
  expect(reported).toBe("Solving…");
  await expect(page.getByRole("status")).toContainText("Optimal");
});

test("an edit that leaves no triangulation says so, and the next returns to the end", async ({
  lab,
}) => {
  await lab.draw([
    [60, 60],
    [140, 60],
    [220, 60],
    [140, 120],
  ]);
  await lab.finish();
  await lab.canvas.click({ position: { x: 140, y: 120 }, button: "right" });
  await expect(lab.status).toContainText("one line");
  await lab.click([140, 120]);
  await expect(lab.status).toContainText("Optimal Weight 420");
});
