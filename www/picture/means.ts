// The steps in which a face goes on by other means.

import { faceOf } from "../base/faces.ts";
import { type Layer, WIDTH } from "../base/scene.ts";
import type { StepOf } from "../base/types.ts";
import { at, edgeKey, edgeKeys } from "../base/values.ts";
import { witnessOf } from "../explain/witness.ts";
import type { Frame } from "../run/timeline.ts";
import { faceWash, fixedTables, settledEdges } from "./phases.ts";
import { valueLayers } from "./values.ts";

/** How much of the orange shows through triangles that add up to 1. */
const SHOW_THROUGH = 0.08;

/** The triangles that fit on x, and in orange what they leave bare: a hole, or else some edges. */
export function liftWitness(step: StepOf<"lift">, frame: Frame): Layer[] {
  const { shading: rows, face } = step;
  const witness = witnessOf(step, frame);
  if (witness.kind !== "hole" || !frame.split) {
    const pairs = witness.kind === "edges" ? witness.edges.flat() : [];
    return [
      { kind: "triangles", rows, paint: "lp", opacity: 0.42 },
      { kind: "edges", pairs, paint: "crossing", width: WIDTH.halo, opacity: 0.35 },
    ];
  }
  const triangles = Array.from({ length: rows.length / 4 }, (_, row) => {
    const [a, b, c, value] = rows.subarray(4 * row, 4 * row + 4);
    return { kind: "region", boundary: [a, b, b, c, c, a], value } as const;
  });
  return [
    { ...faceWash(frame.split, [face], 0.55), paint: "crossing" },
    // What each lets through multiplies, so the orange that is left depends only on their sum.
    ...triangles.map(
      ({ value, ...shape }): Layer => ({
        ...shape,
        paint: "paper",
        opacity: 1 - SHOW_THROUGH ** value,
      }),
    ),
    ...triangles.map(
      ({ value, ...shape }): Layer => ({ ...shape, paint: "lp", opacity: 0.13 * value }),
    ),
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
    ...fixedTables(frame).map(settledEdges),
    ...valueLayers({ ...round, x: Float64Array.from([...x, ...chosen]) }, frame),
  ];
}
