// The page's lab, for the features that are not yet given theirs.

import { Preferences } from "../state/preferences.ts";
import { Lab } from "./lab.ts";

export const page = { notify(_: string): void {} };
export const lab = new Lab(
  { points: new Float64Array() },
  { preferences: new Preferences(), notify: (text) => page.notify(text) },
);
