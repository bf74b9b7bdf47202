// Between the page's document and the form in which links and saved files hold it.

import type { WorkPosition, WorkSettings, WorkState } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import { frame, waiting } from "../../run/run.ts";
import { choices, cursor, open, problem } from "../../state/document.ts";
import { choose, type Settings, withFirstDefaults } from "../../state/settings.ts";
import { deliver } from "../../ui/deliver.ts";
import { landmarkOf, seek } from "./landmark.ts";

function only(settings: Settings, keeps: (key: keyof Settings) => boolean): Settings {
  const keys = Object.keys(settings) as (keyof Settings)[];
  return Object.fromEntries(
    keys
      .filter((key) => settings[key] !== undefined && keeps(key))
      .map((key) => [key, settings[key]]),
  );
}

function position(): WorkPosition {
  const wanted = cursor.value;
  if (waiting.value && typeof wanted !== "number") return wanted === "end" ? wanted : "first-round";
  if (!frame.value) return "first-round";
  return frame.value.step.type === "done" ? "end" : { at: landmarkOf(frame.value) };
}

/** The document and the step on show, as a saved file or as the part of a link after `#`. */
export function encodeWork(form: "file" | "code"): Promise<string> {
  const { points, settings, moves, boundary } = problem.value;
  const state: WorkState = {
    settings: settings as WorkSettings,
    defaults: only(choices.value, (key) => settings[key] === undefined) as WorkSettings,
    moves: [...moves],
    boundary: [...(boundary ?? [])],
    position: position(),
  };
  return inWorker((remote) => invoke(remote, "writeWork", points, state, form === "file"));
}

export function saveWork(): void {
  void deliver(
    "work.mwt",
    encodeWork("file").then((text) => new Blob([text])),
  );
}

/** A default of the page that saved the work becomes a setting where this page's differs. */
function settingsOf(state: WorkState, pointCount: number): Settings {
  let settings = only(state.settings, () => true);
  if (!state.defaults.method) settings = withFirstDefaults(settings, pointCount);
  // The method comes first, since the other defaults follow from it.
  for (const key of Object.keys(state.defaults) as (keyof Settings)[]) {
    const today = choose(settings, pointCount);
    const differs = (name: keyof Settings): boolean =>
      name === key && String(today[key]) !== String(state.defaults[key]);
    settings = { ...settings, ...only(state.defaults, differs) };
  }
  return settings;
}

export function openWork(points: Float64Array, state: WorkState): void {
  const { moves, boundary, position } = state;
  open({
    points,
    settings: settingsOf(state, points.length / 2),
    moves,
    boundary: boundary.length > 0 ? Uint32Array.from(boundary) : undefined,
    step: typeof position === "string" ? position : position.at.index,
  });
  if (typeof position !== "string") seek(position.at);
}
