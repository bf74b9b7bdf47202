import { type Layer, type Paint, WIDTH } from "../base/scene.ts";
import { edgesNotIn } from "../base/values.ts";

/** The colour, and the widths of the edges that stay and of those that are new. */
type Look = { paint: Paint; kept: number; added: number };

const PLAIN: Look = { paint: "ink", kept: WIDTH.fixed, added: WIDTH.bold };

/** A triangulation that took another's place: its new edges are bold, and the lost ones dashed. */
export function replacement(
  before: ArrayLike<number>,
  after: ArrayLike<number>,
  look: Look = PLAIN,
): Layer[] {
  const [gone, added] = [edgesNotIn(before, after), edgesNotIn(after, before)];
  return [
    { kind: "edges", pairs: gone, paint: "muted", width: WIDTH.fixed, dash: [3, 6] },
    { kind: "edges", pairs: after, paint: look.paint, width: look.kept },
    { kind: "edges", pairs: added, paint: look.paint, width: look.added },
  ];
}
