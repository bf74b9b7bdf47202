import { computed } from "@preact/signals";
import type { Lab } from "../../lab/lab.ts";
import { Guide } from "./Guide.tsx";
import { followAddress } from "./opening.ts";
import { aimAt } from "./pinning.ts";
import { TalkPlayer } from "./player.ts";

export { Dialogs } from "./dialogs.tsx";
export { openSource } from "./opening.ts";
export { TalkPlayer };

export function startTalks(lab: Lab): void {
  const { life, tools, camera, follower, host } = lab;
  const { role, pin, isOnScript, shelf } = lab.part(TalkPlayer);
  // A lesson goes first, and the talk comes back when it ends.
  life.effect(() => {
    if (role.value) tools.guide.value ??= Guide;
    else if (tools.guide.value === Guide) tools.guide.value = undefined;
  });
  life.watch(isOnScript, (isOn) => (follower.isViewHeld.value = isOn));
  const canvasSize = computed(() => `${camera.view.value.width} ${camera.view.value.height}`);
  life.watch(canvasSize, () => {
    if (pin.value && isOnScript.value && !camera.isOwnView.value) aimAt(lab, pin.value);
  });
  shelf.followOtherTabs();
  if (host.address) followAddress(lab, host.address);
}
