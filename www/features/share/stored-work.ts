// Version 3 of work in the browser's storage. It is written without the worker, because a page
// that is closing cannot wait for one.

import type { Drawing, Move, Shapes } from "../../base/types.ts";
import type { Cursor, Doc } from "../../state/document.ts";
import type { Settings } from "../../state/settings.ts";
import { defaultsFor, earlyDefaults, keepingRun } from "./defaults.ts";
import {
  dropLargeSets,
  type Found,
  hasFailedRead,
  keepOwnCopy,
  readFirstStored,
  readLargeSet,
  rereadStored,
  writeLargeSet,
  writeStored,
} from "./storage.ts";

const KEY = "mwt-lab:work:3";
/** The same layout, but without `defaults`. */
const KEY_2 = "mwt-lab:work:2";
const KEY_1 = "mwt-lab:work:1";
const KEYS = [KEY, KEY_2, KEY_1];
/** Larger sets would crowd the few megabytes of localStorage, and go to IndexedDB. */
const MOST_POINTS_INLINE = 5000;

/** `isOwn` is false for an example or a link that the user has not changed. */
export type Kept = Doc & { isOwn: boolean };

type Stored = {
  /** The bytes of the doubles in base 64, or the id of a large set. */
  points: string | number;
  settings: Settings;
  /** What the page chose for the rest. */
  defaults?: Settings;
  moves: readonly Move[];
  boundary?: number[] | undefined;
  /** Those of a large set are stored with its points. */
  shapes?: Shapes | undefined;
  step: Cursor;
  isOwn: boolean;
};

const largeIds = new WeakMap<Float64Array, number>();
/** The large sets in use that IndexedDB is known to hold, and all that this page has written. */
let held = new Set<number>();
const written = new Set<number>();
/** The newest document that a reload is sure to find. */
let safe: Stored | undefined;
/** Entries whose large set is not read yet. They stay in every record that is written. */
const unread = new Set<Stored>();
/** The points of every entry met so far, as both areas of storage tend to hold the same. */
const met = new Set<Stored["points"]>();
let newest: readonly Stored[] | undefined;

function isCursor(step: Cursor | undefined): boolean {
  const index = step instanceof Object ? Object.values(step)[0] : step;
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

function hasSoundShapes({ points, shapes }: Drawing): boolean {
  const every = (list: unknown, test: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.every(test);
  const isLine = (line: unknown): boolean =>
    every(line, (index) => Number.isInteger(index) && points[2 * Number(index)] !== undefined);
  if (!shapes) return true;
  return every(shapes.segments, isLine) && every(shapes.polygons, (rings) => every(rings, isLine));
}

function readInline({ shapes }: Stored, text: string): Drawing | undefined {
  const points = fromBase64(text);
  return points && { points, shapes };
}

function revive(entry: Stored, drawing: Drawing | undefined): Kept[] {
  if (!drawing || !hasSoundShapes(drawing)) return [];
  const { points, shapes } = drawing;
  if (typeof entry.points === "number") {
    largeIds.set(points, entry.points);
    held.add(entry.points);
  }
  safe = entry;
  const { defaults, boundary, ...rest } = entry;
  const settings = keepingRun(entry.settings, defaults ?? {}, points.length / 2);
  return [{ ...rest, points, shapes, settings, boundary: boundary && Uint32Array.from(boundary) }];
}

/** The new entries of a record of any version, in today's layout. */
function entriesOf({ key, value }: Found): Stored[] {
  const all = Array.isArray(value) ? value.filter(isStored) : [];
  const entries = all.filter(({ points }) => !met.has(points));
  for (const { points } of entries) met.add(points);
  return entries.map((entry) => {
    const { points, settings } = entry;
    const count = typeof points === "string" ? (fromBase64(points)?.length ?? 0) / 2 : Infinity;
    const defaults = entry.defaults ?? earlyDefaults(key === KEY_1 ? 1 : 2, settings, count);
    return { ...entry, defaults };
  });
}

async function readLarge(entry: Stored, id: number): Promise<Drawing | undefined> {
  unread.add(entry);
  try {
    const drawing = await readLargeSet(id);
    unread.delete(entry);
    return drawing;
  } catch {
    return undefined;
  }
}

function readEntries(entries: readonly Stored[]): Kept[] | Promise<Kept[]> {
  const revived = (sets: readonly (Drawing | undefined)[]): Kept[] =>
    entries.flatMap((entry, index) => revive(entry, sets[index]));
  const sets = entries.map((entry) =>
    typeof entry.points === "string"
      ? readInline(entry, entry.points)
      : readLarge(entry, entry.points),
  );
  if (sets.some((set) => set instanceof Promise)) return Promise.all(sets).then(revived);
  return revived(sets as (Drawing | undefined)[]);
}

/** The kept documents that can be read, oldest first. Only large sets make it wait. */
export function loadWork(): Kept[] | Promise<Kept[]> {
  const found = readFirstStored(KEYS);
  if (found) keepOwnCopy(found.key, found.value);
  return readEntries(found ? entriesOf(found) : []);
}

/** Whether storage may hold work that could not be read. */
export function hasUnreadWork(): boolean {
  return unread.size > 0 || hasFailedRead(KEY);
}

/** Those of the documents that could not be read which now can. */
export async function loadUnreadWork(): Promise<Kept[]> {
  return readEntries([...unread, ...rereadStored(KEYS).flatMap(entriesOf)]);
}

function keyOf(points: Float64Array): string | number {
  if (points.length / 2 <= MOST_POINTS_INLINE) return toBase64(points);
  if (!largeIds.has(points)) largeIds.set(points, Date.now() + Math.random());
  return largeIds.get(points) as number;
}

function writeRecord(stored: readonly Stored[], needed: number): void {
  const write = (entries: readonly Stored[]): boolean => writeStored(KEY, [...unread, ...entries]);
  const isWritten = write(stored) || write(stored.slice(-needed));
  if (!isWritten) throw new Error("No room.");
}

/**
 * Rejects if the last document does not fit, or a large set is refused. A record is written before
 * the first await. Until the last document's set is stored, the one before stays in it as well,
 * and loading passes over a set that never came.
 */
export async function storeWork(docs: readonly Kept[]): Promise<void> {
  const stored = docs.map(
    (doc): Stored => ({
      ...doc,
      points: keyOf(doc.points),
      shapes: doc.points.length / 2 <= MOST_POINTS_INLINE ? doc.shapes : undefined,
      defaults: defaultsFor(doc.settings, doc.points.length / 2),
      boundary: doc.boundary && [...doc.boundary],
    }),
  );
  newest = stored;
  const last = stored.at(-1) as Stored;
  const isMissing = ({ points }: Stored): boolean =>
    typeof points === "number" && !held.has(points);
  if (!isMissing(last)) safe = last;
  const spare = safe && !stored.some(({ points }) => points === safe?.points) ? [safe] : [];
  writeRecord([...stored.slice(0, -1), ...spare, last], 1 + spare.length);
  // The newest first, as it matters most if there is no room for all.
  for (const [index, entry] of [...stored.entries()].reverse()) {
    if (!isMissing(entry)) continue;
    const id = entry.points as number;
    written.add(id);
    await writeLargeSet(id, docs[index]);
    if (newest !== stored) return;
    held.add(id);
    if (entry === last) safe = last;
  }
  if (spare.length > 0) writeRecord(stored, 1);
  const inUse = [...unread, ...stored].flatMap(({ points }) =>
    typeof points === "number" ? [points] : [],
  );
  const hadLarge = held.size > 0;
  held = new Set(inUse);
  // A set that is left over only takes room, which is no reason to warn.
  if (hadLarge) await dropLargeSets(inUse, written).catch(() => undefined);
}
