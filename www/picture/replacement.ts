import { type Layer, WIDTH } from "../base/scene.ts";
import { edgesNotIn } from "../base/values.ts";

/** A triangulation that took another's place: its new edges are bold, and the lost ones dashed. */
export function replacement(before: ArrayLike<number>, after: ArrayLike<number>): Layer[] {
  const [gone, added] = [edgesNotIn(before, after), edgesNotIn(after, before)];
  return [
    { kind: "edges", pairs: gone, paint: "muted", width: WIDTH.fixed, dash: [3, 6] },
    { kind: "edges", pairs: after, paint: "ink", width: WIDTH.fixed },
    { kind: "edges", pairs: added, paint: "ink", width: WIDTH.bold },
  ];
}
