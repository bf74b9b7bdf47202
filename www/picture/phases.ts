import { faceOf } from "../base/faces.ts";
import { faded, type Layer, removedEdges, WIDTH } from "../base/scene.ts";
import type { Edge, StepOf } from "../base/types.ts";
import { edgeKey, edgesNotIn, edgesOf } from "../base/values.ts";
import { edgeLength } from "../base/view.ts";
import type { Frame } from "../run/timeline.ts";
import { diamond, skeletonDiscs } from "./reasons.ts";
import { replacement } from "./replacement.ts";

export const MOST_EDGES_TO_COMPARE = 2000;
/** A triangle has three neighbours, so one of four is always free. */
const TINTS = [0.06, 0.13, 0.19, 0.095];

export function fixedEdges(frame: Frame): Layer[] {
  return fixedTables(frame).map((pairs) => ({
    kind: "edges",
    pairs,
    paint: "ink",
    width: WIDTH.fixed,
  }));
}

export function fixedTables({ start, reductions }: Frame): Uint32Array[] {
  return [start.hull, ...reductions.map(({ fixed }) => fixed)];
}

/** Once the LP is at work, what is decided recedes. */
export function settledEdges(pairs: ArrayLike<number>): Layer {
  return { kind: "edges", pairs, paint: "ink", width: WIDTH.hair, opacity: 0.45 };
}

export function faceWash(split: StepOf<"split">, faces?: readonly number[], opacity = 0.13): Layer {
  const boundary = faces ? faces.flatMap((id) => [...faceOf(split, id).boundary]) : split.boundary;
  return { kind: "region", boundary, paint: "wash", opacity };
}

/** The more candidates there are to a point, the fainter each must be. */
function candidates(pairs: ArrayLike<number>, points: Float64Array): Layer {
  const opacity = Math.min(0.5, Math.max(0.06, 1.6 / (pairs.length / points.length)));
  return { kind: "edges", pairs, paint: "lp", width: WIDTH.hair, opacity };
}

/** The edge that this share of them are shorter than. */
function edgeAt(share: number, pairs: ArrayLike<number>, points: Float64Array): Edge | undefined {
  const edges = edgesOf(pairs).sort((a, b) => edgeLength(points, a) - edgeLength(points, b));
  return edges[Math.floor(edges.length * share)];
}

export function startPicture({ start }: Frame, points: Float64Array): Layer[] {
  const { layers } = faded({ points, layers: [candidates(start.pairs ?? [], points)] }, 0.5);
  return [...layers, { kind: "edges", pairs: start.edges, paint: "ink", width: WIDTH.fixed }];
}

/** One edge with the test drawn on it: one that the skeleton fixed, or one that a diamond ruled out. */
function workedExample(step: StepOf<"reduction">, frame: Frame, points: Float64Array): Layer[] {
  const { pairs } = frame.start;
  if (!pairs?.length) return [];
  if (step.kind === "beta") {
    const edge = edgeAt(0.7, step.fixed, points);
    return edge ? skeletonDiscs(points, edge) : [];
  }
  if (step.kind !== "diamond") return [];
  const edge = edgeAt(0.1, edgesNotIn(pairs, [...step.open, ...step.fixed]), points);
  if (!edge) return [];
  return [
    ...diamond(points, edge),
    { kind: "edges", pairs: edge, paint: "crossing", width: WIDTH.value, dash: [5, 7] },
    { kind: "labels", labels: [{ edge, text: "out" }], paint: "crossing", solid: true },
  ];
}

export function reductionPicture(
  step: StepOf<"reduction">,
  frame: Frame,
  points: Float64Array,
): Layer[] {
  const before = frame.previous?.reductions.at(-1)?.open;
  const comparable = before && before.length / 2 <= MOST_EDGES_TO_COMPARE;
  const removed = comparable ? edgesNotIn(before, [...step.open, ...step.fixed]) : [];
  const emphasised = step.fixed.length / 2 <= MOST_EDGES_TO_COMPARE ? step.fixed : [];
  return [
    removedEdges(removed, 0.35),
    candidates(step.open, points),
    ...fixedEdges(frame),
    { kind: "edges", pairs: emphasised, paint: "ink", width: WIDTH.value },
    ...workedExample(step, frame, points),
  ];
}

export function splitPicture(step: StepOf<"split">, frame: Frame, points: Float64Array): Layer[] {
  return [faceWash(step, undefined, 0.24), candidates(step.open, points), ...fixedEdges(frame)];
}

export function polygonsPicture(step: StepOf<"polygons">, frame: Frame): Layer[] {
  return [
    ...(frame.split ? [faceWash(frame.split, step.left, 0.24)] : []),
    { kind: "edges", pairs: step.edges, paint: "lp", width: WIDTH.value },
    ...fixedEdges(frame),
  ];
}

/** Neighbouring triangles differ in tint, so that the eye sees triangles and not a mesh. */
function tintedTriangles(triangles: Uint32Array): Layer[] {
  const tints: number[][] = TINTS.map(() => []);
  const tintBeside = new Map<number, number>();
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = triangles.subarray(i, i + 3);
    const sides = [edgeKey(a, b), edgeKey(b, c), edgeKey(c, a)];
    const tint = TINTS.findIndex((_, own) => sides.every((side) => tintBeside.get(side) !== own));
    for (const side of sides) tintBeside.set(side, tint);
    tints[tint].push(a, b, b, c, c, a);
  }
  return tints.map((boundary, tint) => ({
    kind: "region",
    boundary,
    paint: "lp",
    opacity: TINTS[tint],
  }));
}

/** The best triangulation. An improvement shows what it replaces, and the end what it replaces of Delaunay's. */
export function bestPicture(frame: Frame): Layer[] {
  const { bestEdges, step, previous, start } = frame;
  const isProven = step.type === "done" && step.solution.status !== "stopped";
  const whole: Layer = { kind: "edges", pairs: bestEdges, paint: "ink", width: WIDTH.fixed };
  if (bestEdges.length / 2 > MOST_EDGES_TO_COMPARE) return [whole];
  if (step.type === "incumbent" && previous) return replacement(previous.bestEdges, bestEdges);
  if (!isProven) return [whole];
  const lit = { paint: "lp", kept: 2.4, added: WIDTH.term } as const;
  return [...tintedTriangles(step.solution.triangles), ...replacement(start.edges, bestEdges, lit)];
}
