import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { output, ROOT } from "../../scripts/programs.js";
import { readSite, serve } from "../../scripts/serve.js";
import { scratchFolder } from "../support/scratch.js";
import { checkMainPath, walkLessons } from "./main-path.js";

output("npm", ["run", "build"]);

for (const browser of /** @type {const} */ (["Chromium", "Firefox"])) {
  test(`${browser}: the static site works under a sub-path`, async (t) => {
    const path = "courses/geometry/lab/";
    const files = [...readSite(join(ROOT, "dist"))];
    const { address, close } = await serve(
      new Map(files.map(([name, body]) => [path + name, body])),
      0,
    );
    t.after(close);
    await checkMainPath(browser, address + path);
  });

  test(`${browser}: the one-file page works from a folder of its own`, async () => {
    const file = join(scratchFolder(), "renamed copy.html");
    copyFileSync(join(ROOT, "dist/mwt-lab.html"), file);
    await checkMainPath(browser, pathToFileURL(file).href);
  });
}

test("Firefox: every lesson can be walked to its end", async (t) => {
  const { address, close } = await serve(readSite(join(ROOT, "dist")), 0);
  t.after(close);
  await checkMainPath("Firefox", address, walkLessons);
});
