import { computed, type Signal, signal } from "@preact/signals";
import type { LengthRange, Packing } from "../../base/types.ts";
import { type Answer, answerTo } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { Remote } from "../../client/remote.ts";
import { lab } from "../../lab/page.ts";
import { type Sorted, sortEdges } from "../../picture/packing.ts";

/** The flow network has an arc for each crossing, and those grow as the fourth power of this. */
export const MOST_POINTS_TO_PACK = 100;

export type Relaxation = Packing & Sorted & { range: LengthRange };

export const isPackable = computed(
  (): boolean => !lab.doc.shapes.value && lab.doc.pointCount.value <= MOST_POINTS_TO_PACK,
);

/** The U that was asked for; unset, it is above every length. It outlasts edits, but not the set. */
export const limitChoice = computed((): Signal<number | undefined> => {
  void lab.doc.sceneChanges.value;
  return signal();
});

export const chosenLimit = computed((): number | undefined => limitChoice.value.value);

export function chooseLimit(limit: number | undefined): void {
  limitChoice.peek().value = limit;
}

const range = answerTo((): Promise<LengthRange> | undefined =>
  isPackable.value ? call("lengthRange", lab.doc.points.value) : undefined,
);

type PackingProblem = { points: Float64Array; limit: number | undefined; range: LengthRange };

const question = computed((): PackingProblem | undefined => {
  const known = range.value.value;
  return known && { points: lab.doc.points.value, limit: chosenLimit.value, range: known };
});

const remote = new Remote();
const latest = signal<Answer<Relaxation> & { to?: PackingProblem }>({});
let working = false;

async function ask({ points, limit, range }: PackingProblem): Promise<Answer<Relaxation>> {
  try {
    const packing = (await remote.call("invoke", "packing", [points, limit])) as Packing;
    return { value: { ...packing, ...sortEdges(packing, points), range } };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** Answers the newest question, and skips those that a moving slider has left behind. Call it in an effect. */
export async function keepUp(): Promise<void> {
  let next = question.value;
  if (working) return;
  working = true;
  while (next && next !== latest.peek().to) {
    latest.value = { ...(await ask(next)), to: next };
    next = question.peek();
  }
  working = false;
}

/** The last answer about these points. It stays on show until the one for a new U is ready. */
export const relaxation = computed((): Answer<Relaxation> => {
  if (range.value.error) return { error: range.value.error };
  return latest.value.to?.points === lab.doc.points.value ? latest.value : {};
});

export const isBehind = computed((): boolean => latest.value.to !== question.value);
