import { effect, type ReadonlySignal, untracked } from "@preact/signals";

/** Effects and listeners that end together. */
export class Lifetime {
  readonly #controller = new AbortController();
  /** For `addEventListener`. */
  readonly signal = this.#controller.signal;

  /** Runs now, and again whenever a signal that it read has changed. */
  effect(action: Parameters<typeof effect>[0]): void {
    this.atEnd(effect(action));
  }

  /** Runs now, and again whenever that one signal has changed. */
  watch<Value>(source: ReadonlySignal<Value>, action: (value: Value) => void): void {
    this.atEnd(source.subscribe(action));
  }

  /** After the end it runs at once, so that a latecomer leaves nothing behind. */
  atEnd(cleanUp: () => void): void {
    if (this.signal.aborted) cleanUp();
    else this.signal.addEventListener("abort", () => untracked(cleanUp));
  }

  end(): void {
    this.#controller.abort();
  }
}
