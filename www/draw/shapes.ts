import type { Paint } from "../base/scene.ts";

type Style = { paint: Paint; opacity: number };

/** The four things that a picture is drawn with, in pixels from the view's top left. */
export type Shape =
  /** Round-capped segments: x1, y1, x2, y2, … */
  | (Style & { kind: "lines"; segments: number[]; width: number; dash: readonly number[] })
  /** Closed rings of x, y, …, filled together by the non-zero rule. */
  | (Style & { kind: "fill"; rings: number[][] })
  /** Circles round x, y, …: outlined if they have a `width`, and filled if not. */
  | (Style & { kind: "discs"; centres: number[]; radius: number; width?: number })
  /** Semibold sans-serif text, centred on x, y both ways. `source` still has its points' tokens. */
  | (Style & { kind: "text"; x: number; y: number; text: string; size: number; source?: string });
