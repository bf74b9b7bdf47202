import { signal } from "@preact/signals";
import * as v from "valibot";
import type { Lab } from "../../lab/lab.ts";
import type { StorageArea } from "../../state/host.ts";

const KEY = "mwt-lab:lessons:1";

/** Which lessons are finished. Every tab shares one list, so each change starts from what is stored. */
export class Progress {
  readonly #area: StorageArea | undefined;
  readonly finished = signal<readonly string[]>([]);

  constructor({ host: { storage } }: Lab) {
    this.#area = storage?.shared;
    this.finished.value = this.#stored();
    storage?.watch((key) => {
      if (key === KEY) this.finished.value = this.#stored();
    });
  }

  markFinished(name: string): void {
    const known = this.finished.peek();
    if (!known.includes(name)) this.#store([...new Set([...this.#stored(), ...known, name])]);
  }

  forget(): void {
    this.#store([]);
  }

  /** Rubbish counts as an empty list. */
  #stored(): readonly string[] {
    try {
      const record = this.#area?.read(KEY);
      const isList = v.is(v.object({ finished: v.array(v.unknown()) }), record);
      return isList ? record.finished.filter((name) => typeof name === "string") : [];
    } catch {
      return this.finished.peek();
    }
  }

  /** Where storage is blocked or full, the list lasts as long as the page. */
  #store(finished: readonly string[]): void {
    this.finished.value = finished;
    this.#area?.write(KEY, { finished });
  }
}
