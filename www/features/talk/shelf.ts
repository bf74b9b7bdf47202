// The talk in hand, its undo steps, and the talks that this browser keeps. Each has a key of its
// own, so neither a new talk nor someone else's is ever written over one, read or unread.

import { batch, computed, signal } from "@preact/signals";
import { embedded } from "../../state/preferences.ts";
import { notify } from "../../ui/notice.ts";
import { decode, encode, TOO_LARGE } from "./code.ts";
import { isTalk, MOST, type Talk } from "./talk.ts";

const PREFIX = "mwt-lab:talk:1:";
const MOST_UNDO_STEPS = 200;
const LIMITS = `A talk ${TOO_LARGE}, ${MOST.pins} pins, and ${MOST.caption} characters to a caption.`;

/** `path` follows "#" in its address. A talk from a link gets an `id` once it is kept or changed. */
export type Held = { talk: Talk; path: string; id?: string };

export const NO_TALK: Held = { talk: { title: "", pins: [] }, path: "" };

export const held = signal(NO_TALK);
export const talk = computed((): Talk => held.value.talk);
/** The kept talks, the last changed first. */
export const shelf = signal<readonly Held[]>([]);
/** Why a reload would lose the talk in hand, or why the shelf is not whole. */
export const faults = { writing: signal(""), reading: signal("") };

const [past, future] = [signal<readonly Talk[]>([]), signal<readonly Talk[]>([])];
export const canUndo = computed((): boolean => past.value.length > 0);
export const canRedo = computed((): boolean => future.value.length > 0);

let writing: Promise<unknown> = Promise.resolve();
let lastField: string | undefined;

function keptAs(id: string, talk: Talk): Held {
  return { talk, id, path: `talk/kept-${id}` };
}

async function readKept(key: string): Promise<Held & { edited: number }> {
  const { edited, code } = JSON.parse(localStorage.getItem(key) ?? "");
  return { ...keptAs(key.slice(PREFIX.length), await decode("talk", code)), edited };
}

export async function readShelf(): Promise<void> {
  if (embedded.value) return;
  await writing;
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    const read = await Promise.all(keys.map((key) => readKept(key).catch(() => [])));
    shelf.value = read.flat().sort((a, b) => b.edited - a.edited);
    faults.reading.value =
      shelf.value.length < keys.length
        ? "A kept talk could not be read just now. It is left as it is, and tried again next time."
        : "";
  } catch {
    faults.reading.value = "This browser's storage cannot be read, so no kept talk is listed.";
  }
}

async function write(id: string, kept: Talk): Promise<void> {
  const record = JSON.stringify({ edited: Date.now(), code: await encode("talk", kept) });
  try {
    if (kept.pins.length > 0) localStorage.setItem(PREFIX + id, record);
    else localStorage.removeItem(PREFIX + id);
    faults.writing.value = "";
  } catch {
    const text =
      "This browser's storage is blocked or full, so a reload would lose this talk. Share it as a link or a file.";
    if (!faults.writing.value) notify(text, "error");
    faults.writing.value = text;
  }
}

/** Makes the talk one's own, as it stands or as `next`. */
export function keep(next = talk.value): void {
  const id = held.value.id ?? Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
  held.value = keptAs(id, next);
  const others = shelf.value.filter((other) => other.id !== id);
  shelf.value = next.pins.length > 0 ? [held.value, ...others] : others;
  if (!embedded.value) writing = writing.then(() => write(id, next));
}

export function hold(next: Held): void {
  batch(() => {
    held.value = next;
    past.value = [];
    future.value = [];
  });
  lastField = undefined;
}

/** Changes to one `field` in a row, as in typing, are one undo step. Says whether it fits. */
export function edit(changes: Partial<Talk>, field?: string): boolean {
  const next = { ...talk.value, ...changes };
  // What could not be read back is never written.
  const isReadable = next.pins.length === 0 || isTalk(next);
  if (!isReadable || new Blob([JSON.stringify(next)]).size > MOST.bytes) {
    notify(`This does not fit. ${LIMITS}`, "error");
    return false;
  }
  batch(() => {
    if (!field || field !== lastField)
      past.value = [...past.value, talk.value].slice(-MOST_UNDO_STEPS);
    future.value = [];
    keep(next);
  });
  lastField = field;
  return true;
}

export function travel(way: "undo" | "redo"): void {
  const [from, to] = way === "undo" ? [past, future] : [future, past];
  const next = from.value.at(-1);
  if (!next) return;
  lastField = undefined;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, talk.value];
    keep(next);
  });
}

/** From now on, another tab's changes to the talk in hand show here, and so are not written over. */
export function followOtherTabs(): void {
  addEventListener("storage", async ({ key }) => {
    if (key !== PREFIX + held.value.id) return;
    await readShelf();
    const changed = shelf.value.find(({ id }) => id === held.value.id);
    if (changed) hold(changed);
  });
}
