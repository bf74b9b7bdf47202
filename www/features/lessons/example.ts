// An example that a lesson or a talk opens over one's own work.

import { lab } from "../../lab/page.ts";
import type { Doc, Problem } from "../../state/document.ts";
import { EDIT } from "../../state/tools.ts";

/** The example that was opened last. While it is untouched, the next takes its undo step. */
let opened: Problem | undefined;

export function isOnShow(example: Problem | undefined): boolean {
  const parts = ["points", "settings", "moves"] as const;
  return parts.every((part) => lab.doc.problem.value[part] === example?.[part]);
}

export function openExample(doc: Doc): void {
  if (isOnShow(doc)) lab.doc.cursor.value = doc.step;
  else {
    lab.doc.open(doc, { amend: isOnShow(opened) });
    opened = doc;
  }
}

/** Brings back the work underneath, unless the example has been changed. */
export function leaveExample(): void {
  if (!isOnShow(opened)) return;
  lab.tools.take(EDIT);
  lab.doc.undo();
  opened = undefined;
}
