// The browser's storage, any part of which may be blocked, full or hold rubbish.

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";
import type { BrowserStorage, Database, StorageArea } from "../state/host.ts";

/** Some browsers never answer a request to open the database. */
const OPEN_MS = 10_000;

/** Nothing where the attempt throws. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function area(name: "localStorage" | "sessionStorage"): StorageArea {
  const storage = attempt(() => window[name]);
  /** These may hold anything, so nothing is written over them. */
  const unread = new Set<string>();
  return {
    read(key) {
      unread.add(key);
      const text = storage?.getItem(key);
      unread.delete(key);
      return attempt(() => JSON.parse(text ?? ""));
    },
    write(key, value) {
      if (!storage || unread.has(key)) return false;
      return attempt(() => storage.setItem(key, JSON.stringify(value)) ?? true) ?? false;
    },
    remove: (key) => void (unread.has(key) || attempt(() => storage?.removeItem(key))),
    keys: () => Object.keys(storage ?? {}),
  };
}

function database(): Database {
  let opened: UseStore | undefined;
  async function open(): Promise<UseStore> {
    const store = opened ?? createStore("mwt-lab", "points");
    opened = await new Promise<UseStore>((resolve, reject) => {
      store("readonly", () => resolve(store)).catch(reject);
      setTimeout(() => reject(new Error("The database does not open.")), OPEN_MS);
    });
    return opened;
  }
  return {
    get: async (id) => get(id, await open()),
    set: async (id, value) => set(id, value, await open()),
    remove: async (ids) => delMany(ids, await open()),
    ids: async () => keys(await open()),
  };
}

export function pageStorage(): BrowserStorage {
  return {
    tab: area("sessionStorage"),
    shared: area("localStorage"),
    database: database(),
    watch: (listener) => addEventListener("storage", ({ key }) => listener(key)),
  };
}
