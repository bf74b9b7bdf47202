import { effect } from "@preact/signals";
import { chosenTheme, showFractions, showNumbers, snapToGrid } from "../../state/preferences.ts";
import { readStored, writeStored } from "./storage.ts";

const KEY = "mwt-lab:preferences:1";
const SWITCHES = { snapToGrid, showFractions, showNumbers };

/** Keeps the theme and the view's switches across reloads. */
export function keepPreferences(): void {
  const stored: Record<string, unknown> = { ...(readStored(KEY) as object) };
  if (stored.theme === "light" || stored.theme === "dark") chosenTheme.value = stored.theme;
  for (const [name, state] of Object.entries(SWITCHES)) {
    const value = stored[name];
    if (typeof value === "boolean") state.value = value;
  }
  let isFirst = true;
  effect(() => {
    const switches = Object.entries(SWITCHES).map(([name, { value }]) => [name, value]);
    const preferences = { theme: chosenTheme.value, ...Object.fromEntries(switches) };
    if (!isFirst) writeStored(KEY, preferences);
    isFirst = false;
  });
}
