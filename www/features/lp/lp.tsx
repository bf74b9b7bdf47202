import { batch } from "@preact/signals";
import type { JSX } from "preact";
import type { Edge } from "../../base/types.ts";
import { sameEdge } from "../../base/values.ts";
import { until } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import type { Target } from "../../state/focus.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "./Pane.tsx";
import { pointable, sceneWithProgram } from "./scene.ts";
import { isCloseUp, pickedSlice, shownSlice, slices, sliceWith } from "./slice.ts";
import {
  answer,
  isWide,
  picked,
  placeOf,
  precision,
  round,
  shown,
  type Tab,
  tab,
} from "./state.ts";
import { explainAbsence, explainEdge } from "./words.ts";

const HINTS: Record<Tab, string> = {
  rows: "Pick an edge, or any two points, for its reduced cost.",
  bound: "Dotted edges are unused, but still in play.",
  shadow: "Pick a fractional edge to see a branch on it.",
};

function pick(target: Target): void {
  const edge = lab.focus.pickEdge(target);
  if (tab.value === "shadow") {
    const branch = slices.value.find(
      ({ cut, edges }) => !cut && edge && sameEdge(edges[0] as Edge, edge),
    );
    if (branch) pickedSlice.value = branch;
    return;
  }
  picked.value.edge.value = edge;
  picked.value.face.value = placeOf(edge)?.face.face ?? picked.value.face.value;
}

function edgeNote(edge: Edge): string | undefined {
  const [place, round] = [placeOf(edge), shown.value?.round];
  return place ? explainEdge(place, precision.value) : round && explainAbsence(edge, round);
}

/** The round's LP in the side panel, linked with the canvas. */
export const LP: Mode = {
  get hint() {
    return HINTS[tab.value];
  },
  hidesViews: true,
  scene: sceneWithProgram,
  edges: () => pointable.value ?? [],
  edgeNote,
  work: () => [
    picked.value.edge,
    picked.value.face,
    lab.focus.selectedPoint,
    tab,
    pickedSlice,
    isCloseUp,
  ],
  pick: (target) => batch(() => pick(target)),
  Panel: Pane,
};

export function showProgram(view: Tab): void {
  batch(() => {
    tab.value = view;
    lab.tools.take(LP);
  });
}

/** What the pane shows, as plain data. Talks store it. */
export type PaneState = {
  tab: Tab;
  isWide?: boolean;
  isCloseUp?: boolean;
  face?: number | undefined;
  edge?: Edge | undefined;
  /** The edges of what slices the shadow: a, b, a, b, … */
  slice?: number[] | undefined;
};

export function paneOnShow(): PaneState | undefined {
  if (lab.tools.mode.value !== LP) return undefined;
  return {
    tab: tab.value,
    isWide: isWide.value,
    isCloseUp: isCloseUp.value,
    face: picked.value.face.value,
    edge: picked.value.edge.value,
    slice: tab.value === "shadow" ? shownSlice.value?.edges.flat() : undefined,
  };
}

/** Resolves once the pane has its prices, or has been left. */
export async function showPane(state: PaneState): Promise<void> {
  batch(() => {
    isWide.value = !!state.isWide;
    isCloseUp.value = !!state.isCloseUp;
    picked.value.face.value = state.face;
    picked.value.edge.value = state.edge;
    showProgram(state.tab);
  });
  await until(
    () => lab.tools.mode.value !== LP || !round.value || answer.value.value || answer.value.error,
  );
  pickedSlice.value = sliceWith(slices.value, state.slice);
}

/** The way into the LP, from a round and from the steps that act on it. */
export function ProgramOffer(): JSX.Element | null {
  const lab = useLab();
  const type = lab.run.rushing.value ? undefined : lab.run.frame.value?.step.type;
  if (!lab.run.frame.value?.round || !type || type === "done" || type === "incumbent") return null;
  return (
    <Button
      label="See the LP"
      class="link"
      onClick={() => showProgram(type === "branch" ? "shadow" : "rows")}
    />
  );
}
