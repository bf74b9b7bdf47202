import { effect } from "@preact/signals";
import { lab } from "../../lab/page.ts";
import { EDIT } from "../../state/tools.ts";
import { offeredFamilies } from "../take-over/index.ts";
import { followAddress } from "./address.ts";
import { Guide } from "./Guide.tsx";
import { isPaused, place } from "./player.tsx";
import { recallProgress } from "./progress.ts";

/** Call once the kept work is back, so that a lesson opens over it and undo returns to it. */
export function startLessons(): void {
  effect(() => {
    lab.tools.guide.value = place.value && Guide;
  });
  effect(() => {
    if (isPaused.value && lab.tools.mode.value === place.value?.mode) lab.tools.take(EDIT);
  });
  effect(() => {
    offeredFamilies.value = place.value?.task?.offers;
  });
  recallProgress();
  followAddress();
}
