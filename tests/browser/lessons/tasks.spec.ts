// Each lesson's task, done as a learner would do it.

import { CYCLES_OF_FIVE } from "../../../www/base/separators.ts";
import type { XY } from "../../../www/base/view.ts";
import { stageLesson } from "../../../www/features/lessons/stage.ts";
import { Plane } from "../../lessons/by-hand.ts";
import { lessonNamed, NAMES, plain } from "../../lessons/course.ts";
import { edgeName, expect, type Lab, test } from "../lab.ts";

const card = (lab: Lab) => lab.page.getByRole("region", { name: "Your task" });

async function begin(lab: Lab, name: string) {
  const pages = stageLesson(await lessonNamed(name));
  const { practice, question } = pages[pages.length - 1];
  if (!practice) throw new Error("Its last page has no task.");
  await lab.page.goto(`./#lesson/${name}/${pages.length}`);
  if (question) await lab.side.locator(".option").first().click();
  if (question && !question.keepsPicture) await lab.press("Show me");
  await lab.press(/^Try it yourself/);
  await expect(card(lab)).toContainText("Your task.");
  expect(plain((await card(lab).textContent()) ?? "")).toContain(plain(practice.text));
  await lab.drawn();
  return practice.doc.points;
}

/** Drags a point by a share of the way to another. */
async function pull(lab: Lab, points: Float64Array, from: number, to: number, share: number) {
  const places = await lab.places(points);
  const target = places[from].map((value, axis) => value + share * (places[to][axis] - value));
  await lab.drag([places[from], target as XY]);
}

async function pickPoints(lab: Lab, points: Float64Array, indices: number[]) {
  const places = await lab.places(points);
  for (const index of indices) await lab.click(places[index]);
}

const branchOn = (lab: Lab, edge: number[]) => lab.press(new RegExp(`^${edgeName(edge)} at`));

async function addOfferedCut(lab: Lab, name: RegExp) {
  await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button", { name }).first().click();
  await lab.press("Add 1 cut");
}

const SOLUTIONS: Record<string, (lab: Lab, points: Float64Array) => Promise<void>> = {
  async lightest(lab, points) {
    const edges = new Plane(points).triangulations()[0].map((edge) => edge.split("-").map(Number));
    await expect(lab.title).toContainText("above");
    await lab.click(await lab.placeOn([4, 6], edges, points));
    await expect(lab.side).toContainText("saved");
    await expect(card(lab)).toContainText("Your task.");
    await lab.click(await lab.placeOn([5, 7], edges, points));
  },
  async relaxation(lab, points) {
    await expect(card(lab)).toContainText("still has fractions");
    await pull(lab, points, 0, 3, 0.3);
  },
  async separator(lab) {
    await lab.page.getByRole("textbox", { name: "Your code" }).fill(CYCLES_OF_FIVE);
    await lab.press("Run");
  },
  async cuts(lab) {
    await expect(lab.side).toContainText("Dominance");
    await expect(lab.side).not.toContainText(/Polygon|Rank/);
    await addOfferedCut(lab, /Dominance/);
  },
  async polygons(lab, points) {
    await pickPoints(lab, points, [1, 2, 3, 4, 5]);
    await lab.press("Add this cut");
  },
  branching: (lab) => branchOn(lab, [3, 5]),
  async search(lab) {
    await branchOn(lab, [2, 4]);
    await expect(card(lab)).toContainText("That takes 11 nodes");
    await lab.press("Undo");
    await branchOn(lab, [0, 2]);
  },
  async prices(lab) {
    await lab.press("Step");
    await expect(card(lab)).toContainText("Your task.");
    while (!(await card(lab).textContent())?.includes("Done.")) await lab.press("Step");
  },
  async gomory(lab, points) {
    const ring = [
      [0, 2],
      [1, 3],
      [2, 4],
      [3, 5],
      [1, 4],
    ];
    for (const edge of ring) await lab.click(await lab.placeOn(edge, [...ring, [2, 5]], points));
    await lab.press("Add this cut");
  },
  rules: (lab) => branchOn(lab, [5, 7]),
  rank: (lab) => addOfferedCut(lab, /Rank/),
  triangles: (lab, points) => pull(lab, points, 13, 0, 0.3),
  skeleton: (lab, points) => pull(lab, points, 6, 3, 0.4),
  async million(lab) {
    await lab.generate("Uniform", 600);
    await expect(card(lab)).toContainText("only 600 points");
    await lab.generate("Uniform", 100_000);
  },
  async holes(lab, points) {
    await expect(lab.title).toContainText("above");
    await lab.click(
      await lab.placeOn(
        [0, 9],
        [
          [0, 1],
          [0, 8],
          [8, 9],
          [1, 9],
        ],
        points,
      ),
    );
  },
  async facets(lab, points) {
    await pickPoints(lab, points, [0, 1, 3, 4]);
  },
  async packing(lab) {
    const slider = lab.side.getByRole("slider");
    const { width = 0 } = (await slider.boundingBox()) ?? {};
    await slider.click({ position: { x: 0.66 * width, y: 16 } });
  },
};

for (const name of NAMES) {
  const tag = name === "polygons" ? "@both" : [];
  test(`the task of ${name} stays in view, and is seen to be done`, { tag }, async ({ lab }) => {
    await SOLUTIONS[name](lab, await begin(lab, name));
    await expect(card(lab)).toContainText("Done.");
    await expect(card(lab).locator(".primary")).toBeInViewport();
  });
}

test("a task leads back, on, or out to the learner's own work", async ({ lab, page }) => {
  const weight = await lab.finish();
  await begin(lab, "branching");
  await lab.expectAccessible();
  await page.goBack();
  await expect(lab.title).toHaveText("Three ways to end");
  await begin(lab, "relaxation");
  await lab.press("Next lesson");
  await expect(page).toHaveURL(/#lesson\/cuts$/);
  await begin(lab, "lightest");
  await lab.press("Close the lesson");
  await expect(lab.status).toContainText(String(weight));
});

test("other points do not count for a task", async ({ lab }) => {
  await begin(lab, "relaxation");
  await lab.generate("Grid", 6);
  await lab.finish();
  await expect(card(lab)).toContainText("for the lesson's own points");
});
