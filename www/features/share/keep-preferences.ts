import { effect } from "@preact/signals";
import { lab } from "../../lab/page.ts";
import { readStored, writeStored } from "./storage.ts";

const KEY = "mwt-lab:preferences:1";
const SWITCHES = {
  snapToGrid: lab.preferences.snapToGrid,
  showFractions: lab.preferences.showFractions,
  showNumbers: lab.preferences.showNumbers,
};

/** Keeps the theme and the view's switches across reloads. */
export function keepPreferences(): void {
  const stored: Record<string, unknown> = { ...(readStored(KEY) as object) };
  if (stored.theme === "light" || stored.theme === "dark")
    lab.preferences.chosenTheme.value = stored.theme;
  for (const [name, state] of Object.entries(SWITCHES)) {
    const value = stored[name];
    if (typeof value === "boolean") state.value = value;
  }
  let isFirst = true;
  effect(() => {
    const switches = Object.entries(SWITCHES).map(([name, { value }]) => [name, value]);
    const preferences = {
      theme: lab.preferences.chosenTheme.value,
      ...Object.fromEntries(switches),
    };
    if (!isFirst) writeStored(KEY, preferences);
    isFirst = false;
  });
}
