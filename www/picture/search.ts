import { faceOf } from "../base/faces.ts";
import { notationFor } from "../base/format.ts";
import { type EdgesLayer, type Layer, WIDTH } from "../base/scene.ts";
import type { Cut, StepOf } from "../base/types.ts";
import { at, edgeKey, edgeKeys, fractionalEdges, sameEdge, valuesOf } from "../base/values.ts";
import type { Frame } from "../run/timeline.ts";
import { faceWash, fixedEdges } from "./phases.ts";
import { cutMarks } from "./reasons.ts";

/** With more fractions than this in one face, or in all, only the cut's edges are labelled. */
const MOST_LABELS = { face: 16, all: 60 };
/** Of the edges that earlier decisions left out, this many are drawn, each fainter than the last. */
const MOST_OLD_DECISIONS = 4;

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

/** The newest decision is bold and labelled. Older ones recede, and under a new question all do. */
function branchLayers({ step, forest, index }: Frame): Layer[] {
  const asked = step.type === "branch" ? step.edge : undefined;
  const layers = forest.decisions(index).flatMap(({ edge, used, age }): Layer[] => {
    const line = { kind: "edges", pairs: edge, paint: "ink", width: WIDTH.fixed } as const;
    if (age === 0 && !asked) {
      const labels = [{ edge, text: used ? "in" : "out" }];
      return [
        used ? { ...line, width: WIDTH.bold } : { ...line, dash: [2, 6] },
        { kind: "labels", labels, paint: "ink", solid: true },
      ];
    }
    if (used) return [{ ...line, width: WIDTH.value }];
    const opacity = 0.5 * (1 - age / (MOST_OLD_DECISIONS + 1));
    return opacity > 0 ? [{ ...line, dash: [2, 6], opacity }] : [];
  });
  if (!asked) return layers;
  return [
    ...layers,
    { kind: "edges", pairs: asked, paint: "ink", width: WIDTH.halo, opacity: 0.22 },
    { kind: "labels", labels: [{ edge: asked, text: "in or out?" }], paint: "ink", solid: true },
  ];
}

function washes(round: Round, { split, step }: Frame): Layer[] {
  if (round.shading.length > 0 && step.type !== "lift")
    return [{ kind: "triangles", rows: round.shading, paint: "lp", opacity: 0.42 }];
  if (!split || step.type !== "prune") return [];
  return [faceWash(split, [...new Set(step.nodes.map(({ face }) => face))], 0.2)];
}

export function searchPicture(
  round: Round,
  frame: Frame,
  show: { labels: boolean; cut: Cut | undefined },
): Layer[] {
  const { step, polygons } = frame;
  const values = valuesOf(show.cut ? round : undefined);
  const isRoomy = round.nodes.every(({ fractional }) => fractional <= MOST_LABELS.face);
  const fractional = show.labels && step.type !== "lift" ? fractionalEdges(round) : [];
  const inCut = fractional.filter(({ edge }) =>
    show.cut?.edges.some((other) => sameEdge(other, edge)),
  );
  const few = inCut.length <= MOST_LABELS.face ? inCut : [];
  const labelled = (isRoomy && fractional.length <= MOST_LABELS.all ? fractional : few).filter(
    ({ edge }) => step.type !== "branch" || !sameEdge(edge, step.edge),
  );
  const write = notationFor(labelled.map(({ value }) => value));
  const labels = labelled.map(({ edge, value }) => ({ edge, text: write(value) }));
  return [
    ...washes(round, frame),
    ...cutMarks(show.cut ? [show.cut] : [], values),
    ...fixedEdges(frame),
    ...(polygons
      ? [{ kind: "edges", pairs: polygons.edges, paint: "ink", width: WIDTH.fixed } as const]
      : []),
    valueLayerOf(round, frame),
    ...branchLayers(frame),
    { kind: "labels", labels, paint: "lp" },
  ];
}
