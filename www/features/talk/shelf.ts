import { batch, computed, signal } from "@preact/signals";
import * as v from "valibot";
import { Part } from "../../lab/part.ts";
import { notify } from "../../ui/notice.ts";
import { decode, encode, TOO_LARGE } from "./code.ts";
import { MOST, type Talk, TalkSchema } from "./talk.ts";

const PREFIX = "mwt-lab:talk:1:";
const MOST_UNDO_STEPS = 200;
const LIMITS = `A talk ${TOO_LARGE}, ${MOST.pins} pins, and ${MOST.caption} characters to a caption.`;
const RecordSchema = v.object({ edited: v.number(), code: v.string() });

/** `path` follows "#" in its address. A talk from a link gets an `id` once it is kept or changed. */
export type Held = { talk: Talk; path: string; id?: string };

export const NO_TALK: Held = { talk: { title: "", pins: [] }, path: "" };

function keptAs(id: string, talk: Talk): Held {
  return { talk, id, path: `talk/kept-${id}` };
}

/**
 * The talk in hand, its undo steps, and the talks that this browser keeps. Each has a key of its
 * own, so neither a new talk nor someone else's is ever written over one, read or unread.
 */
export class Shelf extends Part {
  readonly #area = this.lab.host.storage?.shared;
  readonly #past = signal<readonly Talk[]>([]);
  readonly #future = signal<readonly Talk[]>([]);
  #writing: Promise<unknown> = Promise.resolve();
  #lastField: string | undefined;

  readonly held = signal(NO_TALK);
  readonly talk = computed((): Talk => this.held.value.talk);
  /** The last changed comes first. */
  readonly kept = signal<readonly Held[]>([]);
  /** Why a reload would lose the talk in hand, and why not all kept talks are listed. */
  readonly writeFault = signal("");
  readonly readFault = signal("");
  readonly canUndo = computed((): boolean => this.#past.value.length > 0);
  readonly canRedo = computed((): boolean => this.#future.value.length > 0);

  async read(): Promise<void> {
    await this.#writing;
    const keys = this.#area?.keys().filter((key) => key.startsWith(PREFIX)) ?? [];
    const read = await Promise.all(keys.map((key) => this.#readKept(key).catch(() => [])));
    this.kept.value = read.flat().sort((a, b) => b.edited - a.edited);
    this.readFault.value =
      this.kept.value.length < keys.length
        ? "A kept talk could not be read just now. It is left as it is, and tried again next time."
        : "";
  }

  /** Makes the talk one's own, as it stands or as `next`. */
  keep(next = this.talk.value): void {
    const id =
      this.held.value.id ?? Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
    this.held.value = keptAs(id, next);
    const others = this.kept.value.filter((other) => other.id !== id);
    this.kept.value = next.pins.length > 0 ? [this.held.value, ...others] : others;
    this.#writing = this.#writing.then(() => this.#write(PREFIX + id, next));
  }

  hold(next: Held): void {
    batch(() => {
      this.held.value = next;
      this.#past.value = [];
      this.#future.value = [];
    });
    this.#lastField = undefined;
  }

  /** Changes to one `field` in a row, as in typing, are one undo step. Says whether it fits. */
  edit(changes: Partial<Talk>, field?: string): boolean {
    const next = { ...this.talk.value, ...changes };
    // What could not be read back is never written.
    const isReadable = next.pins.length === 0 || v.is(TalkSchema, next);
    if (!isReadable || new Blob([JSON.stringify(next)]).size > MOST.bytes) {
      notify(`This does not fit. ${LIMITS}`, "error");
      return false;
    }
    batch(() => {
      if (!field || field !== this.#lastField)
        this.#past.value = [...this.#past.value, this.talk.value].slice(-MOST_UNDO_STEPS);
      this.#future.value = [];
      this.keep(next);
    });
    this.#lastField = field;
    return true;
  }

  travel(way: "undo" | "redo"): void {
    const [from, to] = way === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const next = from.value.at(-1);
    if (!next) return;
    this.#lastField = undefined;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, this.talk.value];
      this.keep(next);
    });
  }

  /** From now on, another tab's changes to the talk in hand show here, and so are not written over. */
  followOtherTabs(): void {
    this.lab.host.storage?.watch(async (key) => {
      if (key !== PREFIX + this.held.value.id) return;
      await this.read();
      const changed = this.kept.value.find(({ id }) => id === this.held.value.id);
      if (changed) this.hold(changed);
    });
  }

  async #readKept(key: string): Promise<Held & { edited: number }> {
    const { edited, code } = v.parse(RecordSchema, this.#area?.read(key));
    return { ...keptAs(key.slice(PREFIX.length), await decode("talk", code)), edited };
  }

  async #write(key: string, talk: Talk): Promise<void> {
    if (!this.#area) return;
    if (talk.pins.length === 0) return this.#area.remove(key);
    const fault = this.#area.write(key, { edited: Date.now(), code: await encode("talk", talk) })
      ? ""
      : "This browser's storage is blocked or full, so a reload would lose this talk. Share it as a link or a file.";
    if (fault && !this.writeFault.value) notify(fault, "error");
    this.writeFault.value = fault;
  }
}
