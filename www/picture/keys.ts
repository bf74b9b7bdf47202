// The keys of a legend, on the page and on slides alike.

import { type Paint, WIDTH } from "../base/scene.ts";
import type { XY } from "../base/view.ts";
import { path } from "../draw/diagram.ts";
import type { Shape } from "../draw/shapes.ts";

/** `halo` is the width of a pale band under the line. */
export type LegendKey = {
  text: string;
  paint: Paint;
  width: number;
  opacity?: number;
  dash?: number[];
  halo?: number;
};

export const KEYS = {
  required: { text: "required", paint: "shape", width: WIDTH.bold },
  outside: { text: "left out", paint: "muted", opacity: 0.45, width: 8, dash: [0.1, 40] },
  fixed: { text: "fixed", paint: "ink", width: WIDTH.hair },
  first: { text: "Delaunay's triangulation", paint: "ink", width: WIDTH.fixed },
  better: { text: "in place of", paint: "lp", width: WIDTH.term },
  delaunay: { text: "Delaunay's edges", paint: "muted", width: WIDTH.fixed, dash: [4, 5] },
  new: { text: "new", paint: "ink", width: WIDTH.bold },
  candidate: { text: "candidate", paint: "lp", width: WIDTH.hair, opacity: 0.6 },
  removed: { text: "ruled out", paint: "crossing", width: WIDTH.hair, dash: [3, 5] },
  replaced: { text: "replaced", paint: "muted", width: WIDTH.fixed, dash: [4, 5] },
  rival: { text: "the rival's", paint: "crossing", width: WIDTH.value, dash: [4, 6] },
  face: { text: "open face", paint: "wash", width: 9, opacity: 0.35 },
  whole: { text: "x = 1", paint: "lp", width: WIDTH.value },
  half: { text: "x = 1/2", paint: "lp", width: WIDTH.value, opacity: 0.5 },
  chosen: { text: "chosen", paint: "lp", width: WIDTH.value },
  triangle: { text: "triangle, by value", paint: "lp", width: 9, opacity: 0.25 },
  out: { text: "decided out", paint: "ink", width: 2, dash: [1, 5] },
  bare: { text: "not fully covered", paint: "crossing", width: 7, opacity: 0.35 },
  gone: { text: "went out", paint: "muted", width: 2, dash: [4, 4] },
  come: { text: "came up", paint: "lp", width: WIDTH.value, halo: 9 },
  counted: { text: "one triangulation", paint: "polygon", width: 7, opacity: 0.4 },
} satisfies Record<string, LegendKey>;

export type Key = keyof typeof KEYS;

/** A key's line, which is 20 long. */
export function swatch({ paint, halo, text: _, ...pen }: LegendKey, [x, y]: XY): Shape[] {
  // biome-ignore format: its two ends
  const ends: XY[] = [[x, y], [x + 20, y]];
  const band = halo ? [path(ends, paint, { width: halo, opacity: 0.16 })] : [];
  return [...band, path(ends, paint, pen)];
}
