// `npm start`: installs what is missing, builds the page and serves it.

import { installPackages } from "./packages.js";
import { main } from "./programs.js";
import { serveCommand } from "./serve.js";

await main(() =>
  serveCommand(async () => {
    installPackages();
    // Imported late, as Vite may only just have been installed.
    const { buildSite } = await import("./site.js");
    return buildSite();
  }),
);
