import { LabContext } from "../lab/context.ts";
import { Lab } from "../lab/lab.ts";
import { Preferences } from "../state/preferences.ts";
import { notify } from "../ui/notice.ts";
import { showFigure } from "./embed.tsx";
import "../styles/index.css";
import { render } from "preact";
import { spawnWorkersWith } from "../client/remote.ts";
import SolverWorker from "../worker/main.ts?worker&inline";
import { App } from "./App.tsx";
import { pageAddress } from "./address.ts";
import { keepAppearance } from "./appearance.ts";
import { startFeatures } from "./features.tsx";
import { listenForShortcuts } from "./shortcuts.ts";
import { pageStorage } from "./storage.ts";

function start(root: HTMLElement): void {
  // The worker is inlined, so a replacement starts without the network, even from a file.
  spawnWorkersWith(() => new SolverWorker());
  const address = pageAddress();
  // A frame stores nothing.
  const storage = address.isEmbedded ? undefined : pageStorage();
  const host = { preferences: new Preferences(), notify, address, storage };
  const lab = new Lab({ points: new Float64Array() }, host);
  keepAppearance(lab.preferences, address.isEmbedded);
  // Talks and lessons, whose addresses have a slash, need the whole page even in a frame.
  if (address.isEmbedded && !address.hash().includes("/")) {
    void showFigure(root, address);
    return;
  }
  startFeatures(lab, address);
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
