import { computed, type Signal, signal } from "@preact/signals";
import { precisionFor } from "../../base/precision.ts";
import type { Edge, PricedRow, Spot } from "../../base/types.ts";
import { edgeKey } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import { Part } from "../../lab/part.ts";
import { faceIn, type OpenEdge, placesOf } from "./program.ts";
import { Replayer } from "./replay.ts";
import { type PricedRound, roundAt, type Slicer, slicesOf } from "./slice.ts";

export type Tab = "rows" | "bound" | "shadow";

/** Something in the pane that the canvas can light up. */
export type Highlight = { rows: readonly PricedRow[] } | { columns: readonly number[] };

type Focus = {
  pointed: Signal<Highlight | undefined>;
  /** The column of a triangle that is pointed at within a row. */
  triangle: Signal<number | undefined>;
  opened: Signal<PricedRow | number | undefined>;
};

/** The LP of the round on show, and what the learner looks at in it. */
export class LpPane extends Part {
  #previous: PricedRound | undefined;
  readonly replayer = new Replayer(this.worker());
  readonly tab = signal<Tab>("rows");
  readonly isWide = signal(false);
  readonly isCloseUp = signal(false);
  readonly pickedSlice = signal<Slicer | undefined>(undefined);

  readonly round = computed(() => {
    const { frame, isStale, rushing } = this.lab.run;
    return isStale.value || rushing.value ? undefined : roundAt(frame.value);
  });

  readonly answer = answerTo((): Promise<PricedRound> | undefined => {
    const round = this.round.value;
    return round && this.replayer.priceProgram(round).then((program) => ({ round, program }));
  });

  /** The round in the pane. The one before stays until the next has come, so that nothing flashes. */
  readonly shown = computed((): PricedRound | undefined => {
    const { value, error } = this.answer.value;
    const isSameRun = !error && this.#previous?.round.recipe === this.round.value?.recipe;
    this.#previous = value ?? (isSameRun ? this.#previous : undefined);
    return this.#previous;
  });

  readonly precision = computed(() => precisionFor(this.shown.value?.program.bound ?? 1));
  readonly #places = computed(() => this.shown.value && placesOf(this.shown.value.program));

  /** What the learner has picked. It lasts from round to round, but not to other points. */
  readonly picked = computed(() => {
    void this.lab.doc.points.value;
    return { face: signal<number | undefined>(), edge: signal<Edge | undefined>() };
  });

  readonly face = computed(
    () => this.shown.value && faceIn(this.shown.value.program, this.picked.value.face.value),
  );

  /** What is pointed at in the pane, and the row or column whose details are open. */
  readonly focus = computed((): Focus => {
    void [this.face.value, this.tab.value];
    return { pointed: signal(undefined), triangle: signal(undefined), opened: signal(undefined) };
  });

  /** The edge whose rows and variables are lit in the pane. */
  readonly litEdge = computed(
    () => this.lab.focus.pointedEdge.value ?? this.picked.value.edge.value,
  );

  readonly slices = computed((): Slicer[] => {
    const [priced, { frame, timeline }] = [this.answer.value.value, this.lab.run];
    return priced && frame.value ? slicesOf(priced, frame.value.step, timeline.peek().frames) : [];
  });

  /** The slice that was picked, if it is one of this step's, and else the first. */
  readonly shownSlice = computed(
    () =>
      this.slices.value.find((own) => own === this.pickedSlice.value) ?? this.slices.value.at(0),
  );

  /** The corner or dot that is pointed at. Another slice starts with none. */
  readonly pointedSpot = computed(() => {
    void this.shownSlice.value;
    return signal<Spot | undefined>();
  });

  readonly shadow = answerTo(() => {
    const [round, slice] = [this.answer.value.value?.round, this.shownSlice.value];
    return round && slice && this.replayer.castShadow(round, slice);
  });

  readonly placeOf = (edge: Edge | undefined): OpenEdge | undefined =>
    edge && this.#places.value?.get(edgeKey(...edge));

  readonly pointTo =
    (subject: Highlight) =>
    (isPointed: boolean): void => {
      this.focus.value.pointed.value = isPointed ? subject : undefined;
    };
}

export function usePane(): LpPane {
  return useLab().part(LpPane);
}
