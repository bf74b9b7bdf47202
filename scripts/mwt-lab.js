#!/usr/bin/env node
// `npx mwt-lab`: serves the page that the npm package carries.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { main, ROOT } from "./programs.js";
import { readSite, serveCommand } from "./serve.js";

await main(() =>
  serveCommand(() => {
    const folder = join(ROOT, "dist");
    if (existsSync(folder)) return readSite(folder);
    throw new Error(
      "This copy of mwt-lab has no built page. Install it again without --ignore-scripts, " +
        "or run `npm run build` in a checkout.",
    );
  }),
);
