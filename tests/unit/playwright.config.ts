// Checks that need no browser. Playwright's runner reads their TypeScript, and starts none.

import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/unit-results",
  workers: Number(process.env.MWT_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  timeout: 120_000,
});
