// What slices the shadow: one of the round's cuts, or a branch on a fractional edge.

import { computed, type Signal, signal } from "@preact/signals";
import type { Cut, Edge, PricedProgram, Shadow, Spot, Step } from "../../base/types.ts";
import { edgeKey, fractionalEdges, sameEdge, TOLERANCE } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { lab } from "../../lab/page.ts";
import { cutsOf } from "../../run/timeline.ts";
import { placesOf } from "./program.ts";
import { askAt } from "./replay.ts";
import { answer, type RoundFrame } from "./state.ts";

export type Slicer = {
  face: number;
  edges: Edge[];
  /** The lines that x must move to: a cut's right side, or a branch's 0 and 1. */
  lines: number[];
  cut?: Cut;
};

/** The edges that the run branches on after this round. */
function branchedOn({ index }: RoundFrame): Edge[] {
  const edges: Edge[] = [];
  for (const { step } of lab.run.timeline.peek().frames.slice(index + 1)) {
    if (step.type === "round") break;
    if (step.type === "branch") edges.push(step.edge);
  }
  return edges;
}

/** The round's cuts, and then a branch on each fractional edge. What the run does comes first. */
export function slicesOf(round: RoundFrame, step: Step, program: PricedProgram): Slicer[] {
  const places = placesOf(program);
  const cuts = cutsOf(step.type === "chosen" ? step : round.step).map(
    (cut): Slicer => ({ face: cut.face, edges: cut.edges, lines: [cut.rhs], cut }),
  );
  const taken = step.type === "branch" ? [step.edge] : branchedOn(round);
  const others = fractionalEdges(round.step).filter(
    ({ edge }) => !taken.some((own) => sameEdge(own, edge)),
  );
  const branches = (edges: Edge[]): Slicer[] =>
    edges.flatMap((edge) => {
      const face = places.get(edgeKey(...edge))?.face.face;
      return face === undefined ? [] : [{ face, edges: [edge], lines: [0, 1] }];
    });
  const first =
    step.type === "branch" ? [...branches(taken), ...cuts] : [...cuts, ...branches(taken)];
  return [...first, ...branches(others.map(({ edge }) => edge))];
}

export const slices = computed((): Slicer[] => {
  const [priced, step] = [answer.value.value, lab.run.frame.value?.step];
  return priced && step ? slicesOf(priced.round, step, priced.program) : [];
});

/** Slices are made anew for each step. Their edges tell them again. */
export function sliceWith(all: readonly Slicer[], edges?: readonly number[]): Slicer | undefined {
  return all.find((slice) => slice.edges.join() === edges?.join());
}

export const pickedSlice = signal<Slicer | undefined>(undefined);
export const isCloseUp = signal(false);

/** The slice that was picked, if it is one of this step's, and else the first. */
export const shownSlice = computed(
  (): Slicer | undefined =>
    slices.value.find((own) => own === pickedSlice.value) ?? slices.value[0],
);

/** The corner or dot that is pointed at. Another slice starts with none. */
export const pointedSpot = computed((): Signal<Spot | undefined> => {
  void shownSlice.value;
  return signal(undefined);
});

export function castShadow(round: RoundFrame, { face, edges, lines }: Slicer): Promise<Shadow> {
  return askAt(round, (solver) =>
    solver.call("shadow", face, Uint32Array.from(edges.flat()), lines[0] ?? 0),
  );
}

export const shadow = answerTo((): Promise<Shadow> | undefined => {
  const [round, slice] = [answer.value.value?.round, shownSlice.value];
  return round && slice && castShadow(round, slice);
});

/** Where a line meets the underside, and the slope there on the side that is sliced off. */
export type Landing = { across: number; weight: number; slope: number };

export function lowestOf({ corners, lowest }: Shadow): Spot {
  return corners[lowest] as Spot;
}

/** Nothing if the line misses the shadow, so that no solution is left. */
export function landingOf(shadow: Shadow, across: number): Landing | undefined {
  const { corners } = shadow;
  const nudged = across + 2 * TOLERANCE * Math.sign(lowestOf(shadow).across - across);
  const next = corners.findIndex((corner) => corner.across > nudged);
  const [from, to] = [corners[next - 1], corners[next]];
  if (!from || !to) return undefined;
  const slope = (to.weight - from.weight) / (to.across - from.across);
  return { across, weight: from.weight + slope * (across - from.across), slope };
}
