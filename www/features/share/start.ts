import { embedded } from "../../state/preferences.ts";
import { keepWork } from "./keep.ts";
import { keepPreferences } from "./keep-preferences.ts";
import { openAddress } from "./link.ts";

/**
 * Restores kept work, then opens the address's link over it. An embedded page stores nothing.
 * Resolves once the kept work is back.
 */
export function startSharing(): Promise<void> {
  const stays = new URLSearchParams(location.search).has("embed");
  embedded.value = stays;
  if (!stays) keepPreferences();
  const restored = stays ? Promise.resolve() : keepWork();
  const followAddress = (): Promise<void> => restored.then(() => openAddress({ stays }));
  // Until the right document is in place, a click would act on the wrong one.
  const { classList } = document.documentElement;
  classList.add("opening");
  void followAddress().finally(() => classList.remove("opening"));
  addEventListener("hashchange", followAddress);
  return restored;
}
