import type { Cursor } from "../state/document.ts";
import type { Frame, Snapshot } from "./timeline.ts";

/** The step that the cursor names, or the nearest that exists so far. */
export function frameAt({ frames, firstRound, last }: Snapshot, cursor: Cursor): Frame | undefined {
  if (cursor === "end") return last;
  if (typeof cursor === "number") return frames[cursor] ?? last;
  if (firstRound === undefined) return last;
  if (cursor === "first-round") return frames[firstRound];
  const found = frames.findLast(({ step }) => step.type === "round" && step.round <= cursor.round);
  return found ?? frames[firstRound];
}

/** Whether more steps would leave the cursor where it is. */
export function reaches(run: Snapshot, cursor: Cursor): boolean {
  if (run.done || cursor === "end") return run.done;
  if (typeof cursor === "number") return cursor < run.frames.length;
  if (cursor === "first-round") return run.firstRound !== undefined;
  return run.full || (run.last?.round?.round ?? 0) >= cursor.round;
}
