import { notationFor } from "../base/format.ts";
import { faded, type Label, type Layer, WIDTH } from "../base/scene.ts";
import type { Cut, Edge, StepOf } from "../base/types.ts";
import { edgeKey, edgeKeys, fractionalEdges, sameEdge, valuesOf } from "../base/values.ts";
import { changesOf, crossingBranchedOn, effectOf, valuesFound } from "../explain/effect.ts";
import { cutsAt, decisionsOf, type Frame } from "../run/timeline.ts";
import { countedTriangulation, cutLines, labelledEdges, showsTriangulation } from "./cut.ts";
import { branchMeter, cutMeter } from "./meter.ts";
import { faceWash, fixedTables, settledEdges } from "./phases.ts";
import { cutMarks } from "./reasons.ts";
import { valueLayers } from "./values.ts";

/** With more fractions than this in one face, in all, or besides the cut's, they go unlabelled. */
const MOST_LABELS = { face: 16, all: 60, besideCut: 6 };
/** With this many more, a round is about the whole picture, and each of its cuts gets a quiet mark. */
const LEAST_CUTS_TO_MARK = 5;
/** Of the edges that fell, and of those that rose. */
const MOST_LABELLED_CHANGES = 4;
/** Of the edges that earlier decisions left out, this many are drawn, each fainter than the last. */
const MOST_OLD_DECISIONS = 4;

type Round = StepOf<"round">;

/** The newest decision is bold and labelled. Older ones recede, and under a new question all do. */
function branchLayers(frame: Frame): Layer[] {
  const { step, bite, forest, index } = frame;
  const isClosed = (edge: Edge): boolean => decisionsOf(frame).some((own) => own.edge === edge);
  const asked = step.type === "branch" ? step.edge : undefined;
  const layers = forest.decisions(index).flatMap(({ edge, used, age }): Layer[] => {
    const line = { kind: "edges", pairs: edge, paint: "ink", width: WIDTH.fixed } as const;
    if (bite?.decision && sameEdge(edge, bite.decision.edge)) return [];
    if (age === 0 && !asked) {
      const closing = step.type === "prune" && isClosed(edge) ? ": closed" : "";
      const labels = [{ edge, text: `${used ? "in" : "out"}${closing}` }];
      return [
        used ? { ...line, width: WIDTH.value } : { ...line, dash: [2, 6] },
        { kind: "labels", labels, paint: "ink", solid: true },
      ];
    }
    if (used) return [line];
    const opacity = 0.5 * (1 - age / (MOST_OLD_DECISIONS + 1));
    return opacity > 0 ? [{ ...line, dash: [2, 6], opacity }] : [];
  });
  const edge = asked ?? bite?.decision?.edge;
  if (!edge) return layers;
  const text = asked ? "in or out?" : bite?.decision?.used ? "in" : "out";
  const pair = crossingBranchedOn(frame);
  return [
    ...layers,
    { kind: "edges", pairs: edge, paint: "ink", width: 1.3 * WIDTH.halo, opacity: 0.18 },
    { kind: "labels", labels: [{ edge, text }], paint: "ink", solid: true },
    pair ? cutMeter(pair, frame) : branchMeter(edge, frame),
  ];
}

function washes(round: Round, { split, step }: Frame): Layer[] {
  const layers: Layer[] = [];
  if (split && step.type === "prune")
    layers.push(faceWash(split, [...new Set(step.nodes.map(({ face }) => face))], 0.2));
  if (round.shading.length > 0 && step.type !== "lift")
    layers.push({ kind: "triangles", rows: round.shading, paint: "lp", opacity: 0.42 });
  return layers;
}

/** Without `cut`, no cut is marked. */
type Show = { labels: boolean; cut?: Cut | undefined };

/** The cut's edges and the most telling changes always carry their x, and others where few do. */
function valueLabels(round: Round, frame: Frame, cut: Cut | undefined): Layer[] {
  const { step, bite } = frame;
  const values = valuesOf(round);
  const { fell, rose } = effectOf(frame);
  const fractional = fractionalEdges(round).map(({ edge }) => edge);
  const isRoomy =
    fractional.length <= MOST_LABELS.all &&
    round.nodes.every((node) => node.fractional <= MOST_LABELS.face) &&
    !(cut && showsTriangulation(cut));
  const seen = edgeKeys(step.type === "branch" ? step.edge : (bite?.decision?.edge ?? []));
  const unseen = (edges: readonly Edge[]): Edge[] => {
    const fresh = edges.filter((edge) => !seen.has(edgeKey(...edge)));
    for (const edge of fresh) seen.add(edgeKey(...edge));
    return fresh;
  };
  const telling = [fell, rose].flatMap((changes) => changes.slice(0, MOST_LABELLED_CHANGES));
  // A term that has just fallen to 0 is still the cut's.
  const most = (edge: Edge): number => Math.max(values(edge), valuesFound(frame)(edge));
  const ofCut = unseen(cut ? labelledEdges(cut, most) : []);
  const moved = unseen(
    [fell, rose].flatMap((changes) => changes.slice(0, 1).map(({ edge }) => edge)),
  );
  const rest = unseen([
    ...telling.map(({ edge }) => edge),
    ...(isRoomy && !bite ? fractional : []),
  ]);
  const others = cut && !bite && rest.length > MOST_LABELS.besideCut ? [] : rest;
  const write = notationFor([...ofCut, ...moved, ...others].map(values));
  const label = (edge: Edge): Label => {
    const change = changesOf(frame).find((one) => sameEdge(one.edge, edge));
    const trend = change && (change.after > change.before ? "up" : "down");
    return { edge, text: write(values(edge)), trend };
  };
  return [
    { kind: "labels", labels: ofCut.map(label), paint: cut?.kind ?? "lp", solid: true },
    { kind: "labels", labels: moved.map(label), paint: "lp", needed: true },
    { kind: "labels", labels: others.map(label), paint: "lp" },
  ];
}

/** At both stops the marks are those of the x that broke the cuts, so that only x moves. */
function cutLayers(cut: Cut, frame: Frame): Layer[] {
  const { points } = frame.recipe;
  const found = valuesFound(frame);
  const cuts = cutsAt(frame).filter((other) => other !== cut && other.kind !== "crossing");
  const others = cuts.length >= LEAST_CUTS_TO_MARK ? cuts : [];
  return [
    ...faded({ points, layers: cutMarks(others, found) }, 0.6).layers,
    ...cutLines(cut, found),
    ...countedTriangulation(cut, points, found),
    cutMeter(cut, frame),
  ];
}

export function searchPicture(round: Round, frame: Frame, { cut, labels }: Show): Layer[] {
  const { step, polygons } = frame;
  const inFront = cut ?? crossingBranchedOn(frame);
  const subject = { cut: inFront, cuts: cut ? cutsAt(frame) : [], changes: changesOf(frame) };
  return [
    ...washes(round, frame),
    ...[...fixedTables(frame), polygons?.edges ?? []].map(settledEdges),
    ...(cut ? cutLayers(cut, frame) : []),
    ...branchLayers(frame),
    ...valueLayers(round, frame, subject),
    ...(labels && step.type !== "lift" ? valueLabels(round, frame, cut) : []),
  ];
}
