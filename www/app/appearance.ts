import { effect } from "@preact/signals";
import { PALETTES } from "../draw/palette.ts";
import { embedded, presenting, theme } from "../state/preferences.ts";

/** Tells the style sheets of the theme and its palette. */
export function keepAppearance(): void {
  const root = document.documentElement;
  effect(() => {
    root.dataset.theme = theme.value;
    root.toggleAttribute("data-presenting", presenting.value);
    root.toggleAttribute("data-embedded", embedded.value);
    for (const [name, colour] of Object.entries(PALETTES[theme.value])) {
      root.style.setProperty(`--${name}`, colour);
    }
  });
}
