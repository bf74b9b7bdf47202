import type { Cursor } from "../state/document.ts";
import type { Frame, Snapshot } from "./timeline.ts";

/** The cursor that names this very stop. */
export function cursorOf({ index, bite }: Frame): Cursor {
  return bite ? { applied: index } : index;
}

/** The step that the cursor names, or the nearest that exists so far. */
export function frameAt(run: Snapshot, cursor: Cursor): Frame | undefined {
  const { frames, stops, firstRound, last } = run;
  if (cursor === "end") return last;
  if (typeof cursor === "number") return frames[cursor] ?? last;
  if (cursor === "first-round") return firstRound === undefined ? last : frames[firstRound];
  if ("stop" in cursor) return stops[cursor.stop] ?? stops.at(-1);
  if ("applied" in cursor) return frames[cursor.applied]?.applied ?? frameAt(run, cursor.applied);
  const found = frames.findLast(({ step }) => step.type === "round" && step.round <= cursor.round);
  return (cursor.isApplied && found?.applied) || (found ?? frameAt(run, "first-round"));
}

/** Whether more steps would leave the cursor where it is. */
export function reaches(run: Snapshot, cursor: Cursor): boolean {
  if (run.done || cursor === "end") return run.done;
  if (typeof cursor === "number") return cursor < run.frames.length;
  if (cursor === "first-round") return run.firstRound !== undefined;
  if ("stop" in cursor) return cursor.stop < run.stops.length;
  if ("applied" in cursor) return reaches(run, cursor.applied);
  return run.full || (run.last?.round?.round ?? 0) >= cursor.round;
}
