// What a lab is given by the page that makes it. It knows nothing else of its surroundings.

import type { ReadonlySignal } from "@preact/signals";
import type { Preferences } from "./preferences.ts";

/** A lab inside someone else's page has neither storage nor an address. */
export type Host = {
  preferences: Preferences;
  notify(text: string): void;
  address?: Address | undefined;
  storage?: BrowserStorage | undefined;
  /** Set in someone else's page, which keeps the wheel, swipes and the context menu. */
  guest?: { canDrag: ReadonlySignal<boolean> };
};

/** The address bar and the history behind it. A hash is empty, or starts with "#". */
export type Address = {
  /** Inside another page's frame, where the header is left out. */
  readonly isEmbedded: boolean;
  hash(): string;
  /** Calls back now, and whenever a person or `follow` has gone to another hash. */
  watch(listener: () => void): void;
  /** Goes there as a click on a link does. */
  follow(hash: string): void;
  /** Notes that the page has gone to another of its parts, from which Back returns. */
  push(hash: string): void;
  replace(hash: string): void;
  /** The whole address of this page with that hash. */
  linkTo(hash: string, options?: { embed: boolean }): string;
  /** Lets Back close a dialog. Returns what to call once it has closed. */
  closeOnBack(close: () => void): () => void;
};

/** JSON by key. Storage that the browser forbids is empty, and refuses every write. */
export type StorageArea = {
  /** Gives nothing for rubbish, and throws if the key cannot be read just now. */
  read(key: string): unknown;
  /** Says whether a reload will find the value. A key whose last read failed is left as it is. */
  write(key: string, value: unknown): boolean;
  remove(key: string): void;
  keys(): string[];
};

/** Values of any size, by number. Each call rejects if it fails. */
export type Database = {
  get(id: number): Promise<unknown>;
  set(id: number, value: unknown): Promise<void>;
  remove(ids: number[]): Promise<void>;
  ids(): Promise<number[]>;
};

export type BrowserStorage = {
  /** This tab's own, which a reload finds again. */
  tab: StorageArea;
  /** What all tabs share. */
  shared: StorageArea;
  database: Database;
  /** Calls back with the key whenever another tab has changed the shared area. */
  watch(listener: (key: string | null) => void): void;
};
