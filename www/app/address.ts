// The browser's history, so that Back closes a dialog or turns a lesson's page, and stays on the site.

import type { Address } from "../state/host.ts";

const DIALOG = "dialog";

function withHash(hash: string): URL {
  const address = new URL(location.href);
  address.hash = hash;
  return address;
}

export function pageAddress(): Address {
  const isEmbedded = new URLSearchParams(location.search).has("embed");
  /** How to close each open dialog. They share one entry. */
  const dialogs = new Set<() => void>();
  /** The address of the entry on show, if a dialog added it. */
  let dialogAddress: string | undefined;

  function noteEntry(): void {
    dialogAddress = history.state === DIALOG ? location.href : undefined;
  }

  function write(way: "pushState" | "replaceState", state: unknown, hash: string): void {
    history[way](state, "", withHash(hash));
    noteEntry();
  }

  /**
   * A closed dialog's entry cannot be taken away without a race against whatever the dialog opened.
   * So the next entry takes its place, and until then Back passes over it.
   */
  function add(state: string | null, hash: string): void {
    // A frame's entries would land in its host's history.
    if (isEmbedded) write("replaceState", null, hash);
    else write(history.state === DIALOG ? "replaceState" : "pushState", state, hash);
  }

  noteEntry();
  addEventListener("popstate", () => {
    const changedNothing = dialogs.size === 0 && dialogAddress === location.href;
    for (const close of dialogs) close();
    noteEntry();
    if (changedNothing) history.back();
  });
  return {
    isEmbedded,
    hash: () => location.hash,
    watch(listener) {
      addEventListener("hashchange", listener);
      listener();
    },
    follow: (hash) => location.assign(withHash(hash)),
    push: (hash) => add(null, hash),
    replace: (hash) => write("replaceState", history.state, hash),
    linkTo(hash, options) {
      const link = withHash(hash);
      link.search = options?.embed ? "embed" : "";
      return link.href;
    },
    closeOnBack(close) {
      add(DIALOG, location.hash);
      dialogs.add(close);
      return () => void dialogs.delete(close);
    },
  };
}
