import { effect } from "@preact/signals";
import { invoke, inWorker } from "../../client/job.ts";
import { asSentence } from "../../explain/hints.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Opening } from "../../state/document.ts";
import type { Address } from "../../state/host.ts";
import { notify } from "../../ui/notice.ts";
import { Keeper } from "./keep.ts";
import { keepPreferences } from "./keep-preferences.ts";
import { openWork } from "./work.ts";

/** A code, or what is left of one whose start was damaged. The page's own routes are neither. */
const LOOKS_LIKE_CODE = /^#(v$|v\d|[^/]*[0-9A-Za-z]{20})/;

/** Once the page shows something else, a reload must not go back to the link. */
function dropOnChange({ doc }: Lab, address: Address, hash: string): void {
  const [opened, step] = [doc.problem.peek(), doc.cursor.peek()];
  const stop = effect(() => {
    if (doc.problem.value === opened && doc.cursor.value === step) return;
    if (address.hash() === hash) address.replace("");
    stop();
  });
}

/** Browsers escape the spaces and marks that a link picks up in a message. */
function unescaped(hash: string): string {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}

/** Opens the link in the address bar, if there is one. */
async function openAddress(lab: Lab, address: Address): Promise<void> {
  const hash = address.hash();
  if (!LOOKS_LIKE_CODE.test(hash)) return;
  try {
    const found = await inWorker((remote) => invoke(remote, "readLink", unescaped(hash).slice(1)));
    if (address.hash() !== hash) return;
    if (found.outcome === "refused") throw new Error(found.message);
    const { points, state } = found;
    if (state) lab.part(Keeper).withoutKeeping(() => openWork(lab, points, state));
  } catch (error) {
    const cause = asSentence((error as Error).message);
    notify(`${cause} What you see is not the link's content.`, "error");
  }
  dropOnChange(lab, address, hash);
}

/** Restores kept work, then opens the address's link over it. Resolves once the work is back. */
export function startSharing(lab: Lab, address: Address, example: Opening): Promise<void> {
  keepPreferences(lab);
  const restored = lab.part(Keeper).restore(example);
  // Until the right document is in place, a click would act on the wrong one.
  const { classList } = document.documentElement;
  classList.add("opening");
  address.watch(() =>
    restored.then(() => openAddress(lab, address)).finally(() => classList.remove("opening")),
  );
  return restored;
}
