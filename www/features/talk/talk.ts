// What a talk and a hand-in are made of. Both are stored as this JSON, so a change needs a new
// version in code.ts.

import * as v from "valibot";
import { EdgeSchema, IndexSchema, MoveSchema, SettingsSchema } from "../../state/schemas.ts";

export const MOST = {
  pins: 100,
  title: 80,
  caption: 600,
  points: 10_000,
  moves: 5000,
  bytes: 1_000_000,
};

const Title = v.pipe(v.string(), v.maxLength(MOST.title));
const Finite = v.pipe(v.number(), v.finite());
const Size = v.pipe(Finite, v.gtValue(0));

/** `limit` is the most nodes of a tree, or the weight to beat. */
const TaskSchema = v.pipe(
  v.object({ kind: v.picklist(["violated", "cut", "branch", "lighter"]), limit: v.optional(Size) }),
  v.check(({ kind, limit }) => !!limit || kind === "violated" || kind === "cut"),
);

const PinSchema = v.object({
  /** The code of a link: the points, shapes, settings, moves and step. */
  work: v.string(),
  /** The step's own title when it was pinned, for lists. */
  label: v.string(),
  /** Either is empty where the step's own words are kept. */
  title: Title,
  caption: v.pipe(v.string(), v.maxLength(MOST.caption)),
  /** The part of the plane in view, in the points' own units. Without it, all points are. */
  view: v.optional(v.object({ centre: v.tuple([Finite, Finite]), size: v.tuple([Size, Size]) })),
  /** The cut in front, with its edges as a, b, a, b, … */
  cut: v.optional(
    v.object({ kind: Title, edges: v.array(IndexSchema), isFocused: v.optional(v.boolean()) }),
  ),
  /** The view under the step's words. */
  side: v.optional(v.picklist(["tree", "crossings"])),
  /** At most one of these three is open. */
  lp: v.optional(
    v.object({
      tab: v.picklist(["rows", "bound", "shadow"]),
      face: v.optional(IndexSchema),
      edge: v.optional(EdgeSchema),
      slice: v.optional(v.array(IndexSchema)),
    }),
  ),
  tree: v.optional(v.boolean()),
  race: v.optional(v.object({ sides: v.strictTuple([SettingsSchema, SettingsSchema]) })),
  task: v.optional(TaskSchema),
});

export const TalkSchema = v.object({
  title: Title,
  pins: v.pipe(v.array(PinSchema), v.minLength(1), v.maxLength(MOST.pins)),
});

/** A student's moves at a pin's task. It holds no verdict: that comes from replaying them. */
export const HandInSchema = v.object({
  title: Title,
  pin: v.object({ ...PinSchema.entries, task: TaskSchema }),
  /** The index of the task's round in the student's run. In version 1 it is the pin's. */
  from: v.optional(IndexSchema),
  moves: v.pipe(v.array(MoveSchema), v.maxLength(MOST.moves)),
  flips: v.pipe(v.array(EdgeSchema), v.maxLength(MOST.moves)),
});

export type Task = v.InferOutput<typeof TaskSchema>;
export type Pin = v.InferOutput<typeof PinSchema>;
export type Talk = v.InferOutput<typeof TalkSchema>;
export type HandIn = v.InferOutput<typeof HandInSchema>;

export function titleOf({ title }: { title: string }): string {
  return title.trim() || "Untitled talk";
}
