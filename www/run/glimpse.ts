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
  const slice = { ...SLICE, untilRound: cursor !== "end" };
  // Sent together, so that the worker does not wait for a page that is busy drawing.
  let [, { steps }] = await Promise.all([
    remote.call("start", run.recipe),
    remote.call("advance", slice),
  ]);
  for (;;) {
    for (const step of steps) run.add(step);
    if (reaches(run, cursor)) break;
    signal.throwIfAborted();
    ({ steps } = await remote.call("advance", slice));
  }
  return frameAt(run, cursor);
}
