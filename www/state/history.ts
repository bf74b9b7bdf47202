// The browser's history, so that Back closes a dialog or turns a lesson's page, and stays on the site.

import { embedded } from "./preferences.ts";

const DIALOG = "dialog";

/** How to close each open dialog. They share one entry. */
const dialogs = new Set<() => void>();
/** The address of the entry on show, if a dialog added it. */
let dialogAddress: string | undefined;

function note(): void {
  dialogAddress = history.state === DIALOG ? location.href : undefined;
}

/**
 * A closed dialog's entry cannot be taken away without a race against whatever the dialog opened.
 * So the next entry takes its place, and until then Back passes over it.
 */
function add(state: string | null, address: string | URL): void {
  // A frame's entries would land in its host's history.
  const replaces = embedded.peek() || history.state === DIALOG;
  history[replaces ? "replaceState" : "pushState"](embedded.peek() ? null : state, "", address);
  note();
}

function withHash(hash: string): URL {
  const address = new URL(location.href);
  address.hash = hash;
  return address;
}

/** Goes to another part of the page, from which Back returns. */
export function pushHash(hash: string): void {
  add(null, withHash(hash));
}

export function replaceHash(hash: string): void {
  history.replaceState(history.state, "", withHash(hash));
  note();
}

/** Lets Back close a dialog. Returns what to call once it has closed. */
export function closeOnBack(close: () => void): () => void {
  add(DIALOG, location.href);
  dialogs.add(close);
  return () => void dialogs.delete(close);
}

export function followHistory(): void {
  note();
  addEventListener("popstate", () => {
    const changedNothing = dialogs.size === 0 && dialogAddress === location.href;
    for (const close of dialogs) close();
    note();
    if (changedNothing) history.back();
  });
}
