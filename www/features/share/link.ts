import { effect } from "@preact/signals";
import { invoke, inWorker } from "../../client/job.ts";
import { lab } from "../../lab/page.ts";
import { replaceHash } from "../../state/history.ts";
import { notify } from "../../ui/notice.ts";
import { withoutKeeping } from "./keep.ts";
import { openWork } from "./work.ts";

/** Servers never see the code, but mail and chat programs refuse or cut links longer than this. */
export const LONGEST_LINK = 8000;

/** A code, or what is left of one whose start was damaged. The page's own routes are neither. */
const LOOKS_LIKE_CODE = /^#(v$|v\d|[^/]*[0-9A-Za-z]{20})/;

export function linkTo(code: string, { embed = false } = {}): string {
  const address = new URL(location.href);
  address.search = embed ? "embed" : "";
  address.hash = code;
  return address.href;
}

function dropFromAddress(hash: string): void {
  if (location.hash === hash) replaceHash("");
}

/** Once the page shows something else, a reload must not go back to the link. */
function dropOnChange(hash: string): void {
  const [opened, step] = [lab.doc.problem.peek(), lab.doc.cursor.peek()];
  const stop = effect(() => {
    if (lab.doc.problem.value === opened && lab.doc.cursor.value === step) return;
    dropFromAddress(hash);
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

/** Opens the link in the address bar, if there is one. `stays` keeps it there whatever follows. */
export async function openAddress({ stays }: { stays: boolean }): Promise<void> {
  const { hash } = location;
  if (!LOOKS_LIKE_CODE.test(hash)) return;
  try {
    const found = await inWorker((remote) => invoke(remote, "readLink", unescaped(hash).slice(1)));
    if (location.hash !== hash) return;
    if (found.outcome === "refused") throw new Error(found.message);
    const { points, state } = found;
    if (state) withoutKeeping(() => openWork(points, state));
  } catch (error) {
    const { message } = error as Error;
    const cause = message.charAt(0).toUpperCase() + message.slice(1).replace(/\.$/, "");
    notify(`${cause}. What you see is not the link's content.`, "error");
  }
  if (!stays) dropOnChange(hash);
}
