// Version 2 of work in the browser's storage. It is written without the worker, because a page
// that is closing cannot wait for one.

import type { Move } from "../../base/types.ts";
import type { Cursor, Doc } from "../../state/document.ts";
import type { Settings } from "../../state/settings.ts";
import { withFirstDefaults } from "../../state/settings.ts";
import { readFirstStored, readLargeSet, writeLargeSet, writeStored } from "./storage.ts";

const KEY = "mwt-lab:work:2";
/** The same layout, but work that names no method was made under the paper's. */
const KEY_1 = "mwt-lab:work:1";
/** Larger sets would crowd the few megabytes of localStorage, and go to IndexedDB. */
const MOST_POINTS_INLINE = 5000;

/** `isOwn` is false for an example or a link that the user has not changed. */
export type Kept = Doc & { isOwn: boolean };

type Stored = {
  /** The bytes of the doubles in base 64, or the id of a large set. */
  points: string | number;
  settings: Settings;
  moves: readonly Move[];
  boundary?: number[] | undefined;
  step: Cursor;
  isOwn: boolean;
};

const largeIds = new WeakMap<Float64Array, number>();

function isCursor(step: Cursor | undefined): boolean {
  const index = step instanceof Object ? step.round : step;
  return (
    step === "end" || step === "first-round" || (Number.isInteger(index) && Number(index) >= 0)
  );
}

function isStored(value: Partial<Stored> | null): value is Stored {
  const { points, settings, moves, boundary = [], step } = value ?? {};
  return (
    (typeof points === "string" || typeof points === "number") &&
    settings instanceof Object &&
    Array.isArray(settings.cuts ?? []) &&
    Array.isArray(moves) &&
    moves.every((move) => move instanceof Object) &&
    Array.isArray(boundary) &&
    isCursor(step)
  );
}

function toBase64({ buffer, byteOffset, byteLength }: Float64Array): string {
  return btoa(
    Array.from(new Uint8Array(buffer, byteOffset, byteLength), (byte) =>
      String.fromCharCode(byte),
    ).join(""),
  );
}

function fromBase64(text: string): Float64Array | undefined {
  try {
    const points = new Float64Array(
      Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer,
    );
    return points.length % 2 === 0 && points.every(Number.isFinite) ? points : undefined;
  } catch {
    return undefined;
  }
}

function revive(stored: readonly Stored[], sets: readonly (Float64Array | undefined)[]): Kept[] {
  return stored.flatMap((entry, index) => {
    const points = sets[index];
    if (!points) return [];
    if (typeof entry.points === "number") largeIds.set(points, entry.points);
    return [{ ...entry, points, boundary: entry.boundary && Uint32Array.from(entry.boundary) }];
  });
}

function fromVersion1(doc: Kept): Kept {
  const count = doc.points.length / 2;
  // An empty canvas has no run to keep, and what is drawn on it next gets today's method.
  return count === 0 ? doc : { ...doc, settings: withFirstDefaults(doc.settings, count) };
}

/** The kept documents, oldest first. Only large sets make it wait. */
export function loadWork(): Kept[] | Promise<Kept[]> {
  const found = readFirstStored([KEY, KEY_1]);
  const stored = Array.isArray(found?.value) ? found.value.filter(isStored) : [];
  const revived = (sets: readonly (Float64Array | undefined)[]): Kept[] =>
    found?.key === KEY_1 ? revive(stored, sets).map(fromVersion1) : revive(stored, sets);
  const sets = stored.map(({ points }) =>
    typeof points === "string" ? fromBase64(points) : readLargeSet(points),
  );
  if (sets.some((set) => set instanceof Promise)) return Promise.all(sets).then(revived);
  return revived(sets as (Float64Array | undefined)[]);
}

/** Rejects if even the last document does not fit. The record is written before the first await. */
export async function storeWork(docs: readonly Kept[]): Promise<void> {
  const fresh: [number, Float64Array][] = [];
  const keyOf = (points: Float64Array): string | number => {
    if (points.length / 2 <= MOST_POINTS_INLINE) return toBase64(points);
    const id = largeIds.get(points) ?? Date.now() + Math.random();
    if (!largeIds.has(points)) fresh.push([id, points]);
    largeIds.set(points, id);
    return id;
  };
  const stored = docs.map(
    (doc): Stored => ({
      ...doc,
      points: keyOf(doc.points),
      boundary: doc.boundary && [...doc.boundary],
    }),
  );
  if (!writeStored(KEY, stored) && !writeStored(KEY, stored.slice(-1))) throw new Error("No room.");
  const inUse = stored.flatMap(({ points }) => (typeof points === "number" ? [points] : []));
  await Promise.all(fresh.map(([id, points]) => writeLargeSet(id, points, inUse)));
}
