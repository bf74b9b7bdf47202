// The steps in which a face goes on by other means.

import { faceOf } from "../base/faces.ts";
import { type Layer, WIDTH } from "../base/scene.ts";
import type { StepOf } from "../base/types.ts";
import { at, edgeKey, edgeKeys } from "../base/values.ts";
import type { Frame } from "../run/timeline.ts";
import { faceWash, fixedEdges } from "./phases.ts";
import { valueLayerOf } from "./search.ts";

/** The triangles that fit on x, and a band on each edge that they leave bare, by how much. */
export function liftWitness({ shading, short }: StepOf<"lift">): Layer[] {
  const rows = Array.from({ length: short.length / 3 }, (_, row) =>
    short.subarray(3 * row, 3 * row + 3),
  );
  const most = Math.max(...rows.map(([, , bare]) => bare));
  return [
    { kind: "triangles", rows: shading, paint: "lp", opacity: 0.42 },
    ...rows.map(([a, b, bare]): Layer => {
      const opacity = 0.12 + (0.25 * bare) / most;
      return { kind: "edges", pairs: [a, b], paint: "crossing", width: WIDTH.halo, opacity };
    }),
  ];
}

/** The face's own triangulation, among the other faces as the last round left them. */
export function recurrencePicture(step: StepOf<"recurrence">, frame: Frame): Layer[] {
  const { split, round } = frame;
  if (!split || !round) return [];
  const own = edgeKeys(faceOf(split, step.face).open);
  const x = round.x.filter(
    (_, i, all) => !own.has(edgeKey(at(all, i - (i % 3)), at(all, i - (i % 3) + 1))),
  );
  const chosen = Array.from(step.edges).flatMap((end, i) => (i % 2 === 0 ? [end] : [end, 1]));
  return [
    faceWash(split, [step.face], 0.2),
    ...fixedEdges(frame),
    valueLayerOf({ ...round, x: Float64Array.from([...x, ...chosen]) }, frame),
  ];
}
