import { computed, type Signal, signal } from "@preact/signals";
import { type Precision, precisionFor } from "../../base/precision.ts";
import type { Edge, PricedFace, PricedProgram, PricedRow, StepOf } from "../../base/types.ts";
import { edgeKey } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { lab } from "../../lab/page.ts";
import type { Frame } from "../../run/timeline.ts";
import { faceIn, type OpenEdge, placesOf } from "./program.ts";
import { askAt } from "./replay.ts";

export type Tab = "rows" | "bound" | "shadow";

export const tab = signal<Tab>("rows");
export const isWide = signal(false);

export type RoundFrame = Frame & { step: StepOf<"round"> };

/** The latest round up to the step on show. The last step shows the result, and no LP. */
export const round = computed((): RoundFrame | undefined => {
  const isOver = lab.run.rushing.value || lab.run.frame.value?.step.type === "done";
  let found = lab.run.isStale.value || isOver ? undefined : lab.run.frame.value;
  while (found && found.step.type !== "round") found = found.previous;
  return found as RoundFrame | undefined;
});

export const answer = answerTo(
  (): Promise<{ round: RoundFrame; program: PricedProgram }> | undefined => {
    const asked = round.value;
    const priced = asked && askAt(asked, (solver) => solver.call("pricedProgram"));
    return asked && priced?.then((program) => ({ round: asked, program }));
  },
);

let previous: { round: RoundFrame; program: PricedProgram } | undefined;

/** The round in the pane. The one before stays until the next has come, so that nothing flashes. */
export const shown = computed((): typeof previous => {
  const { value, error } = answer.value;
  const isSameRun = !error && previous?.round.recipe === round.value?.recipe;
  previous = value ?? (isSameRun ? previous : undefined);
  return previous;
});

export const precision = computed((): Precision => precisionFor(shown.value?.program.bound ?? 1));

const places = computed(
  (): Map<number, OpenEdge> | undefined => shown.value && placesOf(shown.value.program),
);

export function placeOf(edge: Edge | undefined): OpenEdge | undefined {
  return edge && places.value?.get(edgeKey(...edge));
}

/** What the learner has picked. It lasts from round to round, but not to other points. */
export const picked = computed(
  (): { face: Signal<number | undefined>; edge: Signal<Edge | undefined> } => {
    void lab.doc.points.value;
    return { face: signal(undefined), edge: signal(undefined) };
  },
);

export const face = computed(
  (): PricedFace | undefined => shown.value && faceIn(shown.value.program, picked.value.face.value),
);

/** Something in the pane that the canvas can light up. */
export type Highlight = { rows: readonly PricedRow[] } | { columns: readonly number[] };

type Focus = {
  pointed: Signal<Highlight | undefined>;
  /** The column of a triangle that is pointed at within a row. */
  triangle: Signal<number | undefined>;
  opened: Signal<PricedRow | number | undefined>;
};

/** What is pointed at in the pane, and the row or column whose details are open. */
export const focus = computed((): Focus => {
  void [face.value, tab.value];
  return { pointed: signal(undefined), triangle: signal(undefined), opened: signal(undefined) };
});

export function pointTo(subject: Highlight): (isPointed: boolean) => void {
  return (isPointed) => {
    focus.value.pointed.value = isPointed ? subject : undefined;
  };
}

export function toggle(item: PricedRow | number): void {
  const { opened } = focus.value;
  opened.value = opened.value === item ? undefined : item;
}

/** The edge whose rows and variables are lit in the pane. */
export const litEdge = computed(
  (): Edge | undefined => lab.focus.pointedEdge.value ?? picked.value.edge.value,
);
