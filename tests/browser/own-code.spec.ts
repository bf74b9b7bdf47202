// "Write your own": the editor, its worker, and what is kept.

import { readFileSync } from "node:fs";
import { CLIQUES_OF_THREE } from "../../www/base/separators.ts";
import { CLIQUE, HEXAGON } from "../../www/features/lessons/examples.ts";
import { expect, type Lab, test } from "./lab.ts";

async function openEditor(lab: Lab) {
  await lab.useTool("Write your own");
  return lab.page.getByRole("textbox", { name: "Your code" });
}

test("the example cuts and races, and a false cut is refused", async ({ blank: lab }) => {
  await lab.open(Float64Array.from(HEXAGON.points), { skeleton: "none" });
  const editor = await openEditor(lab);
  await lab.press("Run");
  await lab.press("Run it on points that have a clique");
  await expect(lab.side).toContainText("Your code found 1 cut");
  await editor.fill(CLIQUES_OF_THREE.replace("rhs: 1", "rhs: 0"));
  await lab.press("Run");
  await expect(lab.side).toContainText(/Round 1: a cut is false.*crossing: \d\W+\d\./);
  await editor.fill(CLIQUES_OF_THREE);
  await lab.press("Run");
  await expect(lab.side).toContainText("Your code found 1 cut, and did not branch.");
  await lab.expectAccessible();
  await lab.press("Race the built-in rule");
  await expect(lab.page.getByRole("table", { name: "The two sides" })).toContainText("Yours");
  await expect(lab.side).toContainText("Both prove a weight");
  await expect(lab.side).toContainText(/Largest cut\s*3 edges/);
});

test("an endless loop is stopped, and after a reload is there but does not run", async ({
  blank: lab,
}) => {
  await lab.open(Float64Array.from(CLIQUE.points), { skeleton: "none" });
  const editor = await openEditor(lab);
  await editor.fill("");
  // Typed, since these keys are the page's shortcuts too.
  await editor.pressSequentially("function separate() { for (;;); }");
  await lab.press("Run");
  await lab.press("Stop");
  await expect(lab.side).toContainText("Stopped.");
  await lab.page.reload();
  await expect(await openEditor(lab)).toHaveText("function separate() { for (;;); }");
  await expect(lab.page.getByRole("button", { name: "Run", exact: true })).toBeVisible();
});

test("code that was stored as version 1 opens", async ({ blank: lab }) => {
  const stored = readFileSync("tests/fixtures/code-v1.json", "utf8");
  await lab.open(Float64Array.from(CLIQUE.points));
  await lab.page.evaluate((text) => localStorage.setItem("mwt-lab:code:1", text), stored);
  await lab.page.reload();
  await expect(await openEditor(lab)).toHaveText(JSON.parse(stored).source);
});
