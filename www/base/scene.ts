import type { Names } from "./names.ts";
import type { Cut, Edge } from "./types.ts";
import type { XY } from "./view.ts";

/** A picture as plain data. Places are in the points' own units; widths and radii in pixels. */
export type Scene = {
  points: Float64Array;
  /** These stand wherever the points' numbers would. */
  names?: Names | undefined;
  /** From back to front. */
  layers: readonly Layer[];
};

/** The colours that carry meaning. Each cut family has its own. */
export type Paint = "paper" | "ink" | "muted" | "lp" | "wash" | "shape" | Cut["kind"];

type Style = { paint: Paint; opacity?: number };

export type EdgesLayer = Style & {
  kind: "edges";
  /** Point indices: a, b, a, b, … */
  pairs: ArrayLike<number>;
  /** Each edge's x, which multiplies its opacity. */
  values?: ArrayLike<number> | undefined;
  width: number;
  dash?: readonly number[];
  /** At an applied stop, how the layer looked when the glide set out. */
  before?: { values?: ArrayLike<number>; width?: number; opacity?: number };
};

export type RegionLayer = Style & {
  kind: "region";
  /** Directed edges, cycle after cycle, with the inside on their left. */
  boundary: ArrayLike<number>;
};

export type TrianglesLayer = Style & {
  kind: "triangles";
  /** a, b, c, value, …, where the value multiplies the opacity. */
  rows: ArrayLike<number>;
};

export type PointsLayer = Style & {
  kind: "points";
  /** Every point unless given. */
  indices?: readonly number[];
  /**
   * Where points are too close for `numbered`, they are dots, and those in `indices` have their
   * numbers beside them. `ring` goes round a dot or a number, and `faint` fades one.
   */
  look: "dot" | "numbered" | "ring" | "faint";
};

/** `trend` adds an arrow, for a value that has just changed. */
export type Label = {
  edge: readonly [number, number];
  text: string;
  trend?: "up" | "down" | undefined;
};

export type LabelsLayer = {
  kind: "labels";
  paint: Paint;
  /** A label slides along its edge to a free place. Without one it is left out. */
  labels: readonly Label[];
  /** Where its edge has no free place, a label stands beside it instead. */
  needed?: boolean;
  /** A count, which is of use only whole. It is needed, unless most of its edges are too short. */
  isCount?: boolean;
  /** Framed, and needed. */
  solid?: boolean;
};

/** The left side of a cut, or the x of a branch's edge, against what it must be. */
export type MeterLayer = {
  kind: "meter";
  paint: Paint;
  /** The inequality. */
  name: string;
  /** Each edge's x. */
  terms: readonly number[];
  /** The same when the cut was found. */
  before: { terms: readonly number[] };
  /** `whole` asks for 0 or 1. */
  sense: Cut["sense"] | "whole";
  limit: number;
  /** The points that it stands beside. */
  about: readonly number[];
  /** The edges that it should not hide. */
  clearOf: readonly Edge[];
};

export type Layer =
  | EdgesLayer
  | RegionLayer
  | TrianglesLayer
  | PointsLayer
  | LabelsLayer
  | MeterLayer
  | (Style & { kind: "circle"; centre: XY; radius: number; inPixels?: boolean })
  | (Style & { kind: "polygon"; corners: readonly XY[] });

/** Line widths, in pixels. */
export const WIDTH = {
  hair: 1,
  quiet: 1.25,
  fixed: 1.6,
  value: 3,
  bold: 4,
  term: 6,
  halo: 11,
} as const;

/** Sorts layers into washes, lines, points and labels, and keeps the order within each. */
export function stack(layers: readonly Layer[]): Layer[] {
  const depth: Partial<Record<Layer["kind"], number>> = {
    edges: 1,
    points: 2,
    labels: 3,
    meter: 4,
  };
  return layers.toSorted((a, b) => (depth[a.kind] ?? 0) - (depth[b.kind] ?? 0));
}

/** The scene with more layers, each in its proper depth. */
export function withLayers(scene: Scene, layers: readonly Layer[]): Scene {
  return layers.length === 0 ? scene : { ...scene, layers: stack([...scene.layers, ...layers]) };
}

/** The scene with all but its points faded, to put something else in front. */
export function faded(scene: Scene, strength = 0.22): Scene {
  const layers = scene.layers.flatMap((layer): Layer[] => {
    if (layer.kind === "labels" || layer.kind === "meter") return [];
    return layer.kind === "points"
      ? [layer]
      : [{ ...layer, opacity: (layer.opacity ?? 1) * strength }];
  });
  return { ...scene, layers };
}

/** Edges that have been ruled out, as the legend's "removed" swatch shows them. */
export function removedEdges(pairs: ArrayLike<number>, opacity: number): Layer {
  return { kind: "edges", pairs, paint: "crossing", width: WIDTH.hair, dash: [3, 5], opacity };
}
