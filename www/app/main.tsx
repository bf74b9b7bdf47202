import "../styles/index.css";
import { render } from "preact";
import { keepFocusCurrent } from "../canvas/actions.ts";
import { spawnWorkersWith } from "../client/remote.ts";
import { OPENING } from "../features/gallery/examples.ts";
import { keepPlaying } from "../run/playback.ts";
import { keepSolving } from "../run/solving.ts";
import { begin } from "../state/document.ts";
import { followHistory } from "../state/history.ts";
import { followToolWork } from "../state/undo.ts";
import SolverWorker from "../worker/main.ts?worker&inline";
import { App } from "./App.tsx";
import { keepAppearance } from "./appearance.ts";
import { startFeatures } from "./features.tsx";
import { listenForShortcuts } from "./shortcuts.ts";

function start(root: HTMLElement): void {
  // The worker is inlined, so a replacement starts without the network, even from a file.
  spawnWorkersWith(() => new SolverWorker());
  keepAppearance();
  begin(OPENING.make());
  followHistory();
  followToolWork();
  startFeatures();
  keepSolving();
  keepPlaying();
  keepFocusCurrent();
  listenForShortcuts();
  render(<App />, root);
}

// In a browser that is too old, index.html has put a message in its place.
const root = document.getElementById("app");
if (root) start(root);
