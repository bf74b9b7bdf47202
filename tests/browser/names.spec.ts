import { extractText, getDocumentProxy } from "unpdf";
import { downloaded, shared } from "./exchange.ts";
import { expect, findRound, type Lab, runOf, sample, test } from "./lab.ts";

const [{ cuts }, index] = findRound(await runOf(sample.points, sample.settings), () => true);
const corners: number[] = cuts[0].boundary;
const NAMES = ["A", "<b>1/2</b>", "$x_{\\par}%", "Llanfairpwllgwyngyllgogerychwyrndrobwll", "Oslo"];

async function rename(lab: Lab, point: number, name: string) {
  await lab.click((await lab.places())[point]);
  await lab.page.getByLabel(`Name of point ${point}`).fill(name);
  await lab.page.keyboard.press("Enter");
  await lab.drawn();
}

test("the field for a name is in sight on a phone", { tag: "@phone" }, async ({ lab, page }) => {
  await lab.fit();
  await lab.click((await lab.places())[corners[0]]);
  await expect(page.getByLabel("Name of point")).toBeInViewport({ ratio: 1 });
  await lab.expectAccessible();
});

test("points are named on the page, and are so in words, the LP and exports", async ({ lab }) => {
  await lab.fit();
  for (const [place, point] of corners.entries()) await rename(lab, point, NAMES[place]);
  await lab.expectAt(index);
  // Naming one point after another joins none.
  await expect(lab.page.locator(".legend")).not.toContainText("required");
  await expect(lab.page.getByRole("meter")).toHaveAccessibleName(/<b>1\/2<\/b>/);
  await lab.showMore();
  await expect(lab.side.locator("math").first()).toContainText(/A,Oslo|Oslo,A|Lla/);
  // Whatever shows an edge between two named points has left none of their numbers.
  const numbered = new RegExp(`\\b(${corners.join("|")})\u2060|\u2063`);
  expect(await lab.page.content()).not.toMatch(numbered);
  await lab.press("See the LP");
  await expect(lab.side).toContainText("<b>1/2</b>");
  expect(await lab.page.content()).not.toMatch(numbered);
  await lab.page.keyboard.press("Escape");

  const svg = String(await downloaded(lab, "Export", "SVG"));
  expect(svg).toContain(">&lt;b&gt;1/2&lt;/b&gt;<");
  expect(svg).toContain(">Llanfairpwll…obwll<");
  expect(String(await downloaded(lab, "Export", "CPLEX LP"))).toMatch(
    /x_(A_Oslo|Oslo_A|\d+_Oslo|Oslo_\d+) /,
  );
  await lab.press("Export");
  await lab.press("Slides…");
  await lab.page.getByLabel("To step").fill("8");
  const pdf = await getDocumentProxy(new Uint8Array(await downloaded(lab, /^Save/)));
  expect((await extractText(pdf)).text.join()).toMatch(/A,Oslo|Lla,Oslo|A,Lla|Oslo,/);
  await lab.press("Beamer");
  const tex = String(await downloaded(lab, /^Save/));
  expect(tex).toMatch(/x_\{\\mbox\{\\tiny [^}]*\\\$x\\_/);
  expect(tex).not.toMatch(/\\par\}%|\u2063/);
  await lab.press("Close");

  const link = await shared(lab);
  const meter = lab.page.getByRole("meter");
  await lab.page.reload();
  await expect(meter).toHaveAccessibleName(/Oslo/);
  await lab.press("Clear");
  await lab.page.goto(link);
  await expect(meter).toHaveAccessibleName(/Oslo/);
  await lab.fit();
  await rename(lab, corners[4], "");
  await expect(meter).not.toHaveAccessibleName(/Oslo/);
  await lab.press("Undo");
  await expect(meter).toHaveAccessibleName(/Oslo/);
});
