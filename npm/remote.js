// A run in another thread. Each has a thread to itself, so that ending that ends no other run.

import { startThread } from "./thread.js";

/** Past this many runs at once, they share. */
const MOST_THREADS = 8;

/** @type {Set<Lane>} */
const lanes = new Set();
let runsMade = 0;

/** A thread and the runs in it. */
class Lane {
  /** @type {Map<number, RemoteRun>} */
  runs = new Map();
  thread = startThread({
    onReply: (reply) => this.runs.get(reply.id)?.receive(reply),
    onError: (cause) => {
      lanes.delete(this);
      const error = new Error("the solver crashed, perhaps for lack of memory", { cause });
      for (const [id, run] of this.runs) run.receive({ id, error });
    },
  });

  /** @returns {Lane} The one with the fewest runs, or a new one. */
  static choose() {
    const [least] = [...lanes].sort((a, b) => a.runs.size - b.runs.size);
    if (least && (least.runs.size === 0 || lanes.size >= MOST_THREADS)) return least;
    const lane = new Lane();
    lanes.add(lane);
    return lane;
  }

  /** Node stays alive only for a call under way. One thread with no runs is kept for the next. */
  async tidy() {
    const thread = await this.thread;
    if ([...this.runs.values()].some(({ pending }) => pending)) return thread.ref?.();
    thread.unref?.();
    if (this.runs.size > 0) return;
    if ([...lanes].some((other) => other !== this && other.runs.size === 0)) lanes.delete(this);
    if (!lanes.has(this)) thread.terminate?.();
  }
}

export class RemoteRun {
  /** @type {{ resolve: (value: any) => void, reject: (error: unknown) => void } | undefined} */
  pending;
  #id = runsMade++;
  #lane = Lane.choose();
  #onProgress;

  /** @param {import("./index.d.ts").Options["onProgress"]} onProgress */
  constructor(onProgress) {
    this.#onProgress = onProgress;
    this.#lane.runs.set(this.#id, this);
  }

  /** @type {import("./callbacks.js").CallRun} */
  call = (method, ...args) =>
    new Promise((resolve, reject) => {
      if (!this.#lane.runs.has(this.#id)) throw new Error("the run has ended");
      this.pending = { resolve, reject };
      this.#send(method, args).catch(reject);
    });

  /** @param {import("./host.js").Reply} reply */
  receive({ value, error, progress }) {
    const { pending } = this;
    try {
      if (progress) return this.#onProgress?.(progress);
    } catch (thrown) {
      return pending?.reject(thrown);
    }
    this.pending = undefined;
    if (error) pending?.reject(error);
    else pending?.resolve(value);
    void this.#lane.tidy();
  }

  /** A thread that is inside a call hears nothing, so it is ended once no other run needs it. */
  close() {
    if (this.pending) lanes.delete(this.#lane);
    this.#lane.runs.delete(this.#id);
    // A thread that never started has told its callers why already.
    this.#send("free", []).catch(() => undefined);
  }

  /** @type {(method: string, args: unknown[]) => Promise<void>} */
  async #send(method, args) {
    (await this.#lane.thread).postMessage({ id: this.#id, method, args });
    await this.#lane.tidy();
  }
}
