// Between the page's document and the form in which links and saved files hold it.

import type { WorkPosition, WorkSettings, WorkState } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import type { Lab } from "../../lab/lab.ts";
import { movesToStore } from "../../run/moves.ts";
import type { Doc } from "../../state/document.ts";
import { deliver } from "../../ui/deliver.ts";
import { migratedSettings } from "./early-settings.ts";
import { landmarkOf, seek, stopAt } from "./landmark.ts";

function position({ doc, run }: Lab): WorkPosition {
  const [wanted, shown] = [doc.cursor.value, run.frame.value];
  if (run.waiting.value && typeof wanted === "string") return wanted;
  if (!shown) return "first-round";
  return shown.step.type === "done" ? "end" : { at: landmarkOf(shown) };
}

/** The document and the step on show, as a saved file or as the part of a link after `#`. */
export function encodeWork(lab: Lab, form: "file" | "code"): Promise<string> {
  const { points, settings, moves, shapes, attributes } = lab.doc.problem.value;
  const shown = lab.run.frame.value;
  const state: WorkState = {
    settings: settings as WorkSettings,
    moves: shown?.recipe.moves === moves ? movesToStore(shown) : [...moves],
    position: position(lab),
    ...(shapes && { shapes }),
    ...(attributes && { attributes }),
  };
  return inWorker((remote) => invoke(remote, "writeWork", points, state, form === "file"));
}

export function saveWork(lab: Lab): void {
  void deliver(
    "work.mwt",
    encodeWork(lab, "file").then((text) => new Blob([text])),
  );
}

/** It shows in what a code names: 2 brought the default method, 3 the cut choice, and 4 has no defaults. */
function versionOf({ settings, defaults }: WorkState): number {
  if (!defaults) return 4;
  if (settings.cut_choice ?? defaults.cut_choice) return 3;
  return defaults.method ? 2 : 1;
}

export function documentOf(points: Float64Array, state: WorkState): Doc {
  const { moves, shapes, attributes, position } = state;
  const step = typeof position === "string" ? position : stopAt(position.at.index, position.at);
  const settings = migratedSettings({ ...state, version: versionOf(state) }, points.length / 2);
  return { points, settings, moves, shapes, attributes, step };
}

export function openWork(lab: Lab, points: Float64Array, state: WorkState): void {
  lab.doc.open(documentOf(points, state));
  if (typeof state.position !== "string") void seek(lab, state.position.at);
}
