import { batch, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import type { Scene } from "../base/scene.ts";
import type { CutKind, Edge } from "../base/types.ts";
import type { Diagram } from "../draw/diagram.ts";
import type { Focus, Target } from "./focus.ts";

/** What the canvas shows and what a click on it means. Its functions may read signals. */
export type Mode = {
  /** One line under the canvas that says what a click does. */
  hint: string;
  /** Adds to the run's picture, or replaces it. */
  scene?: (run: Scene) => Scene;
  /** The edges that can be pointed at, as a, b, a, b, …; the run's own unless given. */
  edges?: () => ArrayLike<number>;
  /** What the card of the edge that is pointed at says, in place of the run's facts. */
  edgeNote?: (edge: Edge) => string | undefined;
  /** Takes clicks, taps and Enter. Without it they edit the points. */
  pick?: ((target: Target) => void) | undefined;
  /** The signals that hold what the person has done in the tool. Undo takes their changes back. */
  work?: () => readonly Signal<unknown>[];
  /** Shown in the side panel, in place of the step's story. */
  Panel?: ComponentType;
  /** Shown over the canvas, in place of its picture. */
  Cover?: ComponentType;
  /** Edges with their x, and the family of the cut that they make, for a crossing graph beside the plane. */
  graph?: { edges: readonly Edge[]; values: number[]; kind?: CutKind | undefined } | undefined;
  /** What exports draw in place of the scene, for a cover. Without a size it takes its own. */
  diagram?: (size?: Omit<Diagram, "shapes">) => Diagram | undefined;
  /** Takes the zoom buttons and keys, for a cover that can be zoomed. */
  camera?: { zoomBy(factor: number): void; fit(): void };
  /** Whether the picture is the mode's own, so that the run's legend and cards do not apply. */
  ownPicture?: boolean;
  /** Leaves out the marks of the solver's cuts, which would give the answer away. */
  hidesCuts?: boolean;
  /** Leaves out the tabs under the panel, which then has the whole side. */
  hidesViews?: boolean;
};

export const EDIT: Mode = {
  hint: "Click to add a point, or two to join them. Drag to move, right-click to remove.",
};

/** Pointing without editing, which a touch screen has no other way to do. */
export const INSPECT: Mode = { hint: "Point at an edge, or tap it, to see its story.", pick() {} };

/** The tool in hand. */
export class Tools {
  readonly #focus: Focus;
  readonly #mode = signal<Mode>(EDIT);
  readonly mode: ReadonlySignal<Mode> = this.#mode;
  /** Whether Edit holds the pen, with which each new point is joined to the one before. */
  readonly isDrawing = signal(false);
  /** Shown at the top of the side panel whatever the mode: a lesson, for instance. */
  readonly guide = signal<ComponentType | undefined>(undefined);

  constructor(focus: Focus) {
    this.#focus = focus;
  }

  /** Whether a click edits the points. */
  get isEditing(): boolean {
    return !this.mode.value.pick;
  }

  /** Leaves the tool in hand for another. Nothing stays pointed at or selected across the change. */
  take(next: Mode): void {
    this.isDrawing.value = false;
    if (next === this.mode.peek()) return;
    batch(() => {
      this.#focus.drop();
      this.#focus.selectedPoint.value = undefined;
      this.#mode.value = next;
    });
  }

  /** Takes up the pen, at the selected point if there is one, or puts it down. */
  togglePen(): void {
    const wasDrawing = this.isDrawing.peek();
    this.take(EDIT);
    this.isDrawing.value = !wasDrawing;
    if (wasDrawing) this.#focus.selectedPoint.value = undefined;
  }
}
