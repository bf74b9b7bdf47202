// Adds <mwt-figure> and its example to every build of the site.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { ROOT } from "./programs.js";

const ARTICLE = "examples/pentagon.html";

/**
 * The figure is built by itself, so that it is one script with none of the page in it. Its wasm
 * has the same name as the page's, and so is the same file.
 * @type {import("vite").Plugin}
 */
export const figure = {
  name: "mwt-figure",
  apply: (_, { command, mode }) => command === "build" && mode === "production",
  async generateBundle() {
    const result = await build({
      root: ROOT,
      mode: "figure",
      logLevel: "warn",
      build: {
        write: false,
        rolldownOptions: {
          input: "www/figure/main.ts",
          output: { entryFileNames: "mwt-figure.js" },
        },
      },
    });
    const [script] = "output" in result ? result.output : [];
    if (!script) throw new Error("Vite did not return one bundle.");
    const article = readFileSync(join(ROOT, ARTICLE), "utf8").replace("../dist/", "../");
    this.emitFile({ type: "asset", fileName: script.fileName, source: script.code });
    this.emitFile({ type: "asset", fileName: ARTICLE, source: article });
  },
};
