// Between the page's document and the form in which links and saved files hold it.

import type { WorkPosition, WorkSettings, WorkState } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import { lab } from "../../lab/page.ts";
import type { Doc } from "../../state/document.ts";
import type { Settings } from "../../state/settings.ts";
import { deliver } from "../../ui/deliver.ts";
import { defaultsFor, earlyDefaults, keepingRun } from "./defaults.ts";
import { landmarkOf, seek } from "./landmark.ts";

function position(): WorkPosition {
  const wanted = lab.doc.cursor.value;
  if (lab.run.waiting.value && typeof wanted !== "number")
    return wanted === "end" ? wanted : "first-round";
  if (!lab.run.frame.value) return "first-round";
  return lab.run.frame.value.step.type === "done" ? "end" : { at: landmarkOf(lab.run.frame.value) };
}

/** The document and the step on show, as a saved file or as the part of a link after `#`. */
export function encodeWork(form: "file" | "code"): Promise<string> {
  const { points, settings, moves, boundary, shapes } = lab.doc.problem.value;
  const state: WorkState = {
    settings: settings as WorkSettings,
    defaults: defaultsFor(settings, points.length / 2) as WorkSettings,
    moves: [...moves],
    boundary: [...(boundary ?? [])],
    position: position(),
    ...(shapes && { shapes }),
  };
  return inWorker((remote) => invoke(remote, "writeWork", points, state, form === "file"));
}

export function saveWork(): void {
  void deliver(
    "work.mwt",
    encodeWork("file").then((text) => new Blob([text])),
  );
}

/** A code's version shows in what it names: 2 brought the default method, and 3 the cut choice. */
function settingsOf({ settings, defaults }: WorkState, pointCount: number): Settings {
  if (settings.cut_choice ?? defaults.cut_choice) return keepingRun(settings, defaults, pointCount);
  const early = earlyDefaults(defaults.method ? 2 : 1, settings, pointCount, defaults);
  return keepingRun(settings, early, pointCount);
}

export function documentOf(points: Float64Array, state: WorkState): Doc {
  const { moves, boundary, shapes, position } = state;
  return {
    points,
    settings: settingsOf(state, points.length / 2),
    moves,
    shapes,
    boundary: boundary.length > 0 ? Uint32Array.from(boundary) : undefined,
    step: typeof position === "string" ? position : position.at.index,
  };
}

export function openWork(points: Float64Array, state: WorkState): void {
  lab.doc.open(documentOf(points, state));
  if (typeof state.position !== "string") void seek(state.position.at);
}
