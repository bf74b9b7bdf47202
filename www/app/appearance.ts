import { effect } from "@preact/signals";
import { PALETTES } from "../draw/palette.ts";
import { FAMILIES } from "../families/table.ts";
import type { Preferences } from "../state/preferences.ts";

/** Tells the style sheets of the theme and its palette. */
export function keepAppearance({ theme, presenting }: Preferences, isEmbedded: boolean): void {
  const root = document.documentElement;
  root.toggleAttribute("data-embedded", isEmbedded);
  // Anything that belongs to a cut family takes its hue from here.
  const hues = new CSSStyleSheet();
  for (const kind of Object.keys(FAMILIES))
    hues.insertRule(`[data-kind="${kind}"] { --hue: var(--${kind}) }`);
  document.adoptedStyleSheets = [hues];
  effect(() => {
    root.dataset.theme = theme.value;
    root.toggleAttribute("data-presenting", presenting.value);
    for (const [name, colour] of Object.entries(PALETTES[theme.value])) {
      root.style.setProperty(`--${name}`, colour);
    }
  });
}
