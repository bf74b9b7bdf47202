// Work in the browser's storage: one record that lists the documents, oldest first. It is written
// without the worker, because a page that is closing cannot wait for one.

import * as v from "valibot";
import { fromBase64, toBase64 } from "../../base/base64.ts";
import type { Drawing } from "../../base/types.ts";
import { call } from "../../client/call.ts";
import type { Doc } from "../../state/document.ts";
import type { BrowserStorage } from "../../state/host.ts";
import * as schemas from "../../state/schemas.ts";
import { migratedSettings } from "./early-settings.ts";
import { LargeSets } from "./large-sets.ts";
import { type Found, TabRecord } from "./tab-record.ts";

const VERSIONS = [4, 3, 2, 1];
/** Larger sets would crowd the few megabytes of localStorage, and go to the database. */
const MOST_POINTS_INLINE = 5000;
const MOST_ATTRIBUTE_CHARACTERS_INLINE = 100_000;

/** `isOwn` is false for an example or a link that the user has not changed. */
export type Kept = Doc & { isOwn: boolean };

const EntrySchema = v.object({
  /** The bytes of the doubles in base 64, or the id of a large set, which has the next two with it. */
  points: v.union([v.pipe(v.string(), v.base64()), v.number()]),
  shapes: v.optional(schemas.ShapesSchema),
  attributes: v.optional(schemas.AttributesSchema),
  settings: schemas.SettingsSchema,
  moves: v.array(schemas.MoveSchema),
  step: schemas.CursorSchema,
  isOwn: v.fallback(v.boolean(), false),
  /** That of the record, unless the entry was carried over unread from an older one. */
  version: v.optional(v.number()),
  /** Up to version 3: what the page chose for the other settings, and the sides of a lone face. */
  defaults: v.optional(schemas.SettingsSchema),
  boundary: v.optional(v.array(schemas.IndexSchema)),
});

type Entry = v.InferOutput<typeof EntrySchema> & { version: number };

function entriesOf({ value, age }: Found): Entry[] {
  return (Array.isArray(value) ? value : []).flatMap((item) => {
    const { success, output } = v.safeParse(EntrySchema, item);
    return success ? [{ ...output, version: output.version ?? VERSIONS[age] }] : [];
  });
}

function isLarge({ points, attributes = {} }: Drawing): boolean {
  return (
    points.length / 2 > MOST_POINTS_INLINE ||
    JSON.stringify(attributes).length > MOST_ATTRIBUTE_CHARACTERS_INLINE
  );
}

function pointsToText({ buffer, byteOffset, byteLength }: Float64Array): string {
  return toBase64(new Uint8Array(buffer, byteOffset, byteLength));
}

function pointsFromText(text: string): Float64Array | undefined {
  const { buffer } = fromBase64(text);
  return buffer.byteLength % 16 === 0 ? new Float64Array(buffer) : undefined;
}

function isSound({ points, shapes }: Drawing): boolean {
  if (shapes && !v.is(schemas.ShapesSchema, shapes)) return false;
  const corners = shapes ? [...shapes.polygons.flat(2), ...shapes.segments.flat()] : [];
  return points.every(Number.isFinite) && corners.every((corner) => corner < points.length / 2);
}

export class StoredWork {
  readonly #record: TabRecord;
  readonly #largeSets: LargeSets;
  /** Entries that could not be read just now. They stay in every record that is written. */
  #unread: Entry[] = [];
  /** The points of every entry met so far, as the tab's record and the shared one tend to be alike. */
  readonly #met = new Set<Entry["points"]>();
  #latest: readonly Kept[] = [];

  constructor(storage: BrowserStorage) {
    const keys = VERSIONS.map((version) => `mwt-lab:work:${version}`);
    this.#record = new TabRecord(storage, keys);
    this.#largeSets = new LargeSets(storage.database);
  }

  /** Whether storage may hold work that could not be read. */
  get hasUnread(): boolean {
    return this.#unread.length > 0 || this.#record.hasFailed;
  }

  /** The documents that can be read, oldest first. */
  load(): Promise<Kept[]> {
    return this.#read([this.#record.read() ?? []].flat());
  }

  /** Those of the documents that could not be read which now can. */
  loadUnread(): Promise<Kept[]> {
    return this.#read(this.#record.readAgain());
  }

  /**
   * Rejects if the last document does not fit, or a large set is refused. A record names only sets
   * that the database has, so until the last document's is stored, the record before stands.
   */
  async save(docs: readonly Kept[]): Promise<void> {
    this.#latest = docs;
    const isReady = (doc: Kept): boolean => !isLarge(doc) || !!this.#largeSets.idOf(doc);
    if (docs.slice(-1).every(isReady)) this.#writeRecord(docs.filter(isReady));
    for (const doc of docs.toReversed()) {
      if (isReady(doc)) continue;
      await this.#largeSets.write(doc);
      if (this.#latest !== docs) return;
      this.#writeRecord(docs.filter(isReady));
    }
    const inUse = docs.map((doc) => this.#largeSets.idOf(doc));
    // A set that is left over only takes room, which is no reason to warn.
    await this.#largeSets
      .dropAllBut([...inUse, ...this.#unread.map(({ points }) => points)])
      .catch(() => undefined);
  }

  async #read(records: readonly Found[]): Promise<Kept[]> {
    for (const record of records) {
      const entries = entriesOf(record).filter(({ points }) => !this.#met.has(points));
      for (const { points } of entries) this.#met.add(points);
      this.#unread.push(...entries);
    }
    const results = await Promise.allSettled(this.#unread.map((entry) => this.#revive(entry)));
    this.#unread = this.#unread.filter((_, index) => results[index].status === "rejected");
    return results.flatMap((result) => (result.status === "fulfilled" && result.value) || []);
  }

  /** Gives nothing for rubbish, and rejects if it is worth another try. */
  async #revive(entry: Entry): Promise<Kept | undefined> {
    const { points, shapes, attributes } =
      typeof entry.points === "string"
        ? { ...entry, points: pointsFromText(entry.points) }
        : ((await this.#largeSets.read(entry.points)) ?? {});
    if (!points || !isSound({ points, shapes })) return undefined;
    const { moves, step, isOwn, boundary } = entry;
    const settings = migratedSettings(entry, points.length / 2);
    const doc = { points, shapes, attributes, settings, moves, step, isOwn };
    if (!boundary) return doc;
    // A face was solved with no skeleton. New points tell that a large set must be stored anew.
    const face = await call("faceShapes", Uint32Array.from(boundary));
    return {
      ...doc,
      points: points.slice(),
      shapes: face,
      settings: { ...settings, skeleton: "none" },
    };
  }

  /** If there is no room for all, the last document goes alone. */
  #writeRecord(docs: readonly Kept[]): void {
    const entries = docs.map((doc) => {
      const { points, shapes, attributes, settings, moves, step, isOwn } = doc;
      const id = this.#largeSets.idOf(doc);
      const drawing = id ? { points: id } : { points: pointsToText(points), shapes, attributes };
      return { ...drawing, settings, moves, step, isOwn };
    });
    const write = (own: readonly object[]): boolean =>
      this.#record.write([...this.#unread, ...own]);
    if (!write(entries) && !write(entries.slice(-1))) throw new Error("No room.");
  }
}
