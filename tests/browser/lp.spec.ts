import type { Locator } from "@playwright/test";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { edgeName, expect, findRound, type Lab, runOf, SMALL_CUTS, sample, test } from "./lab.ts";

const run = await runOf(sample.points, sample.settings);
const [round, index] = findRound(
  run,
  ({ cuts, x }) => cuts.length > 0 && x.some(([, , value]) => value < 0.99),
);

const numberIn = (text: string) => Number(text.replace("−", "-").match(/-?[\d.]+(e[+-]\d+)?/)?.[0]);

async function settled(lab: Lab) {
  await expect(lab.side.locator(".lp")).toHaveAttribute("aria-busy", "false");
}

/** Adds the figures on screen up, checks each product, and returns the total on screen. */
async function addUp(ledger: Locator) {
  const rows = await ledger
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [".lp-rhs", ".ledger-working", "td:last-child"].map(
          (part) => row.querySelector(part)?.textContent,
        ),
      ),
    );
  const shown = (await ledger.locator("tfoot td").textContent()) ?? "";
  const cent = 10 ** -(shown.split(".")[1]?.length ?? 0);
  let sum = 0;
  for (const [rhs, price, amount] of rows) {
    sum += numberIn(amount ?? "");
    if (!rhs || !price) continue;
    const error = Math.abs(numberIn(rhs) * numberIn(price) - numberIn(amount ?? ""));
    expect(error).toBeLessThan((1.01 + numberIn(rhs) / 2) * cent);
  }
  expect(Math.abs(sum - numberIn(shown))).toBeLessThan(cent / 100);
  return { total: numberIn(shown), cent };
}

// The edge model, below a branch, across a lift, and the triangle model below a branch.
for (const [name, branches] of [
  ["the sample", false],
  ["Branching", true],
  ["Ellipse of 24", false],
  ["Wheel of 13", true],
] as const) {
  test(`the prices on show add up to the bound on show: ${name}`, async ({ blank: lab, page }) => {
    const { points, settings = SMALL_CUTS } =
      EXAMPLES.find((example) => example.name === name)?.make() ?? sample;
    const steps = await runOf(points, settings);
    await lab.open(points, settings);
    const rounds = [...steps.entries()].flatMap(([at, step]) =>
      step.type === "round" ? [{ at, step }] : [],
    );
    const [roots, below] = [true, false].map((isRoot) =>
      rounds.filter(({ step }) => step.nodes.every(({ node }) => node === 0) === isRoot),
    );
    expect(below.length > 0).toBe(branches);
    await lab.goTo(roots[0].at);
    await lab.press("See the LP");
    await lab.press("Bound");
    for (const { at, step } of [...roots.slice(-2), ...below.slice(0, 2)]) {
      await lab.goTo(at);
      await lab.expectRound(step.round);
      await settled(lab);
      const ledger = page.getByRole("table", { name: "The bound" });
      const { total, cent } = await addUp(ledger);
      const length = (a: number, b: number) =>
        Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
      const value = step.x.reduce((sum, [a, b, x]) => sum + x * length(a, b), 0);
      expect(Math.abs(total - value)).toBeLessThan(0.51 * cent);
      if (below.some((own) => own.at === at)) await expect(ledger).toContainText("in this branch");
      else await expect(lab.status).toContainText(await ledger.locator("tfoot td").innerText());
    }
  });
}

test("the program and the canvas light each other", { tag: "@both" }, async ({ lab, page }) => {
  await lab.goTo(index);
  await lab.press("See the LP");
  const count = page.getByRole("region", { name: "Count" }).getByRole("button");
  await expect(count).toBeVisible();
  const plain = await lab.picture();
  await count.click();
  await expect(lab.side).toContainText("Every triangulation uses exactly");
  await expect.poll(() => lab.picture()).not.toBe(plain);
  await count.click();

  const [edge] = round.x.filter(([, , value]) => value < 0.99);
  await lab.click(await lab.placeOn(edge, round.x));
  const card = page.getByRole("region", { name: `Edge ${edgeName(edge)}` });
  expect((await addUp(card.getByRole("table"))).total).toBe(0);
  await expect(lab.side.locator("li[data-lit=true]").first()).toBeVisible();
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
  await lab.press("Back to the story");
  await expect(lab.button("See the LP")).toBeVisible();
});

test("two points give the reduced cost of an edge that is not drawn", async ({ lab, page }) => {
  const [last, at] = findRound(run, ({ cuts }) => cuts.length === 0);
  await lab.goTo(at);
  await lab.press("See the LP");
  await lab.press("Bound");
  const line = page.getByRole("region", { name: "Ruled out" }).getByRole("button").first();
  const edge = (await line.locator("sub").innerText()).split(",").map(Number);
  const extra = numberIn(await line.locator("> :last-child").innerText());
  expect(last.x.some((used) => edgeName(used) === edgeName(edge))).toBe(false);
  const places = await lab.places();
  for (const end of edge) await lab.click(places[end]);
  const card = page.getByRole("region", { name: `Edge ${edgeName(edge)}` });
  await expect(card).toContainText("rules it out");
  expect((await addUp(card.getByRole("table"))).total).toBe(extra);

  const narrow = (await lab.box()).width;
  await lab.press("Enlarge the pane");
  await expect.poll(async () => (await lab.box()).width).toBeLessThan(narrow - 100);
});

test("the shadow shows a cut slicing x off", { tag: "@both" }, async ({ lab, page }) => {
  await lab.goTo(index);
  await lab.press("See the LP");
  await lab.press("Picture");
  const chart = page.getByRole("img", { name: /slice x off/ });
  const part = (paint: string) => chart.locator(`path[style*="--${paint}"]`);
  const centre = async (mark: Locator) => {
    const { x, width } = await mark.boundingBox();
    return x + width / 2;
  };
  const beyond =
    (await centre(part("lp").last())) - (await centre(part(round.cuts[0].kind).last()));
  expect(Math.sign(beyond)).toBe(round.cuts[0].sense === "<=" ? 1 : -1);
  const plain = await lab.picture();
  const position = await chart
    .locator('path[style*="--ink"][d*="a3.2"]')
    .evaluate((dots: SVGPathElement) => {
      const { x, y } = dots.getPointAtLength(0);
      return { x, y };
    });
  await chart.click({ position });
  await expect(lab.side).toContainText(/A triangulation of weight .* now on the canvas/);
  await expect.poll(() => lab.picture()).not.toBe(plain);

  const [edge] = round.x.filter(([, , value]) => value < 0.99);
  await page.getByLabel("Sliced by").selectOption({ label: `A branch on edge ${edgeName(edge)}` });
  await expect(page.getByRole("img", { name: /between 0 and 1/ })).toContainText("withoutwith");
  await lab.expectAccessible();
  expect(await lab.overflow()).toBe(0);
});
