// `npm run build`: writes the static site and the one-file page to dist/.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { installPackages } from "./packages.js";
import { main, ROOT } from "./programs.js";

await main(async () => {
  installPackages();
  // Imported late, as Vite may only just have been installed.
  const { buildSingleFile, buildSite } = await import("./site.js");
  const files = await buildSite();
  files.set("mwt-lab.html", await buildSingleFile());
  const folder = join(ROOT, "dist");
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  // `npm pack` runs this script, and its standard output is the tarball's name.
  console.error("Built dist/, a static site, and dist/mwt-lab.html, the page in one file.");
});
