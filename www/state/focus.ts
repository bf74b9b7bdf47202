import { batch, computed, signal } from "@preact/signals";
import type { Cut, Edge } from "../base/types.ts";
import { between, pointAt, type XY } from "../base/view.ts";
import type { OpenDocument } from "./document.ts";

/** What lies under the pointer. A point hides the edges that end in it. */
export type Target = { at: XY; point?: number | undefined; edge?: Edge | undefined };

/** What is pointed at or selected, on the canvas and in the panels alike. */
export class Focus {
  readonly #doc: OpenDocument;
  /** Under the mouse, under the keyboard's crosshair, or last tapped. */
  readonly pointed = signal<Target | undefined>(undefined);
  /** Changes only when another edge is pointed at, not with each move of the mouse. */
  readonly #edgeName = computed((): string | undefined => this.pointed.value?.edge?.join());
  readonly pointedEdge = computed(
    (): Edge | undefined => this.#edgeName.value?.split(",").map(Number) as Edge | undefined,
  );
  /** The point that Delete removes, the keyboard moves, and the next side starts from. */
  readonly selectedPoint = signal<number | undefined>(undefined);
  /** Where the keyboard's next click would land. */
  readonly crosshair = signal<XY | undefined>(undefined);
  /** The cut under the mouse or with the keyboard's focus. */
  readonly hoveredCut = signal<Cut | undefined>(undefined);
  /** The cut that was clicked, which stays on show when the mouse leaves. */
  readonly pinnedCut = signal<Cut | undefined>(undefined);
  readonly focusedCut = computed(
    (): Cut | undefined => this.hoveredCut.value ?? this.pinnedCut.value,
  );
  /** The cut that was pointed at last, which stays in front when the mouse leaves. */
  readonly lastCut = signal<Cut | undefined>(undefined);

  constructor(doc: OpenDocument) {
    this.#doc = doc;
  }

  /** The one cut of a list that the canvas marks and the words are about. */
  leadingCut(cuts: readonly Cut[]): Cut | undefined {
    const chosen = [this.focusedCut.value, this.lastCut.value];
    return chosen.find((cut) => cut && cuts.includes(cut)) ?? cuts[0];
  }

  /** An edge as a target, at its middle. */
  edgeTarget(edge: Edge): Target {
    const [from, to] = edge.map((end) => pointAt(this.#doc.points.value, end));
    return { at: between(from, to, 0.5), edge };
  }

  /** Points at an edge from outside the canvas, or at nothing. */
  pointAtEdge(edge: Edge | undefined): void {
    this.pointed.value = edge && this.edgeTarget(edge);
  }

  /** The edge that a click names: the one under it, or, drawn or not, the one between two points. */
  pickEdge({ point, edge }: Target): Edge | undefined {
    const first = this.selectedPoint.value;
    this.selectedPoint.value = first === undefined ? point : undefined;
    if (point === undefined) return edge;
    if (first === undefined || first === point) return undefined;
    return [Math.min(first, point), Math.max(first, point)];
  }

  dropCuts(): void {
    batch(() => {
      this.hoveredCut.value = undefined;
      this.pinnedCut.value = undefined;
    });
  }

  drop(): void {
    batch(() => {
      this.pointed.value = undefined;
      this.dropCuts();
    });
  }
}
