import type { PricedProgram, Recipe, Shadow } from "../../base/types.ts";
import { Cancelled, type Remote } from "../../client/remote.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Slicer } from "./slice.ts";

/** The run's own worker has usually gone on ahead, so another replays it up to a round. */
export class Replayer {
  #standing: { recipe: Recipe; index: number } | undefined;
  #wanted: Frame | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(readonly remote: Remote) {}

  /** Asks the solver as it stood at a round. Questions about rounds that were left are skipped. */
  #askAt<Answer>(round: Frame, ask: (solver: Remote) => Promise<Answer>): Promise<Answer> {
    const [{ remote }, { recipe, index }] = [this, round];
    if (remote.busy && this.#wanted?.recipe !== recipe) remote.terminate();
    this.#wanted = round;
    const answer = this.#queue.then(async () => {
      if (this.#wanted !== round) throw new Cancelled("Cancelled.");
      const isBehind = this.#standing?.recipe === recipe && this.#standing.index <= index;
      this.#standing = undefined;
      await (isBehind ? remote.call("reach", index) : remote.call("start", recipe, index));
      this.#standing = { recipe, index };
      return ask(remote);
    });
    this.#queue = answer.catch(() => {
      if (this.#wanted === round) this.#standing = undefined;
    });
    return answer;
  }

  priceProgram(round: Frame): Promise<PricedProgram> {
    return this.#askAt(round, (solver) => solver.call("pricedProgram"));
  }

  castShadow(round: Frame, { face, edges, lines }: Slicer): Promise<Shadow> {
    const pairs = Uint32Array.from(edges.flat());
    return this.#askAt(round, (solver) => solver.call("shadow", face, pairs, lines[0] ?? 0));
  }
}
