// The browser's storage, any part of which may be blocked, full or hold rubbish.

/** Each tab keeps its own copy, and a new tab starts from the one written last. */
const AREAS = ["sessionStorage", "localStorage"] as const;
const DATABASE = { name: "mwt-lab", version: 1, store: "points" };
/** Other tabs may still need the newest sets that this one does not. */
const SPARE_SETS = 3;

/** Within a tab's own copy, and then within the shared one, the first of the keys that is there. */
export function readFirstStored(
  keys: readonly string[],
): { key: string; value: unknown } | undefined {
  for (const area of AREAS) {
    for (const key of keys) {
      try {
        const text = window[area].getItem(key);
        if (text) return { key, value: JSON.parse(text) };
      } catch {
        // The next may still serve.
      }
    }
  }
  return undefined;
}

export function readStored(key: string): unknown {
  return readFirstStored([key])?.value;
}

/** Returns whether a reload will find the value. */
export function writeStored(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  const written = AREAS.filter((area) => {
    try {
      window[area].setItem(key, text);
      return true;
    } catch {
      return false;
    }
  });
  // A tab's own copy is read first, so a stale one must not hide the newer.
  if (written[0] === "localStorage") forgetOwnCopy(key);
  return written.length > 0;
}

function forgetOwnCopy(key: string): void {
  try {
    sessionStorage.removeItem(key);
  } catch {
    // Blocked storage holds no copy.
  }
}

async function transact<Result>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(DATABASE.name, DATABASE.version);
    request.onupgradeneeded = (): void => void request.result.createObjectStore(DATABASE.store);
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(DATABASE.store, mode);
    const request = use(transaction.objectStore(DATABASE.store));
    transaction.oncomplete = (): void => resolve(request.result);
    transaction.onabort = (): void => reject(transaction.error);
  }).finally(() => database.close());
}

export async function readLargeSet(id: number): Promise<Float64Array | undefined> {
  const found: unknown = await transact("readonly", (store) => store.get(id)).catch(
    () => undefined,
  );
  return found instanceof Float64Array ? found : undefined;
}

/** Stores a set, and drops old ones that are not `inUse`. Ids must rise with time. */
export async function writeLargeSet(
  id: number,
  points: Float64Array,
  inUse: readonly number[],
): Promise<void> {
  await transact("readwrite", (store) => {
    const keys = store.getAllKeys();
    keys.onsuccess = (): void => {
      const unused = keys.result.filter((key) => !inUse.includes(key as number));
      for (const key of unused.slice(0, -SPARE_SETS)) store.delete(key);
    };
    return store.put(points, id);
  });
}
