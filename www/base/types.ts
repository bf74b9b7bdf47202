import type { Attributes, Move, Options, Placement, Shapes, Step } from "../../pkg/mwt.js";

export type * from "../../pkg/mwt.js";

/** Two point indices. */
export type Edge = [number, number];

/** The steps of one type. */
export type StepOf<Type extends Step["type"]> = Extract<Step, { type: Type }>;

/**
 * A run's first step. The worker adds what its `Region` says, the outline only where there are
 * polygons. Where there are moves, it adds what becomes of them.
 */
export type Start = StepOf<"start"> & {
  region?: Uint32Array;
  strays?: number;
  pairs?: Uint32Array;
  placement?: Placement | undefined;
};

/** Points, the shapes that are drawn on them, and what their file said of them. */
export type Drawing = {
  points: Float64Array;
  shapes?: Shapes | undefined;
  attributes?: Attributes | undefined;
};

/** Everything that decides a run. Runs are deterministic, so a recipe replays exactly. */
export type Recipe = {
  points: Float64Array;
  options: Options;
  moves: readonly Move[];
  shapes?: Shapes | undefined;
  /** Marks a shortcut to the end, taken in place of the document's own run. */
  isPreview?: boolean;
};
