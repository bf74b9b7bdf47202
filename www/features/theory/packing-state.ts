import { computed, type Signal, signal } from "@preact/signals";
import type { LengthRange, Packing } from "../../base/types.ts";
import { type Answer, answerTo } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { Part } from "../../lab/part.ts";
import { type Sorted, sortEdges } from "../../picture/packing.ts";

/** The flow network has an arc for each crossing, and those grow as the fourth power of this. */
export const MOST_POINTS_TO_PACK = 100;

export type Relaxation = Packing & Sorted & { range: LengthRange };

type PackingProblem = { points: Float64Array; limit: number | undefined; range: LengthRange };

/** The vertex packing relaxation of a lab's points, under the U that is asked for. */
export class PackingState extends Part {
  readonly #remote = this.worker();
  readonly #latest = signal<Answer<Relaxation> & { to?: PackingProblem }>({});
  #isWorking = false;

  readonly isPackable = computed((): boolean => {
    const { shapes, pointCount } = this.lab.doc;
    return !shapes.value && pointCount.value <= MOST_POINTS_TO_PACK;
  });

  /** The U that was asked for; unset, it is above every length. It outlasts edits, but not the set. */
  readonly limit = computed((): Signal<number | undefined> => {
    void this.lab.doc.sceneChanges.value;
    return signal();
  });

  readonly #range = answerTo((): Promise<LengthRange> | undefined =>
    this.isPackable.value ? call("lengthRange", this.lab.doc.points.value) : undefined,
  );

  readonly #question = computed((): PackingProblem | undefined => {
    const range = this.#range.value.value;
    return range && { points: this.lab.doc.points.value, limit: this.limit.value.value, range };
  });

  /** The last answer about these points. It stays on show until the one for a new U is ready. */
  readonly relaxation = computed((): Answer<Relaxation> => {
    const [{ error }, latest] = [this.#range.value, this.#latest.value];
    if (error) return { error };
    return latest.to?.points === this.lab.doc.points.value ? latest : {};
  });

  readonly isBehind = computed((): boolean => this.#latest.value.to !== this.#question.value);

  chooseLimit(limit: number | undefined): void {
    this.limit.peek().value = limit;
  }

  /** Answers the newest question, and skips those that a moving slider has left behind. Call it in an effect. */
  async keepUp(): Promise<void> {
    let next = this.#question.value;
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (next && next !== this.#latest.peek().to) {
      this.#latest.value = { ...(await this.#ask(next)), to: next };
      next = this.#question.peek();
    }
    this.#isWorking = false;
  }

  async #ask({ points, limit, range }: PackingProblem): Promise<Answer<Relaxation>> {
    try {
      const packing = (await this.#remote.call("invoke", "packing", [points, limit])) as Packing;
      return { value: { ...packing, ...sortEdges(packing, points), range } };
    } catch (error) {
      return { error: (error as Error).message };
    }
  }
}
