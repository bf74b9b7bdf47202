import { computed, effect, untracked } from "@preact/signals";
import { lab } from "../../lab/page.ts";
import { Guide } from "./Guide.tsx";
import { followAddress } from "./opening.ts";
import { aimAt } from "./pinning.ts";
import { isOnScript, pin, role } from "./player.ts";
import { followOtherTabs } from "./shelf.ts";

export { Dialogs } from "./dialogs.tsx";
export { openSource } from "./opening.ts";
export { makeTalk } from "./player.ts";

const canvasSize = computed(
  (): string => `${lab.camera.view.value.width} ${lab.camera.view.value.height}`,
);

export function startTalks(): void {
  // A lesson goes first, and the talk comes back when it ends.
  effect(() => {
    if (role.value) lab.tools.guide.value ??= Guide;
    else if (lab.tools.guide.value === Guide) lab.tools.guide.value = undefined;
  });
  effect(() => {
    lab.follower.isViewHeld.value = isOnScript.value;
  });
  canvasSize.subscribe(() =>
    untracked(
      () => pin.value && isOnScript.value && !lab.camera.isOwnView.value && aimAt(pin.value),
    ),
  );
  followOtherTabs();
  followAddress();
}
