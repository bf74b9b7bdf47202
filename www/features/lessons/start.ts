import { effect } from "@preact/signals";
import { EDIT, guide, mode, switchMode } from "../../state/mode.ts";
import { offeredFamilies } from "../take-over/index.ts";
import { followAddress } from "./address.ts";
import { Guide } from "./Guide.tsx";
import { isPaused, place } from "./player.tsx";
import { recallProgress } from "./progress.ts";

/** Call once the kept work is back, so that a lesson opens over it and undo returns to it. */
export function startLessons(): void {
  effect(() => {
    guide.value = place.value && Guide;
  });
  effect(() => {
    if (isPaused.value && mode.value === place.value?.mode) switchMode(EDIT);
  });
  effect(() => {
    offeredFamilies.value = place.value?.task?.offers;
  });
  recallProgress();
  followAddress();
}
