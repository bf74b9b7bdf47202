import { readFileSync } from "node:fs";
import { stageLesson } from "../../../www/features/lessons/stage.ts";
import { lessonNamed, NAMES, plain } from "../../lessons/course.ts";
import { expect, type Lab, test } from "../lab.ts";

const PROGRESS_KEY = "mwt-lab:lessons:1";

const OWN: [number, number][] = [
  [60, 40],
  [260, 60],
  [220, 200],
  [90, 170],
];

/** Where each lesson leads. The last of the main path leads to the list. */
const ONWARD: Record<string, string> = {
  lightest: "relaxation",
  relaxation: "cuts",
  cuts: "polygons",
  polygons: "branching",
  branching: "search",
  search: "prices",
  prices: "triangles",
  skeleton: "cuts",
  million: "cuts",
  holes: "cuts",
  facets: "branching",
  packing: "search",
  rank: "search",
  gomory: "polygons",
  rules: "prices",
  separator: "polygons",
};

/** The first words of each page's title, by its released address. */
const RELEASED = {
  lightest: ["Join the points", "Delaunay", "Greedy", "How can we be sure"],
  relaxation: ["All that matters", "A number for", "Allow anything", "What half an edge"],
  skeleton: ["Too many", "Two empty discs", "And if a disc", "Fixed edges"],
  cuts: ["The LP needs", "A clique", "An odd cycle", "Dominance"],
  polygons: ["Three kinds", "A polygon has", "Is that the last", "Some cuts can", "Move one"],
  branching: ["An ellipse", "Try it both ways", "The other branch", "Must every", "A branch with"],
  triangles: ["Choose triangles", "Back to the ellipse", "Add a point", "Branching still"],
  packing: ["Turn the problem", "Only 0", "An easy case", "Lower", "Mind the small print"],
};

const panel = (lab: Lab) => lab.side.getByRole("article");
const options = (lab: Lab) => panel(lab).getByRole("group").getByRole("button");

async function expectText(lab: Lab, text: string) {
  const paragraphs = panel(lab).locator(".story-text");
  await expect
    .poll(async () => plain((await paragraphs.allTextContents()).join(" ")))
    .toBe(plain(text));
}

async function visit(lab: Lab, address: string) {
  await lab.page.goto(`./#lesson/${address}`);
  await expect(panel(lab)).toBeVisible();
}

async function ownWeight(lab: Lab) {
  await lab.draw(OWN);
  return lab.finish();
}

/** Between them, these have every kind of diagram that a narrow screen must fit. */
const ON_A_PHONE = ["relaxation", "branching", "search", "prices", "packing", "gomory", "rules"];

for (const name of NAMES) {
  const tag = ON_A_PHONE.includes(name) ? "@both" : [];
  test(`the lesson ${name} can be walked to its end`, { tag }, async ({ lab, page }) => {
    const lesson = await lessonNamed(name);
    const pages = stageLesson(lesson);
    await lab.press("Lessons");
    await page.getByRole("link", { name: lesson.title }).click();
    for (const [index, { title, view, question }] of pages.entries()) {
      await expect(lab.title).toHaveText(title.replaceAll("*", ""));
      await expect(page).toHaveURL(new RegExp(`#lesson/${name}${index ? `/${index + 1}` : ""}$`));
      await expectText(lab, view.text);
      await lab.drawn();
      if (view.diagram || view.limit || (view.trees && index === 0)) await lab.expectAccessible();
      if (question) {
        await expect(lab.button(/^Next/)).toBeHidden();
        // The first option with a mouse and the last by touch, so that both verdicts are met.
        const chosen = lab.touch ? question.options.length - 1 : 0;
        const premise = await lab.picture();
        await options(lab).nth(chosen)[lab.touch ? "tap" : "click"]();
        const isRight = question.options[chosen].wrong === undefined;
        await expect(panel(lab).getByText(isRight ? "Right:" : "Not quite.")).toBeInViewport();
        if (question.keepsPicture) await expectText(lab, `${view.text} ${question.reveal.text}`);
        else {
          await expectText(lab, view.text);
          await expect.poll(async () => (await lab.picture()) === premise).toBe(true);
          await lab.press("Show me");
          await expectText(lab, question.reveal.text);
        }
        await lab.drawn();
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
        true,
      );
      if (index + 1 < pages.length) await lab.press("Next");
    }
    await lab.expectAccessible();
    const next = ONWARD[name];
    await lab.press(next ? (lesson.after ? "Main path" : "Next lesson") : "All lessons");
    await expect(page).toHaveURL(next ? new RegExp(`#lesson/${next}$`) : /\/$/);
  });
}

test("a page's address opens it afresh, on the live run", { tag: "@quick" }, async ({
  lab,
  page,
}) => {
  await visit(lab, "branching/3");
  await page.reload();
  await expect(lab.title).toHaveText("The other branch");
  await options(lab).last().click();
  await lab.press("Show me");
  await expect(panel(lab)).toContainText("4736.89 is proven");
  await expect(page.locator("[role=status]")).toContainText(/Optimal.*4736\.89/);
});

test("every released address opens its page", async ({ lab }) => {
  for (const [name, titles] of Object.entries(RELEASED)) {
    for (const [index, title] of titles.entries()) {
      await visit(lab, index === 0 ? name : `${name}/${index + 1}`);
      await expect(lab.title).toContainText(title);
    }
  }
});

test("the slider redoes the sum at any price", async ({ lab }) => {
  await visit(lab, "prices/2");
  for (const [price, sum] of [
    [0, "2 × 0 = 320"],
    [95, "2 × 95 − 15 − 5 = 490"],
    [115, "2 × 115 − 35 − 25 − 15 − 5 = 470"],
  ] as const) {
    await panel(lab).getByRole("slider", { name: "Price" }).fill(String(price));
    await expect(panel(lab)).toContainText(`hull 320 + ${sum}`);
  }
});

test("an unknown address says so, and a page out of range opens the last", async ({
  lab,
  page,
}) => {
  await page.goto("./#lesson/nothing");
  await expect(page.getByRole("alert")).toContainText("No lesson has this address");
  await visit(lab, "branching/99");
  await expect(lab.title).toHaveText("Three ways to end");
});

test("one undo brings the work back after several lessons and a reload", async ({ lab, page }) => {
  const weight = await ownWeight(lab);
  for (const address of ["cuts", "cuts/3", "packing/5"]) {
    await visit(lab, address);
    await expect(
      lab.button(`Page ${address.split("/")[1] ?? 1} of ${address[0] === "c" ? 4 : 5}`),
    ).toHaveAttribute("aria-current", "true");
  }
  await lab.press("Undo");
  expect(await lab.finish()).toBe(weight);
  await lab.press("Return to it");
  await page.reload();
  await expect(lab.title).toHaveText("Mind the small print");
  await lab.press("Close the lesson");
  expect(await lab.finish()).toBe(weight);
  await expect(page).toHaveURL(/\/$/);
});

test("a lesson waits while its example is edited, and the edit is not lost", {
  tag: "@both",
}, async ({ lab }) => {
  await visit(lab, "lightest/4");
  await lab.useTool("Edit");
  await expect(lab.side).toContainText("Lesson 1 is waiting.");
  await lab.page.evaluate(() => scrollTo(0, 0));
  await lab.click([12, 12]);
  const edited = await lab.finish();
  expect(edited).toBeGreaterThan(800);
  await lab.press("Return to it");
  await expect(lab.title).toHaveText("How can we be sure?");
  await lab.press("Undo");
  expect(await lab.finish()).toBe(edited);
});

test("an edge can be picked on the canvas as the answer", { tag: "@both" }, async ({ lab }) => {
  await visit(lab, "lightest/2");
  await lab.drawn();
  const points = Float64Array.from((await lessonNamed("lightest")).cover.points);
  await lab.click(
    await lab.placeOn(
      [1, 7],
      [
        [0, 7],
        [2, 7],
      ],
      points,
    ),
  );
  await expect(panel(lab)).toContainText(/Right: 1\W+7/);
});

test("the keyboard alone turns pages and answers", async ({ lab, page }) => {
  await visit(lab, "skeleton");
  await expect(lab.title).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(lab.title).toHaveText("Two empty discs");
  await page.keyboard.press("PageDown");
  await expect(options(lab).first()).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(panel(lab)).toContainText("Right:");
  await page.keyboard.press("ArrowLeft");
  await expect(options(lab)).toHaveCount(2);
  await page.keyboard.press("PageUp");
  await expect(lab.title).toHaveText("Too many candidates");
});

test("stepping the run pauses the lesson", async ({ lab, page }) => {
  await visit(lab, "relaxation/3");
  const before = await lab.picture();
  await lab.stepOn();
  await lab.expectRound(2);
  await expect(page).toHaveURL(/\/$/);
  await lab.press("Return to it");
  await expect.poll(() => lab.picture()).toBe(before);
});

test("the list of lessons is accessible", { tag: "@both" }, async ({ lab, page }) => {
  await lab.press("Lessons");
  await expect(page.getByRole("dialog").getByRole("link")).toHaveCount(NAMES.length);
  expect(await lab.overflow()).toBe(0);
  await lab.expectAccessible();
});

test("finished lessons are remembered, with those of another tab", async ({ lab, page }) => {
  const stored = () => page.evaluate((key) => localStorage.getItem(key), PROGRESS_KEY);
  const card = (name: string) => page.getByRole("dialog").getByRole("link", { name });
  await visit(lab, "relaxation/4");
  expect(await stored()).toBeNull();
  // Version 1, as another tab would have written it meanwhile.
  const fixture = readFileSync(new URL("../../fixtures/lessons-v1.json", import.meta.url), "utf8");
  await page.evaluate(
    ([key, text]) => localStorage.setItem(key, text),
    [PROGRESS_KEY, JSON.parse(fixture)[PROGRESS_KEY]],
  );
  await options(lab).first().click();
  await lab.press("Close the lesson");
  await page.reload();
  await lab.press("Lessons");
  for (const name of ["The lightest triangulation", "Half an edge", "The β-skeleton"]) {
    await expect(card(name)).toContainText("Finished");
  }
  await expect(card("Three kinds of cut")).toContainText("Up next");
  await lab.expectAccessible();
  await lab.press("Forget my progress");
  await expect(card("The lightest triangulation")).toContainText("Start here");
  expect(await stored()).toBe('{"finished":[]}');
});

test("rubbish in place of progress does no harm, and an embedded page stores none", async ({
  lab,
  page,
}) => {
  await page.evaluate((key) => localStorage.setItem(key, '{"finished":7}'), PROGRESS_KEY);
  const stored = () => page.evaluate((key) => localStorage.getItem(key), PROGRESS_KEY);
  await page.goto("./?embed#lesson/lightest/4");
  await expect(lab.title).toHaveText("How can we be sure?");
  expect(await stored()).toBe('{"finished":7}');
  await visit(lab, "lightest/4");
  await expect.poll(stored).toBe('{"finished":["lightest"]}');
});
