import type { Lab } from "../../lab/lab.ts";
import type { Address } from "../../state/host.ts";
import { EDIT } from "../../state/tools.ts";
import { Advisor } from "../take-over/index.ts";
import { followAddress } from "./address.ts";
import { Guide } from "./Guide.tsx";
import { LessonPlayer } from "./player.tsx";

/** Call once the kept work is back, so that a lesson opens over it and undo returns to it. */
export function startLessons(lab: Lab, address: Address): void {
  const { place, isPaused } = lab.part(LessonPlayer);
  lab.life.watch(place, (at) => {
    lab.tools.guide.value = at && Guide;
    lab.part(Advisor).offeredFamilies.value = at?.task?.offers;
  });
  lab.life.effect(() => {
    if (isPaused.value && lab.tools.mode.value === place.value?.mode) lab.tools.take(EDIT);
  });
  followAddress(lab, address);
}
