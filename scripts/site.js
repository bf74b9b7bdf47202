// Builds the page in memory: as a static site, or as one HTML file.

import { build } from "vite";
import { ROOT } from "./programs.js";

/**
 * @param {import("vite").InlineConfig} [config] What to add to vite.config.ts.
 * @returns {Promise<import("./serve.js").Site>}
 */
export async function buildSite(config = {}) {
  const result = await build({
    ...config,
    root: ROOT,
    logLevel: "warn",
    build: { ...config.build, write: false },
  });
  if (!("output" in result)) throw new Error("Vite did not return one bundle.");
  return new Map(
    result.output.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]),
  );
}

/**
 * A page opened from a file may not load a worker from another file, so each becomes a blob.
 * @type {import("vite").Plugin}
 */
const inlineWorkers = {
  name: "inline-workers",
  enforce: "pre",
  resolveId(source, importer) {
    return source.endsWith("?worker") ? this.resolve(`${source}&inline`, importer) : null;
  },
};

/** @returns {Promise<string>} The page with its scripts, styles, fonts, workers and wasm inside. */
export async function buildSingleFile() {
  const site = await buildSite({
    mode: "one-file",
    plugins: [inlineWorkers],
    build: {
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  /** @type {(name: string) => string} */
  const take = (name) => {
    const content = site.get(name);
    if (content === undefined) throw new Error(`The page names ${name}, which was not built.`);
    site.delete(name);
    return Buffer.from(content).toString();
  };
  const tags =
    /<script [^>]*src="\.\/([^"]+)"[^>]*><\/script>|<link [^>]*href="\.\/([^"]+\.css)"[^>]*>/g;
  const html = take("index.html").replace(tags, (_, script, style) =>
    script
      ? `<script type="module">${escapeScript(take(script))}</script>`
      : `<style>${take(style)}</style>`,
  );
  if (site.size > 0) throw new Error(`Left out of the one-file page: ${[...site.keys()]}`);
  return html;
}

/**
 * Inside a script element, HTML gives these sequences a meaning even within a string.
 * @param {string} code
 * @returns {string}
 */
function escapeScript(code) {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}
