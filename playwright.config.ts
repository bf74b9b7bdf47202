import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.js";

const port = Number(process.env.MWT_PORT ?? 4317);
const address = `http://127.0.0.1:${port}/`;
const site = "target/browser-site";

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "target/browser-results",
  fullyParallel: true,
  // One more than the cores, as a test spends a good part of its time waiting.
  workers: Number(process.env.MWT_WORKERS ?? Math.min(availableParallelism() + 1, 4)),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: address,
    launchOptions: chromiumOptions(),
    screenshot: "only-on-failure",
    // Only the tests of the glide wait for it.
    contextOptions: { reducedMotion: "reduce" },
  },
  // A test runs at desktop size. One tagged @both runs on a phone too, and @phone there alone.
  projects: [
    { name: "desktop", grepInvert: /@phone/, use: { viewport: { width: 1366, height: 800 } } },
    {
      name: "phone",
      grep: /@phone|@both/,
      use: {
        viewport: { width: 360, height: 740 },
        deviceScaleFactor: 2,
        isMobile: true,
        hasTouch: true,
      },
    },
  ],
  webServer: {
    command: [
      `npx vite build --logLevel warn --outDir ${site}`,
      `npx vite preview --outDir ${site} --port ${port} --strictPort`,
    ].join(" && "),
    url: address,
    // Only a server on a port that was asked for is trusted to be this checkout's.
    reuseExistingServer: Boolean(process.env.MWT_PORT),
    timeout: 120_000,
  },
});
