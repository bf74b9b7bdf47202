import * as v from "valibot";
import type { Drawing } from "../../base/types.ts";
import type { Database } from "../../state/host.ts";

const DAY_MS = 24 * 3600 * 1000;
/** Another tab, even a closed one, may come back to a set. It is kept this long after its last use. */
const KEEP_MS = 30 * DAY_MS;

/**
 * Drawings that are too large for localStorage. An id is the time at which its set was written.
 * Under the negated id is the time of its last use, which tells other tabs that it is wanted.
 */
export class LargeSets {
  readonly #database: Database;
  /** The sets that the database is known to hold. */
  readonly #ids = new Map<Float64Array, number>();
  readonly #writtenHere = new Set<number>();

  constructor(database: Database) {
    this.#database = database;
  }

  idOf({ points }: Drawing): number | undefined {
    return this.#ids.get(points);
  }

  /** Gives nothing if there is no such set, and rejects if that cannot be told. */
  async read(id: number): Promise<Drawing | undefined> {
    // Reading must work even where there is no room for this.
    this.#database.set(-id, Date.now()).catch(() => undefined);
    const found = await this.#database.get(id);
    // Up to version 3, free points were stored bare.
    const drawing = found instanceof Float64Array ? { points: found } : found;
    if (!v.is(v.object({ points: v.instance(Float64Array) }), drawing)) return undefined;
    this.#ids.set(drawing.points, id);
    return drawing;
  }

  async write({ points, shapes, attributes }: Drawing): Promise<void> {
    const id = Date.now() + Math.random();
    await this.#database.set(id, { points, shapes, attributes });
    this.#writtenHere.add(id);
    this.#ids.set(points, id);
  }

  /** Drops the sets that no tab can want: old ones, and those of this page that no other has read. */
  async dropAllBut(inUse: readonly unknown[]): Promise<void> {
    if (this.#ids.size === 0) return;
    for (const [points, id] of this.#ids) if (!inUse.includes(id)) this.#ids.delete(points);
    for (const id of (await this.#database.ids()).filter((id) => id > 0)) {
      const lastUse = Number((await this.#database.get(-id)) ?? 0);
      const idle = Date.now() - Math.max(id, lastUse);
      const isWanted = inUse.includes(id) || [...this.#ids.values()].includes(id);
      if (isWanted && idle > DAY_MS) await this.#database.set(-id, Date.now());
      if (!isWanted && (idle > KEEP_MS || (this.#writtenHere.has(id) && !lastUse)))
        await this.#database.remove([id, -id]);
    }
  }
}
