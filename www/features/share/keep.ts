// Keeps the work across reloads, and with it the user's earlier work for undo to bring back.

import { effect, untracked } from "@preact/signals";
import { lab } from "../../lab/page.ts";
import { notify } from "../../ui/notice.ts";
import { hasUnreadWork, type Kept, loadUnreadWork, loadWork, storeWork } from "./stored-work.ts";

const MOST_EARLIER = 5;
const QUIET_MS = 300;
const FIRST_RETRY_MS = 2000;

/** The user's own documents that something else was opened over, oldest first. */
let earlier: Kept[] = [];
let current: Kept | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;
let attempted: readonly Kept[] | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;
let hasWarned = false;
/** Undo returns to the very same points, which is how own work is known again. */
const ownPoints = new WeakSet<Float64Array>();

function cancelPending(): void {
  clearTimeout(pending);
  pending = undefined;
}

/** Tries again after a failure, each time twice as late, until newer work takes its place. */
function store(docs: readonly Kept[], retryMs: number): void {
  clearTimeout(retry);
  attempted = docs;
  storeWork(docs).catch(() => {
    if (attempted === docs) retry = setTimeout(() => store(docs, 2 * retryMs), retryMs);
    if (hasWarned || !docs.at(-1)?.isOwn) return;
    hasWarned = true;
    notify(
      "This browser's storage is blocked or full, so a reload would lose this work. Share gives a link or a file.",
    );
  });
}

function flush(): void {
  if (pending === undefined || !current) return;
  cancelPending();
  // An example is not worth pushing aside the work that a reload may yet find.
  if (hasUnreadWork() && !current.isOwn) return;
  store([...earlier, current], FIRST_RETRY_MS);
}

function follow(): void {
  let scene = lab.doc.sceneChanges.peek();
  const isOwn = (points: Float64Array): boolean => points.length > 0 && ownPoints.has(points);
  effect(() => {
    const [next, before] = [lab.doc.current(), current];
    const isOpening = lab.doc.sceneChanges.value !== scene;
    scene = lab.doc.sceneChanges.value;
    if (before && isOpening) {
      const shelved = before.isOwn ? [...earlier, before] : earlier;
      earlier = shelved.filter(({ points }) => points !== next.points).slice(-MOST_EARLIER);
    } else if (
      before &&
      (["points", "settings", "moves"] as const).some((part) => next[part] !== before[part])
    ) {
      ownPoints.add(next.points);
    }
    current = { ...next, isOwn: isOwn(next.points) };
    cancelPending();
    if (before) pending = setTimeout(flush, QUIET_MS);
  });
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
}

/** Counts what was just opened as the user's own, as a file is and an example is not. */
export function claimAsOwn(): void {
  if (!current || current.points.length === 0) return;
  ownPoints.add(current.points);
  current.isOwn = true;
  flush();
}

/** Opens something that the address holds, so that storage keeps the work underneath it. */
export function withoutKeeping(opening: () => void): void {
  flush();
  untracked(opening);
  cancelPending();
}

/** Opens the newest of the documents, unless the user has gone on to other points since. */
function recover(kept: readonly Kept[], standIn: Float64Array): void {
  const isWaiting = current?.points === standIn && !current.isOwn && !lab.tools.guide.peek();
  for (const doc of kept) {
    if (doc.isOwn) ownPoints.add(doc.points);
    if (isWaiting) lab.doc.open(doc);
    else earlier.push(doc);
  }
  if (isWaiting) {
    notify("Your stored work could be read after all, and is back.");
    return;
  }
  // A lesson's example is never stored.
  store(current && !lab.tools.guide.peek() ? [...earlier, current] : [...earlier], FIRST_RETRY_MS);
  notify("Your stored work can be read again. Reload, and Undo reaches it.");
}

/** Tries again to read, each time twice as late. `standIn` is what the page opened with instead. */
function readLater(standIn: Float64Array, retryMs: number): void {
  setTimeout(async () => {
    const kept = await loadUnreadWork();
    if (kept.length > 0) recover(kept, standIn);
    if (hasUnreadWork()) readLater(standIn, 2 * retryMs);
  }, retryMs);
}

function restore(kept: readonly Kept[]): void {
  for (const [index, doc] of kept.entries()) {
    if (doc.isOwn) ownPoints.add(doc.points);
    if (index === 0) lab.doc.begin(doc);
    else lab.doc.open(doc);
  }
  earlier = kept.slice(0, -1);
  follow();
  if (!hasUnreadWork()) return;
  notify(
    "Your stored work could not be read just now. It is kept, and the page tries again.",
    "error",
  );
  readLater(lab.doc.current().points, FIRST_RETRY_MS);
}

/** Restores the kept work, at once unless it is large, and keeps every change from then on. */
export async function keepWork(): Promise<void> {
  const kept = loadWork();
  if (Array.isArray(kept)) return restore(kept);
  const opening = lab.doc.current();
  lab.doc.begin({ points: new Float64Array() });
  const found = await kept;
  restore(found.length > 0 ? found : [{ ...opening, isOwn: false }]);
}
