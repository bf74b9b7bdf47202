// A student's moves, handed in as a link and replayed.

import { signal } from "@preact/signals";
import { until } from "../../client/answer.ts";
import { lab } from "../../lab/page.ts";
import type { Cursor, Doc } from "../../state/document.ts";
import { Beat } from "../compare/index.ts";
import { Examples, type TaskProgress } from "../lessons/index.ts";
import { withoutKeeping } from "../share/index.ts";
import { encode } from "./code.ts";
import { hasArrived } from "./pinning.ts";
import { begin, place, showPin } from "./player.ts";
import { hold, readShelf, talk } from "./shelf.ts";
import type { HandIn, Pin } from "./talk.ts";
import { progressAt } from "./tasks.ts";

/** What came of the replay. It stands, whatever is done on the page afterwards. */
export const verdict = signal<(TaskProgress & { made: number }) | undefined>(undefined);

export function handIn(pin: Pin, start: Doc): Promise<string> {
  const flips = pin.task?.kind === "lighter" ? lab.part(Beat).flipsMade() : [];
  const moves = lab.doc.problem.value.moves.slice(start.moves.length);
  return encode("hand-in", { title: talk.value.title, pin, moves, flips });
}

export async function checkHandIn(
  { title, pin, moves, flips }: HandIn,
  path: string,
): Promise<void> {
  verdict.value = undefined;
  hold({ talk: { title, pins: [pin] }, path });
  begin("checking");
  await readShelf();
  const start = (await showPin(0)) && place.value?.shown?.doc;
  if (!start || !pin.task) return;
  const at = place.value;
  const firstMove = moves.length > 0 ? moves[0].step + 1 : start.step;
  const needsEnd = pin.task.kind === "cut" || pin.task.kind === "branch";
  const step: Cursor = needsEnd ? "end" : firstMove;
  const doc = { ...start, moves: [...start.moves, ...moves], step };
  withoutKeeping(() => lab.part(Examples).open(doc));
  const flipped = pin.task.kind === "lighter" ? await lab.part(Beat).replayFlips(flips) : 0;
  const isLeft = (): boolean => place.value !== at || !lab.part(Examples).isOnShow(doc);
  await until(() => isLeft() || (hasArrived() && lab.doc.cursor.value === doc.step));
  if (isLeft()) return;
  verdict.value = { ...progressAt(pin.task, start), made: flipped + moves.length };
  lab.doc.cursor.value = firstMove;
}
