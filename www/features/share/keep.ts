import { untracked } from "@preact/signals";
import type { Lab } from "../../lab/lab.ts";
import type { Opening } from "../../state/document.ts";
import { notify } from "../../ui/notice.ts";
import { type Kept, StoredWork } from "./stored-work.ts";

const MOST_EARLIER = 5;
const QUIET_MS = 300;
const FIRST_RETRY_MS = 2000;

type Timer = ReturnType<typeof setTimeout> | undefined;

/** Keeps the work across reloads, and with it the user's earlier work for undo to bring back. */
export class Keeper {
  readonly #lab: Lab;
  readonly #stored: StoredWork | undefined;
  /** Undo returns to the very same points, which is how own work is known again. */
  readonly #ownPoints = new WeakSet<Float64Array>();
  /** The user's own documents that something else was opened over, oldest first. */
  #earlier: Kept[] = [];
  #current: Kept | undefined;
  #pending: Timer;
  #retry: Timer;
  #attempted: readonly Kept[] = [];
  #hasWarned = false;

  constructor(lab: Lab) {
    this.#lab = lab;
    this.#stored = lab.host.storage && new StoredWork(lab.host.storage);
  }

  /** Opens the kept work, or else the example, and keeps every change from then on. */
  async restore(example: Opening): Promise<void> {
    const { doc } = this.#lab;
    const kept = (await this.#stored?.load()) ?? [];
    for (const { points, isOwn } of kept) if (isOwn) this.#ownPoints.add(points);
    doc.begin(kept[0] ?? example);
    for (const later of kept.slice(1)) doc.open(later);
    this.#earlier = kept.slice(0, -1);
    this.#followChanges();
    if (!this.#stored?.hasUnread) return;
    notify(
      "Your stored work could not be read just now. It is kept, and the page tries again.",
      "error",
    );
    void this.#readUntilWhole(this.#stored);
  }

  /** Counts what was just opened as the user's own, as a file is and an example is not. */
  claimAsOwn(): void {
    if (!this.#current?.points.length) return;
    this.#ownPoints.add(this.#current.points);
    this.#current.isOwn = true;
    this.#flush();
  }

  /** Opens something that the address holds, so that storage keeps the work underneath it. */
  withoutKeeping(opening: () => void): void {
    this.#flush();
    untracked(opening);
    this.#cancelPending();
  }

  #followChanges(): void {
    const { doc, life } = this.#lab;
    let scene = doc.sceneChanges.peek();
    life.effect(() => {
      const [next, before] = [doc.current(), this.#current];
      const isOpening = doc.sceneChanges.value !== scene;
      const parts = ["points", "settings", "moves"] as const;
      scene = doc.sceneChanges.value;
      if (before && isOpening) {
        const shelved = before.isOwn ? [...this.#earlier, before] : this.#earlier;
        this.#earlier = shelved.filter(({ points }) => points !== next.points).slice(-MOST_EARLIER);
      } else if (before && parts.some((part) => next[part] !== before[part])) {
        this.#ownPoints.add(next.points);
      }
      this.#current = {
        ...next,
        isOwn: next.points.length > 0 && this.#ownPoints.has(next.points),
      };
      this.#cancelPending();
      if (before) this.#pending = setTimeout(() => this.#flush(), QUIET_MS);
    });
    addEventListener("pagehide", () => this.#flush(), life);
    document.addEventListener("visibilitychange", () => this.#flush(), life);
  }

  #cancelPending(): void {
    clearTimeout(this.#pending);
    this.#pending = undefined;
  }

  #flush(): void {
    if (this.#pending === undefined || !this.#current) return;
    this.#cancelPending();
    // An example is not worth pushing aside the work that a reload may yet find.
    if (this.#current.isOwn || !this.#stored?.hasUnread)
      this.#save([...this.#earlier, this.#current]);
  }

  /** Tries again after a failure, each time twice as late, until newer work takes its place. */
  #save(docs: readonly Kept[], retryMs = FIRST_RETRY_MS): void {
    clearTimeout(this.#retry);
    this.#attempted = docs;
    this.#stored?.save(docs).catch(() => {
      if (this.#attempted === docs)
        this.#retry = setTimeout(() => this.#save(docs, 2 * retryMs), retryMs);
      if (this.#hasWarned || !docs.at(-1)?.isOwn) return;
      this.#hasWarned = true;
      notify(
        "This browser's storage is blocked or full, so a reload would lose this work. Share gives a link or a file.",
      );
    });
  }

  /** Opens what can be read at last, unless the user has gone on to other points since. */
  async #readUntilWhole(stored: StoredWork): Promise<void> {
    const { doc, tools } = this.#lab;
    const standIn = doc.points.peek();
    for (let wait = FIRST_RETRY_MS; stored.hasUnread; wait *= 2) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      const kept = await stored.loadUnread();
      if (kept.length === 0) continue;
      for (const { points, isOwn } of kept) if (isOwn) this.#ownPoints.add(points);
      // A lesson's example is never stored.
      const current = tools.guide.peek() ? undefined : this.#current;
      if (current?.points === standIn && !current.isOwn) {
        for (const found of kept) doc.open(found);
        notify("Your stored work could be read after all, and is back.");
      } else {
        this.#earlier.push(...kept);
        this.#save(this.#earlier.concat(current ?? []));
        notify("Your stored work can be read again. Reload, and Undo reaches it.");
      }
    }
  }
}
