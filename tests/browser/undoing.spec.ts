import { listed } from "./exchange.ts";
import { expect, test } from "./lab.ts";

test("Undo takes back a flip before a point, and Redo brings both back", async ({ lab, page }) => {
  // Delaunay takes the long diagonal of this kite.
  await lab.draw([
    [80, 40],
    [80, 240],
    [60, 140],
    [320, 140],
  ]);
  const kite = await listed(lab);
  await lab.useTool("Beat the solver");
  await expect(lab.title).toContainText("above the minimum");
  await lab.click([200, 140]);
  await expect(lab.title).toHaveText("You have matched the minimum");
  await lab.press("Start again");
  await lab.press("Undo");
  await expect(lab.title).toHaveText("You have matched the minimum");
  await page.keyboard.press("Control+z");
  await expect(lab.title).toContainText("above the minimum");
  await expect(lab.side).not.toContainText("Flipping");
  expect(await listed(lab)).toBe(kite);
  await lab.press("Undo");
  expect(await listed(lab)).not.toBe(kite);
  await lab.press("Redo");
  await lab.press("Redo");
  await expect(lab.title).toHaveText("You have matched the minimum");

  await lab.useTool("Edit");
  await lab.click([400, 300]);
  await lab.press("Undo");
  await lab.useTool("Beat the solver");
  await expect(lab.side).toContainText("It took you 1 flip.");
});

test("Undo takes back the picks of every tool, one at a time", async ({ lab }) => {
  const places = await lab.places();
  const pickTwo = async () => {
    for (const point of [0, 5]) await lab.click(places[point]);
  };
  await lab.useTool("Your move");
  await lab.press("Propose a cut");
  await pickTwo();
  await expect(lab.side).toContainText("Picked: 0, 5");
  await lab.press("Undo");
  await expect(lab.side.getByText(/^Picked/)).toHaveText("Picked: 0");

  await lab.useTool("Facet test");
  await pickTwo();
  await lab.press("Undo");
  await expect(lab.title).toHaveText("Pick 3 more corners");
  await lab.press("Undo");
  await expect(lab.button("Undo")).toBeDisabled();
  await lab.press("Redo");
  await lab.click(places[3]);
  await expect(lab.side).toContainText("Corners: 0, 3");
  await expect(lab.button("Redo")).toBeDisabled();
});

test("a slider's move and an edit are undone in their order", async ({ lab, page }) => {
  const before = await listed(lab);
  await lab.useTool("Vertex packing");
  const slider = page.getByRole("slider", { name: "Length limit" });
  await expect(slider).toHaveValue("200");
  await slider.evaluate((input: HTMLInputElement) => {
    for (const notch of ["150", "140", "130"]) {
      input.value = notch;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await lab.click([30, 30]);
  await lab.press("Undo");
  expect(await listed(lab)).toBe(before);
  await expect(slider).toHaveValue("130");
  await lab.press("Undo");
  await expect(slider).toHaveValue("200");
});

test("Undo takes back a choice in a tool's panel, and leaves the points", async ({ lab, page }) => {
  await lab.click([30, 300]);
  await lab.drawn();
  const points = await listed(lab);
  await lab.press("See the LP");
  await lab.press("Picture");
  const slice = page.getByLabel("Sliced by");
  await expect(slice.locator("option").nth(2)).toBeAttached();
  await slice.selectOption({ index: 2 });
  await lab.press("Undo");
  await expect(slice).toHaveValue("0");
  await lab.press("Redo");
  await expect(slice).toHaveValue("2");

  for (const [tool, choice] of [
    ["Your move", "Propose a cut"],
    ["Beat the solver", "Greedy"],
  ]) {
    await lab.useTool(tool);
    await lab.press(choice);
    await lab.press("Undo");
    await expect(lab.button(choice)).toHaveAttribute("aria-pressed", "false");
  }
  await lab.useTool("Beat the solver");
  await page.getByLabel("Show where the solver differs").check();
  await lab.press("Undo");
  await expect(page.getByLabel("Show where the solver differs")).not.toBeChecked();
  expect(await listed(lab)).toBe(points);
});
