import { expect, test } from "@playwright/test";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { runOf } from "./runs.ts";

test("the examples that promise branching do branch", async () => {
  const promising = EXAMPLES.filter(({ name, blurb }) => /branch/i.test(name + blurb));
  expect(promising.length).toBe(2);
  for (const { make } of promising) {
    const { points, settings } = make();
    expect((await runOf(points, settings)).map(({ type }) => type)).toContain("branch");
  }
});
