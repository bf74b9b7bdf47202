import type { Lab } from "../../lab/lab.ts";
import { TabRecord } from "./tab-record.ts";

const SWITCHES = ["snapToGrid", "showFractions", "showNumbers"] as const;

/** Keeps the theme and the view's switches across reloads. */
export function keepPreferences({ host, preferences, life }: Lab): void {
  if (!host.storage) return;
  const record = new TabRecord(host.storage, ["mwt-lab:preferences:1"]);
  const stored: Record<string, unknown> = { ...(record.read()?.value as object) };
  if (stored.theme === "light" || stored.theme === "dark")
    preferences.chosenTheme.value = stored.theme;
  for (const name of SWITCHES) {
    if (typeof stored[name] === "boolean") preferences[name].value = stored[name];
  }
  let isFirst = true;
  life.effect(() => {
    const switches = Object.fromEntries(SWITCHES.map((name) => [name, preferences[name].value]));
    const chosen = { theme: preferences.chosenTheme.value, ...switches };
    if (!isFirst) record.write(chosen);
    isFirst = false;
  });
}
