// While points are dragged, the whole run would be too slow to follow. A preview is one step of it.

import type { Recipe } from "../base/types.ts";
import type { Remote } from "../client/remote.ts";
import type { Cursor, OpenDocument } from "../state/document.ts";
import { frameAt, reaches } from "./cursor.ts";
import type { RunState } from "./run.ts";
import { type Frame, Timeline } from "./timeline.ts";

const SLICE = { steps: 100, milliseconds: 20 };
/** A preview is given up after this long. */
const LONGEST_PREVIEW_MS = 1000;
/** After this long without an edit, the hand is taken to rest. */
const REST_MS = 150;

/**
 * The one step that the cursor names, by the shortest way: no step beyond it is taken, and the
 * end comes from the fast method, whose optimum is as light as any other's.
 */
async function stepAt(
  remote: Remote,
  recipe: Recipe,
  cursor: Cursor,
  signal: AbortSignal,
): Promise<Frame | undefined> {
  const options = { method: "fast", length_limit: recipe.options.length_limit } as const;
  const run = new Timeline(
    cursor === "end" ? { ...recipe, options, moves: [], isPreview: true } : recipe,
  );
  await remote.interrupt();
  signal.throwIfAborted();
  const slice = { ...SLICE, untilRound: cursor !== "end" };
  // Sent together, so that the worker does not wait for a page that is busy drawing.
  let [, steps] = await Promise.all([
    remote.call("start", run.recipe),
    remote.call("advance", slice),
  ]);
  for (;;) {
    for (const step of steps) run.add(step);
    if (reaches(run, cursor)) break;
    signal.throwIfAborted();
    steps = await remote.call("advance", slice);
  }
  return frameAt(run, cursor);
}

type Listener = { onRest(): void; onFailure(): void };

/** Keeps the run's stand-in up with the edits. */
export class Previews {
  readonly #remote: Remote;
  readonly #doc: OpenDocument;
  readonly #run: RunState;
  readonly #listener: Listener;
  #underWay: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(remote: Remote, doc: OpenDocument, run: RunState, listener: Listener) {
    this.#remote = remote;
    this.#doc = doc;
    this.#run = run;
    this.#listener = listener;
  }

  /** Previews the newest points, and skips those that a drag has left behind meanwhile. */
  async catchUp(): Promise<void> {
    if (this.#underWay) return;
    this.#underWay = new AbortController();
    const { signal } = this.#underWay;
    const { recipe, cursor } = this.#doc;
    do {
      this.#callLater(this.#listener.onFailure, LONGEST_PREVIEW_MS);
      // The whole run will meet the same fault, and name it.
      const found = await stepAt(this.#remote, recipe.peek(), cursor.peek(), signal).catch(
        () => undefined,
      );
      if (signal.aborted) return;
      if (!found) return this.#listener.onFailure();
      this.#run.standIn.value = found;
    } while (this.#run.isStale.peek() && !signal.aborted);
    if (signal.aborted) return;
    this.#underWay = undefined;
    this.#callLater(this.#listener.onRest, REST_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#underWay?.abort();
    this.#underWay = undefined;
  }

  #callLater(action: () => void, milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }
}
