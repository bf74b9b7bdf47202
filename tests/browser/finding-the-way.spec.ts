// What keeps a newcomer from getting lost: the meaning of terms, Back, and a word to old browsers.

import { readFileSync } from "node:fs";
import { expect, test } from "./lab.ts";

test("a term shows its meaning, within the screen", { tag: "@both" }, async ({ lab, page }) => {
  const [term, tip] = [lab.side.locator(".story-text .term").first(), page.getByRole("tooltip")];
  await page.goto("./#lesson/lightest");
  await expect(lab.title).toHaveText("Join the points into triangles");
  await expect(term).toHaveText("triangulation");
  await (lab.touch ? term.tap() : term.hover());
  await expect(tip).toContainText("never cross");
  await expect(tip).toBeInViewport({ ratio: 1 });
  await lab.expectAccessible();
  await (lab.touch ? lab.title.tap({ position: { x: 2, y: 2 } }) : page.mouse.move(0, 0));
  await expect(tip).toBeHidden();
});

test("the keyboard reaches a step's terms, and a dialog's", async ({ lab, page }) => {
  const tip = page.getByRole("tooltip");
  await lab.side.locator(".side-main").focus();
  const term = lab.side.locator(".term:focus");
  for (let stop = 0; stop < 6 && (await term.count()) === 0; stop++)
    await page.keyboard.press("Tab");
  await expect(term).toHaveAccessibleDescription(/\w+ .+\./);
  await page.keyboard.press("Escape");
  await expect(tip).toBeHidden();

  await lab.press("Help");
  const dialog = page.getByRole("dialog");
  await dialog.getByText("NP-hard", { exact: true }).first().hover();
  await expect(dialog.getByRole("tooltip")).toContainText("always fast");
  await dialog.getByText(/^Glossary/).click();
  await expect(dialog.getByText("Without dents")).toBeVisible();
  await lab.expectAccessible();
});

test("Back closes a dialog, and a closed one costs no press of Back", async ({ lab, page }) => {
  const [dialog, home] = [page.getByRole("dialog"), page.url()];
  for (const name of ["Lessons", "Examples", "Share", "Help"]) {
    await lab.press(name);
    await expect(dialog).toBeVisible();
    await page.goBack();
    await expect(dialog).toBeHidden();
    expect(page.url()).toBe(home);
  }
  for (const name of ["Help", "Share"]) {
    await lab.press(name);
    await lab.press("Close");
  }
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL("about:blank");
});

test("Back turns a lesson's pages, then brings the work back", async ({ lab, page }) => {
  const weight = await lab.finish();
  await lab.press("Lessons");
  await page.getByRole("link", { name: "The β-skeleton" }).click();
  await lab.press("Next");
  await expect(lab.title).toHaveText("Two empty discs");
  await lab.press("Help");
  await page.goBack();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(lab.title).toHaveText("Two empty discs");
  await page.goBack();
  await expect(lab.title).toHaveText("Too many candidates");
  await page.goBack();
  await expect(lab.status).toContainText(String(weight));
  await expect(lab.side.getByRole("article")).toBeHidden();
  await page.goForward();
  await expect(lab.title).toHaveText("Too many candidates");
});

test("an example that is picked over a link stays", async ({ lab, page }) => {
  const code = readFileSync(new URL("../fixtures/link-v1.txt", import.meta.url), "utf8").trim();
  await page.goto(`./#${code.replace(/^.*#/, "")}`);
  await lab.generate("Grid", 9);
  await expect(page).toHaveURL(/\/$/);
  expect(await lab.finish()).toBeCloseTo(64 * (12 + 4 * Math.SQRT2), 1);
});

test("the bars of undecided edges are as long as their numbers", async ({ lab }) => {
  await lab.generate("Uniform", 600);
  await lab.finish();
  const rows = await lab.side.locator(".phase").evaluateAll((all) =>
    all.map((row) => ({
      left: Number(row.querySelector(".number")?.textContent?.replaceAll(",", "")),
      width: row.querySelector("i")?.getBoundingClientRect().width ?? 0,
    })),
  );
  expect(rows.length).toBeGreaterThan(2);
  for (const { left, width } of rows) {
    expect(Math.abs(width - (rows[0].width * left) / rows[0].left)).toBeLessThanOrEqual(2);
  }
});

for (const [lack, script] of [
  ["WebAssembly", "delete window.WebAssembly"],
  ["SIMD", "WebAssembly.validate = () => false"],
  ["new CSS", "CSS.supports = () => false"],
  ["new JavaScript", "delete Array.prototype.toSorted"],
]) {
  test(`a browser without ${lack} is told what it needs`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(/too old.*Firefox 121/s);
    await expect(page.locator("canvas")).toHaveCount(0);
  });
}
