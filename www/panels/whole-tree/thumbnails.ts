import { faceOf } from "../../base/faces.ts";
import { type Layer, WIDTH } from "../../base/scene.ts";
import { at, edgeKey, edgeKeys } from "../../base/values.ts";
import { fitView, pointAt } from "../../base/view.ts";
import { flatten } from "../../draw/flatten.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { Frame } from "../../run/timeline.ts";
import type { DrawnNode } from "../drawn-tree.ts";

/** The node's face: its x in that round, if it had one, and its decision, dashed if that is "out". */
export function thumbnail(
  { node, face: id }: DrawnNode,
  { split, start, recipe: { points } }: Frame,
  x: ArrayLike<number>,
): (side: number) => Shape[] {
  const face = split && faceOf(split, id);
  const outline = face?.boundary ?? start.hull;
  const open = face && edgeKeys(face.open);
  const [pairs, values]: number[][] = [[], []];
  for (let i = 0; i < x.length; i += 3) {
    if (open && !open.has(edgeKey(at(x, i), at(x, i + 1)))) continue;
    pairs.push(at(x, i), at(x, i + 1));
    values.push(at(x, i + 2));
  }
  const layers: Layer[] = [
    { kind: "edges", pairs: outline, paint: "muted", width: WIDTH.fixed },
    { kind: "edges", pairs, values, paint: "lp", width: WIDTH.value },
  ];
  if (node.decision) {
    const { edge, used } = node.decision;
    const look = used ? { width: WIDTH.bold } : { width: WIDTH.value, dash: [1, 7] };
    layers.push({ kind: "edges", pairs: edge, paint: "ink", ...look });
  }
  const corners = Float64Array.from([...outline].flatMap((corner) => pointAt(points, corner)));
  return (side) => flatten({ points, layers }, { ...fitView(corners, side, side), emphasis: 1.15 });
}
