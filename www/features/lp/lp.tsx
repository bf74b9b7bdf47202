import { batch, computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Scene } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { sameEdge } from "../../base/values.ts";
import { until } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import type { Target } from "../../state/focus.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "./Pane.tsx";
import { baseScene, sceneWithProgram } from "./scene.ts";
import { sliceWith } from "./slice.ts";
import { LpPane, type Tab } from "./state.ts";
import { explainAbsence, explainEdge } from "./words.ts";

const HINTS: Record<Tab, string> = {
  rows: "Pick an edge, or any two points, for its reduced cost.",
  bound: "Dotted edges are unused, but still in play.",
  shadow: "Pick a fractional edge to see a branch on it.",
};

/** The round's LP in the side panel, linked with the canvas. */
class LpTool extends Part implements Mode {
  readonly #pane = this.lab.part(LpPane);
  readonly #base = computed(() => baseScene(this.#pane));
  readonly hidesViews = true;
  readonly Panel = Pane;

  readonly scene = (run: Scene): Scene =>
    this.#base.value ? sceneWithProgram(this.#pane, this.#base.value) : run;

  readonly edges = (): number[] =>
    (this.#base.value?.layers ?? []).flatMap((layer) =>
      layer.kind === "edges" ? Array.from(layer.pairs) : [],
    );

  readonly edgeNote = (edge: Edge): string | undefined => {
    const { placeOf, precision, shown } = this.#pane;
    const [place, round] = [placeOf(edge), shown.value?.round];
    return place ? explainEdge(place, precision.value) : round && explainAbsence(edge, round);
  };

  readonly work: NonNullable<Mode["work"]> = () => {
    const { picked, lab, tab, pickedSlice, isCloseUp } = this.#pane;
    return [...Object.values(picked.value), lab.focus.selectedPoint, tab, pickedSlice, isCloseUp];
  };

  readonly pick = (target: Target): void => batch(() => pick(this.#pane, target));

  get hint(): string {
    return HINTS[this.#pane.tab.value];
  }
}

function pick({ lab, tab, slices, pickedSlice, picked, placeOf }: LpPane, target: Target): void {
  const edge = lab.focus.pickEdge(target);
  if (tab.value === "shadow") {
    const branch = slices.value.find(({ cut, edges }) => !cut && edge && sameEdge(edges[0], edge));
    if (branch) pickedSlice.value = branch;
    return;
  }
  picked.value.edge.value = edge;
  picked.value.face.value = placeOf(edge)?.face.face ?? picked.value.face.value;
}

export function showProgram(lab: Lab, tab: Tab): void {
  batch(() => {
    lab.part(LpPane).tab.value = tab;
    lab.tools.take(lab.part(LpTool));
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

export function paneOnShow(lab: Lab): PaneState | undefined {
  if (!(lab.tools.mode.value instanceof LpTool)) return undefined;
  const { tab, isWide, isCloseUp, picked, shownSlice } = lab.part(LpPane);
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
export async function showPane(lab: Lab, state: PaneState): Promise<void> {
  const { answer, isWide, isCloseUp, picked, pickedSlice, round, slices } = lab.part(LpPane);
  batch(() => {
    isWide.value = !!state.isWide;
    isCloseUp.value = !!state.isCloseUp;
    picked.value.face.value = state.face;
    picked.value.edge.value = state.edge;
    showProgram(lab, state.tab);
  });
  await until(() => !paneOnShow(lab) || !round.value || answer.value.value || answer.value.error);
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
      onClick={() => showProgram(lab, type === "branch" ? "shadow" : "rows")}
    />
  );
}
