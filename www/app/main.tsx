import { LabContext } from "../lab/context.ts";
import { lab, page } from "../lab/page.ts";
import { notify } from "../ui/notice.ts";
import "../styles/index.css";
import { render } from "preact";
import { spawnWorkersWith } from "../client/remote.ts";
import { OPENING } from "../features/gallery/examples.ts";
import { followHistory } from "../state/history.ts";
import SolverWorker from "../worker/main.ts?worker&inline";
import { App } from "./App.tsx";
import { keepAppearance } from "./appearance.ts";
import { startFeatures } from "./features.tsx";
import { listenForShortcuts } from "./shortcuts.ts";

function start(root: HTMLElement): void {
  // The worker is inlined, so a replacement starts without the network, even from a file.
  spawnWorkersWith(() => new SolverWorker());
  page.notify = notify;
  keepAppearance(lab.preferences);
  lab.doc.begin(OPENING.make());
  followHistory();
  startFeatures(lab);
  listenForShortcuts(lab);
  render(
    <LabContext value={lab}>
      <App />
    </LabContext>,
    root,
  );
}

// In a browser that is too old, index.html has put a message in its place.
const root = document.getElementById("app");
if (root) start(root);
