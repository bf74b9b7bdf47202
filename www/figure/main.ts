// Defines <mwt-figure>. It is built by itself, as dist/mwt-figure.js.

import { spawnWorkersWith } from "../client/remote.ts";
import { Channel } from "./channel.ts";
import { MwtFigure } from "./element.tsx";

// A page may hold several snippets, each with its own copy of the script tag.
if (!customElements.get("mwt-figure")) {
  spawnWorkersWith(() => new Channel());
  customElements.define("mwt-figure", MwtFigure);
}
