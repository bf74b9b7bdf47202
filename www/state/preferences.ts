import { computed, signal } from "@preact/signals";
import { systemIsDark } from "./device.ts";

export type Theme = "light" | "dark";

/** How a person likes to see a run. None of it changes the run. */
export class Preferences {
  /** Unset, the theme follows the system. */
  readonly chosenTheme = signal<Theme | undefined>(undefined);
  readonly theme = computed(
    (): Theme => this.chosenTheme.value ?? (systemIsDark.value ? "dark" : "light"),
  );
  readonly presenting = signal(false);
  readonly snapToGrid = signal(false);
  readonly showFractions = signal(true);
  readonly showNumbers = signal(true);
  /** Off, the view stays where it is from step to step. */
  readonly followsAction = signal(true);
}
