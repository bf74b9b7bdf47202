import { computed, type Signal, signal } from "@preact/signals";
import type { Cut, CutFamily, Edge, ProposedCut, Verdict } from "../../base/types.ts";
import { answerTo } from "../../client/answer.ts";
import { Part } from "../../lab/part.ts";
import { type Frame, isFolded, meetsBest } from "../../run/timeline.ts";

/** What the learner has picked at one round. */
type Picked = {
  ticked: Signal<readonly Cut[]>;
  points: Signal<readonly number[]>;
  edges: Signal<readonly Edge[]>;
  remark: Signal<string>;
};

export type WayName = "choose" | "propose" | "branch" | "rank" | "lift";

/** A move takes the place of what a round finds. */
export function takesMove(frame: Frame): boolean {
  return frame.step.type === "round" && !frame.bite && !isFolded(frame);
}

/** What the learner is doing at the round on show, and what the solver says to it. */
export class Advisor extends Part {
  /** The run's own worker has usually gone on ahead, so another replays it up to the round. */
  readonly #remote = this.worker();
  readonly chosenWay = signal<WayName | undefined>(undefined);
  /** A lesson narrows the choice to the families that it has introduced. */
  readonly offeredFamilies = signal<readonly CutFamily[] | undefined>(undefined);

  /** The step on show, if the learner can move there. */
  readonly round = computed((): Frame | undefined => {
    const { frame, rushing, isStale } = this.lab.run;
    const shown = rushing.value || isStale.value ? undefined : frame.value;
    return shown && takesMove(shown) ? shown : undefined;
  });

  /** Whether some face is neither solved nor given a cut in this round. */
  readonly isStall = computed((): boolean => {
    const step = this.round.value?.round;
    return !!step?.nodes.some(
      (node) =>
        node.fractional > 0 &&
        !meetsBest(node, step) &&
        !step.cuts.some((cut) => cut.face === node.face),
    );
  });

  readonly way = computed(
    (): WayName => this.chosenWay.value ?? (this.isStall.value ? "branch" : "choose"),
  );

  /** Each round starts with nothing picked. */
  readonly picked = computed((): Picked => {
    void this.round.value;
    return { ticked: signal([]), points: signal([]), edges: signal([]), remark: signal("") };
  });

  readonly #replayed = computed((): Promise<void> | undefined => {
    const round = this.round.value;
    if (this.#remote.busy) this.#remote.terminate();
    return round && this.#remote.call("start", round.recipe, round.index);
  });

  readonly violatedCuts = answerTo((): Promise<Cut[]> | undefined =>
    this.#replayed.value?.then(() => this.#remote.call("violatedCuts")),
  );

  readonly offeredCuts = computed((): readonly Cut[] | undefined => {
    const families = this.offeredFamilies.value;
    return this.violatedCuts.value.value
      ?.filter(({ kind }) => kind === "crossing" || !families || families.includes(kind))
      .filter(({ kind }) => this.way.value !== "rank" || kind === "rank");
  });

  /** Two points are not a polygon yet, so they leave the edges to speak. */
  readonly #proposal = computed((): ProposedCut | undefined => {
    const [points, edges] = [
      [...this.picked.value.points.value],
      [...this.picked.value.edges.value],
    ];
    if (this.way.value === "rank") return edges.length > 0 ? { edges, kind: "rank" } : undefined;
    if (points.length > 2) return { points };
    return points.length === 0 && edges.length > 0 ? { edges } : undefined;
  });

  readonly verdict = answerTo((): Promise<Verdict> | undefined => {
    const proposed = this.#proposal.value;
    return proposed && this.#replayed.value?.then(() => this.#remote.call("judge", proposed));
  });
}
