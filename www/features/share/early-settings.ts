// Work of versions 1 to 3 left some settings to the defaults of its release.

import { choose, type SettingChanges, type Settings, withChanges } from "../../state/settings.ts";

/** Versions 1 and 2 solved larger sets by the fast method. */
const MOST_POINTS_WATCHED = 150;
const GUIDED_CUTS_PER_ROUND = 5;

type Early = { version: number; settings: SettingChanges; defaults?: SettingChanges | undefined };

function impliedDefaults({ version, settings }: Early, pointCount: number): Settings {
  if (version > 2) return {};
  const watched = version === 1 ? "paper" : "guided";
  const method = settings.method ?? (pointCount > MOST_POINTS_WATCHED ? "fast" : watched);
  const quota = method === "guided" && { cuts_per_round: GUIDED_CUTS_PER_ROUND };
  return { method, cut_choice: "strongest", ...quota };
}

/** Its own settings, and those of its defaults that are today's no longer. */
export function migratedSettings(work: Early, pointCount: number): Settings {
  let settings = withChanges({}, work.settings);
  // An empty canvas has no run, and what is drawn on it next gets today's defaults.
  if (pointCount === 0) return settings;
  const defaults = {
    ...impliedDefaults(work, pointCount),
    ...withChanges({}, work.defaults ?? {}),
  };
  // These two come first, since the other defaults follow from them.
  for (const key of ["method", "cut_choice", ...Object.keys(defaults)] as (keyof Settings)[]) {
    const isToday = String(choose(settings, pointCount)[key]) === String(defaults[key]);
    if (!isToday) settings = withChanges(settings, { [key]: settings[key] ?? defaults[key] });
  }
  return settings;
}
