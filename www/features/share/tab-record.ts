import type { BrowserStorage, StorageArea } from "../../state/host.ts";

/** `age` is 0 for the newest version's key, 1 for the one before, and so on. */
export type Found = { value: unknown; age: number };

/** A value of which each tab keeps its own copy. A new tab starts from the one written last. */
export class TabRecord {
  readonly #storage: BrowserStorage;
  readonly #keys: readonly string[];
  /** The areas whose last read failed. They may hold anything, so nothing is written there. */
  readonly #unread = new Set<StorageArea>();

  /** The first key is the one that is written, and the others are its older versions. */
  constructor(storage: BrowserStorage, keys: readonly string[]) {
    this.#storage = storage;
    this.#keys = keys;
  }

  get hasFailed(): boolean {
    return this.#unread.size > 0;
  }

  read(): Found | undefined {
    const { tab, shared } = this.#storage;
    const own = this.#readFrom(tab);
    const found = own ?? this.#readFrom(shared);
    // With a copy of its own, the tab's reload does not follow another tab's work.
    if (found && !own && !this.#unread.has(tab)) tab.write(this.#keys[found.age], found.value);
    return found;
  }

  /** What can be read now in the areas that failed. */
  readAgain(): Found[] {
    return [...this.#unread].flatMap((area) => this.#readFrom(area) ?? []);
  }

  /** Says whether a reload will find the value. */
  write(value: unknown): boolean {
    const [{ tab, shared }, [key]] = [this.#storage, this.#keys];
    const [isOwn, isShared] = [tab, shared].map(
      (area) => !this.#unread.has(area) && area.write(key, value),
    );
    // The tab's own copy is read first, so a stale one must not hide the newer.
    if (isShared && !isOwn && !this.#unread.has(tab)) for (const old of this.#keys) tab.remove(old);
    return isOwn || isShared;
  }

  #readFrom(area: StorageArea): Found | undefined {
    this.#unread.delete(area);
    try {
      for (const [age, key] of this.#keys.entries()) {
        const value = area.read(key);
        if (value !== undefined) return { value, age };
      }
    } catch {
      this.#unread.add(area);
    }
    return undefined;
  }
}
