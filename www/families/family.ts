import { fraction } from "../base/format.ts";
import type { Layer } from "../base/scene.ts";
import type { Cut, CutKind, Edge } from "../base/types.ts";
import { TOLERANCE } from "../base/values.ts";

/** A cut with more terms is large: its terms can no longer be read one by one. */
export const MOST_TERMS_OF_SMALL_CUT = 10;

/** All that the page knows of one family of cuts. */
export type Family<Kind extends CutKind = CutKind, Own = Extract<Cut, { kind: Kind }>> = {
  name: string;
  /** For each theme. The hues follow Okabe and Ito's colour-blind-safe palette. */
  colour: { light: string; dark: string };
  /** A small drawing of its reason, as an SVG path in a square of 16. */
  glyph: { path: string; filled?: boolean };
  /** The heading of the stop that finds it. It names an edge, to tell it from the next one's. */
  headline(cut: Own): string;
  /** Why the cut holds, and what its edges add up to in the round that it was found for. */
  explain(cut: Own, violated: boolean): string;
  /** A quiet mark, to go under the LP's edges. Without one, the cut's edges in use get a band. */
  mark?(cut: Own): Layer[];
  /** What its picture shows besides its edges and their values. */
  reason?(cut: Own): Layer[];
  /** The first edges, if the cut is about them and the others only cross them. */
  subject?(cut: Own): Edge[];
  /** Whether the order of its edges is its reason, so that they are numbered. */
  isCycle?: boolean;
};

export function total({ edges, lhs, sense }: Cut, violated: boolean): string {
  if (edges.length === 1) return `${violated ? "Yet its" : "Its"} x is ${fraction(lhs)}.`;
  if (!violated) return `They add up to ${fraction(lhs)}.`;
  if (lhs <= TOLERANCE) return "Yet the LP uses none of them.";
  return `Yet they add up to ${sense === ">=" ? "only " : ""}${fraction(lhs)}.`;
}
