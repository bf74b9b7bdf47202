import type { Recipe } from "../base/types.ts";
import type { Remote } from "../client/remote.ts";
import type { Cursor } from "../state/document.ts";
import { frameAt, reaches } from "./cursor.ts";
import { type Frame, Timeline } from "./timeline.ts";

const SLICE = { steps: 100, milliseconds: 20 };

/**
 * The one step that the cursor names, by the shortest way: no step beyond it is taken, and the
 * end comes from the fast method, whose optimum is as light as any other's.
 */
export async function glimpse(
  remote: Remote,
  recipe: Recipe,
  cursor: Cursor,
  signal: AbortSignal,
): Promise<Frame | undefined> {
  const options = { method: "fast", length_limit: recipe.options.length_limit } as const;
  const run = new Timeline(
    cursor === "end" ? { ...recipe, options, moves: [], isGlimpse: true } : recipe,
  );
  await remote.interrupt();
  signal.throwIfAborted();
  await remote.call("start", run.recipe);
  while (!reaches(run, cursor)) {
    signal.throwIfAborted();
    const { steps } = await remote.call("advance", { ...SLICE, untilRound: cursor !== "end" });
    for (const step of steps) run.add(step);
  }
  return frameAt(run, cursor);
}
