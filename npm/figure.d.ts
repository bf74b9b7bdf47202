/** The `detail` of `mwt-step`. */
export type FigureStep = { step: number; bound: number; best: number; done: boolean };

/** Each property mirrors its attribute. Lists may be set as arrays, and read back as text. */
export interface MwtFigure extends HTMLElement {
  /** The stop on show, from 0. */
  step: number | "last";
  src: string | null;
  points: string | ArrayLike<number | readonly number[] | { x: number; y: number }> | null;
  polygons: string | number[][][] | null;
  segments: string | number[][] | null;
  method: string | null;
  skeleton: string | null;
  cuts: string | string[] | null;
  cutChoice: string | null;
  cutsPerRound: string | number | null;
  branching: string | null;
  nodeOrder: string | null;
  lengthLimit: string | number | null;
  packing: boolean;
  view: string | null;
  controls: string | string[] | null;
  editable: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    "mwt-figure": MwtFigure;
  }
  interface GlobalEventHandlersEventMap {
    "mwt-step": CustomEvent<FigureStep>;
  }
}
