// The lessons are staged and checked in Node. Playwright's runner reads their TypeScript, and
// starts no browser.

import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/lesson-results",
  workers: Number(process.env.MWT_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  timeout: 120_000,
});
