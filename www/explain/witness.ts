import { coveredShare, faceOf } from "../base/faces.ts";
import type { Edge, StepOf } from "../base/types.ts";
import type { Frame } from "../run/timeline.ts";

/** Triangles that cover less of a face than this leave a hole that the eye finds. */
const PLAIN_HOLE = 0.8;
const MOST_BARE_EDGES = 4;
/** A mix that falls short by less than this would look whole in two decimals. */
const LEAST_SHORTFALL = 0.005;

/** What shows best that no mix of triangles makes a lifted x, for the words and the picture alike. */
export type Witness =
  { kind: "hole"; covered: number } | { kind: "edges"; edges: Edge[] } | { kind: "none" };

export function witnessOf(step: StepOf<"lift">, { split, recipe }: Frame): Witness {
  const { face, shading, short, triangles, fit } = step;
  if (!split || triangles - fit < LEAST_SHORTFALL) return { kind: "none" };
  const covered = coveredShare(faceOf(split, face), shading, recipe.points);
  if (covered < PLAIN_HOLE) return { kind: "hole", covered };
  const rows = Array.from({ length: short.length / 3 }, (_, row) => short.subarray(3 * row));
  const barest = rows.sort((a, b) => b[2] - a[2]).slice(0, MOST_BARE_EDGES);
  return { kind: "edges", edges: barest.map(([a, b]) => [a, b]) };
}
