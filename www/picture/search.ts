import { faceOf } from "../base/faces.ts";
import { asRatio, fraction } from "../base/format.ts";
import { type EdgesLayer, type Layer, WIDTH } from "../base/scene.ts";
import type { StepOf } from "../base/types.ts";
import {
  at,
  edgeKey,
  edgeKeys,
  fractionalEdges,
  isManyHalves,
  sameEdge,
  valuesOf,
} from "../base/values.ts";
import { cutsOf, type Frame } from "../run/timeline.ts";
import { faceWash, fixedEdges } from "./phases.ts";
import { cutMarks } from "./reasons.ts";

/** Marks of more cuts than this would hide the edges that they are about. */
const MOST_CUTS_TO_MARK = 12;
/** Beyond this many labels, only simple fractions keep theirs; beyond the second, none does. */
const MOST_LABELS = { any: 16, simple: 60 };
const SIMPLE_DENOMINATOR = 6;

type Round = StepOf<"round">;

/** Tells the LP's edges from the fixed ones by whichever list is short. */
function freeEdgeTest(frame: Frame): (key: number) => boolean {
  const { split, polygons } = frame;
  if (split && polygons) {
    const free = edgeKeys(polygons.left.flatMap((id) => [...faceOf(split, id).open]));
    return (key) => free.has(key);
  }
  const fixed = [frame.start.hull, ...frame.reductions.map((step) => step.fixed)].map(edgeKeys);
  return (key) => !fixed.some((keys) => keys.has(key));
}

/** The edges that the LP chose, each with its x. */
export function valueLayerOf({ x }: Round, frame: Frame): EdgesLayer {
  const isFree = freeEdgeTest(frame);
  const [pairs, values]: [number[], number[]] = [[], []];
  for (let i = 0; i < x.length; i += 3) {
    if (!isFree(edgeKey(at(x, i), at(x, i + 1)))) continue;
    pairs.push(at(x, i), at(x, i + 1));
    values.push(at(x, i + 2));
  }
  return { kind: "edges", pairs, values, paint: "lp", width: WIDTH.value };
}

function branchLayers(frame: Frame): Layer[] {
  const decisions = frame.forest.decisions(frame.index);
  const pairs = (used: boolean): number[] =>
    decisions.flatMap((made) => (made.used === used ? made.edge : []));
  const labels = decisions.map(({ edge, used }) => ({ edge, text: used ? "in" : "out" }));
  const layers: Layer[] = [
    { kind: "edges", pairs: pairs(false), paint: "ink", width: WIDTH.fixed, dash: [2, 6] },
    { kind: "edges", pairs: pairs(true), paint: "ink", width: WIDTH.bold },
  ];
  if (frame.step.type === "branch") {
    const { edge } = frame.step;
    layers.push({ kind: "edges", pairs: edge, paint: "ink", width: WIDTH.halo, opacity: 0.22 });
    labels.unshift({ edge, text: "in or out?" });
  }
  return [...layers, { kind: "labels", labels, paint: "ink", solid: true }];
}

function washes(round: Round, { split, step }: Frame): Layer[] {
  if (round.shading.length > 0)
    return [{ kind: "triangles", rows: round.shading, paint: "lp", opacity: 0.42 }];
  if (!split || step.type !== "prune") return [];
  return [faceWash(split, [...new Set(step.nodes.map(({ face }) => face))], 0.2)];
}

export function searchPicture(
  round: Round,
  frame: Frame,
  show: { labels: boolean; cuts: boolean },
): Layer[] {
  const { step, polygons } = frame;
  const values = valuesOf(cutsOf(step).length > 0 ? round : undefined);
  const fractional = show.labels ? fractionalEdges(round) : [];
  const isSimple = (value: number): boolean =>
    (asRatio(value)?.denominator ?? Infinity) <= SIMPLE_DENOMINATOR;
  const labels = (isManyHalves(fractional) ? [] : fractional)
    .filter(({ value }) => fractional.length <= MOST_LABELS.any || isSimple(value))
    .filter(({ edge }) => step.type !== "branch" || !sameEdge(edge, step.edge))
    .map(({ edge, value }) => ({ edge, text: fraction(value) }));
  return [
    ...washes(round, frame),
    ...cutMarks(cutsOf(step).slice(0, show.cuts ? MOST_CUTS_TO_MARK : 0), values),
    ...fixedEdges(frame),
    ...(polygons
      ? [{ kind: "edges", pairs: polygons.edges, paint: "ink", width: WIDTH.fixed } as const]
      : []),
    valueLayerOf(round, frame),
    ...branchLayers(frame),
    { kind: "labels", labels: labels.length <= MOST_LABELS.simple ? labels : [], paint: "lp" },
  ];
}
