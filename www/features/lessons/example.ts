// An example that a lesson or a talk opens over one's own work.

import { Part } from "../../lab/part.ts";
import type { Doc, Problem } from "../../state/document.ts";
import { EDIT } from "../../state/tools.ts";

export class Examples extends Part {
  /** The example that was opened last. While it is untouched, the next takes its undo step. */
  #opened: Problem | undefined;

  isOnShow(example: Problem | undefined): boolean {
    const parts = ["points", "settings", "moves"] as const;
    return parts.every((part) => this.lab.doc.problem.value[part] === example?.[part]);
  }

  open(doc: Doc): void {
    if (this.isOnShow(doc)) this.lab.doc.cursor.value = doc.step;
    else {
      this.lab.doc.open(doc, { amend: this.isOnShow(this.#opened) });
      this.#opened = doc;
    }
  }

  /** Brings back the work underneath, unless the example has been changed. */
  leave(): void {
    if (!this.isOnShow(this.#opened)) return;
    this.lab.tools.take(EDIT);
    this.lab.doc.undo();
    this.#opened = undefined;
  }
}
