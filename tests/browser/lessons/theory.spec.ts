import { Plane } from "../../lessons/by-hand.ts";
import { edgesAt, plain, valuesOf, wasm } from "../../lessons/course.ts";
import { caseNamed, readPoints } from "../../support/cases.js";
import { expect, type Lab, sample, test } from "../lab.ts";

const HEXAGON: [number, number][] = [
  [110, 30],
  [210, 35],
  [270, 130],
  [215, 225],
  [105, 220],
  [50, 125],
];

const slider = (lab: Lab) => lab.page.getByRole("slider", { name: "Length limit" });
const tally = (lab: Lab) => lab.page.getByRole("list", { name: "Edges by value" });

async function expectTally(lab: Lab, whole: number, half: number, zero: number) {
  await expect(tally(lab).getByRole("listitem")).toHaveText([
    `${whole} at 1`,
    `${half} at 1/2`,
    `${zero} at 0`,
  ]);
}

async function openCase(lab: Lab, name: string) {
  const text = readPoints(caseNamed(name).path)
    .map((point) => point.join(" "))
    .join("\n");
  await lab.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("U moves from all halves to a triangulation that is qualified, and to none", async ({
  lab,
}) => {
  await lab.useTool("Vertex packing");
  await openCase(lab, "triangular-grid");
  await expectTally(lab, 15, 126, 0);
  await expect(lab.side).toContainText("a triangulation needs U above 2.0003");
  const halves = await lab.picture();

  await lab.press("2 × shortest edge");
  await expectTally(lab, 45, 0, 96);
  await expect(lab.side).toContainText(`weight ${caseNamed("triangular-grid").weight.toFixed(2)}`);
  await expect(lab.side).toContainText("among those whose edges are all shorter than U = 4.");
  await expect(lab.page.getByText(/optimal|minimum weight/i).filter({ visible: true })).toHaveCount(
    0,
  );
  expect(await lab.picture()).not.toBe(halves);
  await lab.expectAccessible();

  await slider(lab).press("Home");
  await expectTally(lab, 0, 0, 141);
  await expect(lab.title).toHaveText("U is too low to triangulate");
  await slider(lab).press("End");
  await expectTally(lab, 15, 126, 0);
});

test("a press on the slider gives the counts of that U, under the mark of the least", {
  tag: "@both",
}, async ({ lab }) => {
  await lab.useTool("Vertex packing");
  await slider(lab).scrollIntoViewIfNeeded();
  const { width = 0 } = (await slider(lab).boundingBox()) ?? {};
  const mark = await lab.page
    .locator(".limit-least")
    .evaluate((note) => Number.parseFloat(getComputedStyle(note, "::before").left));
  const { least } = wasm.lengthRange(sample.points);
  for (const x of [mark - 5, 0.8 * width, mark + 5]) {
    const before = await slider(lab).inputValue();
    await slider(lab)[lab.touch ? "tap" : "click"]({ position: { x, y: 16 } });
    await expect(slider(lab)).not.toHaveValue(before);
    const limit = Number(await slider(lab).getAttribute("aria-valuetext"));
    expect(limit > least).toBe(x > mark);
    const table = wasm.packing(sample.points, limit).x;
    const [whole, half] = [1, 1 / 2].map((value) => edgesAt(valuesOf(table), value).length);
    await expectTally(lab, whole, half, table.length / 3 - whole - half);
  }
});

test("the packing follows edits, and says what it cannot do", async ({ lab }) => {
  await lab.draw(HEXAGON.slice(0, 2));
  await lab.useTool("Vertex packing");
  await expect(lab.title).toHaveText("Nothing to pack yet");
  await lab.click(HEXAGON[3]);
  await expectTally(lab, 3, 0, 0);
  await lab.click(HEXAGON[5]);
  await expectTally(lab, 5, 0, 1);
  await expect(lab.title).toHaveText("The lightest triangulation");
  await lab.generate("Uniform", 101);
  await lab.useTool("Vertex packing");
  await expect(lab.title).toHaveText("Too many points");
});

test("a run under the chosen U ends with its qualification", async ({ lab }) => {
  await lab.useTool("Vertex packing");
  await lab.press("Least U");
  await lab.press("Run the solver with only edges shorter than U");
  await expect(lab.title).toHaveText("The lightest with short edges only");
  await expect(lab.status).not.toContainText("Optimal");
});

test("a polygon is a facet, or the edge that prevents it is drawn", { tag: "@both" }, async ({
  lab,
}) => {
  await lab.draw(HEXAGON);
  await lab.useTool("Facet test");
  await lab.press("Fit");
  const at = await lab.places(Float64Array.from(HEXAGON.flatMap(([x, y]) => [x, -y])));
  for (const corner of [4, 0, 2]) await lab.click(at[corner]);
  await expect(lab.title).toHaveText("Pick 1 more corner");
  await lab.click(at[1]);
  await expect(lab.title).toHaveText("This cut is a facet");

  const alongBlocker = async () => {
    const colours = [];
    for (let share = 0.08; share < 0.2; share += 0.012) {
      colours.push(
        await lab.colourAt(
          [0, 1].map((i) => at[5][i] + share * (at[2][i] - at[5][i])) as [number, number],
        ),
      );
    }
    return colours.some(([red, , blue]) => red - blue > 100);
  };
  expect(await alongBlocker()).toBe(false);
  for (const corner of [2, 3]) await lab.click(at[corner]);
  await expect(lab.title).toHaveText(/Not a facet: edge 2\W+5 prevents it/);
  expect(await alongBlocker()).toBe(true);
  await lab.expectAccessible();
});

test("corners are picked by keyboard, and each blocker can be shown", async ({ lab, page }) => {
  const corners = [1, 4, 5, 8, 10];
  await lab.useTool("Facet test");
  await lab.canvas.focus();
  for (let point = 0; point <= 10; point++) {
    await page.keyboard.press("p");
    if (corners.includes(point)) await page.keyboard.press("Enter");
  }
  const expected = new Plane(sample.points).blockers(corners).map((edge) => edge.replace("-", "–"));
  const buttons = lab.side.getByRole("group").getByRole("button");
  await expect(lab.side).toContainText(`${expected.length} edges prevent it`);
  await expect(buttons).toHaveCount(Math.min(expected.length, 12));
  const listed = (await buttons.allTextContents()).map(plain);
  expect(expected.filter((edge) => listed.includes(edge))).toHaveLength(listed.length);
  await buttons.last().click();
  expect(plain((await lab.title.textContent()) ?? "")).toContain(`edge ${listed.at(-1)} prevents`);

  await lab.canvas.focus();
  for (const key of ["Shift+P", "Shift+P", "Shift+P", "Enter"]) await page.keyboard.press(key);
  await expect(lab.side).toContainText("not the corners of a convex polygon");
});
