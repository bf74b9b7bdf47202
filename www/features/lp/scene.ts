// The canvas beside the LP: the round's x, and over it whatever is pointed at in the pane.

import { faded, type Layer, type Scene, WIDTH, withLayers } from "../../base/scene.ts";
import type { Edge, PricedFace, PricedRow, Spot, StepOf } from "../../base/types.ts";
import { at, TOLERANCE, valuesOf } from "../../base/values.ts";
import { pointAt } from "../../base/view.ts";
import { faceWash } from "../../picture/phases.ts";
import { cutMarks, cutReason, numbersOf } from "../../picture/reasons.ts";
import { searchPicture } from "../../picture/search.ts";
import { columnsOf, cornersOf, hasTriangles, termsOf, unusedEdges } from "./program.ts";
import type { RoundFrame } from "./slice.ts";
import type { Highlight, LpPane } from "./state.ts";

/** More unused edges than this would be a haze. The cheapest are drawn. */
const MOST_UNUSED = 60;

function picture({ lab }: LpPane, round: RoundFrame, step = round.step): Layer[] {
  const labels = lab.preferences.showFractions.value;
  return searchPicture(step, { ...round, bite: undefined }, { labels, cut: undefined });
}

/** The round's x, with one face's part taken from a corner or a dot of its shadow. */
function stepAt(
  { placeOf }: LpPane,
  spot: Spot,
  { step }: RoundFrame,
  face: number,
): StepOf<"round"> {
  const x = [...spot.x];
  for (let i = 0; i < step.x.length; i += 3) {
    const [a, b] = [at(step.x, i), at(step.x, i + 1)];
    if (placeOf([a, b])?.face.face !== face) x.push(a, b, at(step.x, i + 2));
  }
  return { ...step, x: Float64Array.from(x), shading: new Float64Array() };
}

function bold({ placeOf }: LpPane, edges: readonly Edge[]): Layer[] {
  const isUsed = (edge: Edge): boolean => (placeOf(edge)?.priced.x ?? 1) > TOLERANCE;
  const [used, unused] = [edges.filter(isUsed), edges.filter((edge) => !isUsed(edge))];
  const isFew = unused.length <= 2;
  return [
    {
      kind: "edges",
      pairs: unused.flat(),
      paint: "lp",
      width: isFew ? WIDTH.value : WIDTH.hair,
      dash: [4, 7],
      opacity: isFew ? 1 : 0.4,
    },
    { kind: "edges", pairs: used.flat(), paint: "lp", width: WIDTH.bold },
    numbersOf(edges.length <= 3 ? edges.flat() : []),
  ];
}

function columnLayers(pane: LpPane, face: PricedFace, columns: readonly number[]): Layer[] {
  const corners = columns.map((column) => cornersOf(face, column));
  if (!hasTriangles(face)) return bold(pane, corners as Edge[]);
  return corners.flatMap(([a = 0, b = 0, c = 0]): Layer[] => [
    {
      kind: "polygon",
      corners: [a, b, c].map((corner) => pointAt(pane.lab.doc.points.value, corner)),
      paint: "lp",
      opacity: 0.25,
    },
    { kind: "edges", pairs: [a, b, b, c, c, a], paint: "lp", width: WIDTH.fixed },
    numbersOf(columns.length === 1 ? [a, b, c] : []),
  ]);
}

function rowLayers(
  pane: LpPane,
  face: PricedFace,
  rows: readonly PricedRow[],
  round: RoundFrame,
): Layer[] {
  const [[row, another], values] = [rows, valuesOf(round.step)];
  if (!row) return [];
  if (row.role === "count") return columnLayers(pane, face, columnsOf(face));
  if (row.role === "cut") {
    const cuts = rows.flatMap((own) => (own.role === "cut" ? [own.cut] : []));
    return another ? cutMarks(cuts, values) : cutReason(row.cut, values);
  }
  const edges = bold(
    pane,
    rows.flatMap((own) => ("edge" in own ? [own.edge] : [])),
  );
  if (another || !hasTriangles(face)) return edges;
  const used = termsOf(row).filter(({ column }) => at(face.values, column) > TOLERANCE);
  return [...used.flatMap(({ column }) => columnLayers(pane, face, [column])), ...edges];
}

/** The round's x. Beside the reduced costs, also the unused edges that they leave in play. */
export function baseScene(pane: LpPane): Scene | undefined {
  const { face, lab, shown, tab } = pane;
  const round = shown.value?.round;
  const edges = face.value && tab.value === "bound" ? unusedEdges(face.value) : [];
  const inPlay = edges.filter(({ ruled_out }) => !ruled_out).slice(0, MOST_UNUSED);
  const unused: Layer = {
    kind: "edges",
    pairs: inPlay.flatMap(({ edge }) => edge),
    paint: "muted",
    width: WIDTH.hair,
    dash: [2, 4],
    opacity: 0.55,
  };
  // Among several faces, a wash shows which one the pane is about.
  const isOneOfSeveral = tab.value !== "shadow" && shown.value?.program.faces[1];
  const wash =
    isOneOfSeveral && round?.split && face.value ? [faceWash(round.split, [face.value.face])] : [];
  return round && lab.picture.sceneOf([...wash, unused, ...picture(pane, round)]);
}

function subjectInFocus({ focus }: LpPane): Highlight | undefined {
  const { pointed, opened } = focus.value;
  if (pointed.value || opened.value === undefined) return pointed.value;
  return typeof opened.value === "number" ? { columns: [opened.value] } : { rows: [opened.value] };
}

function besideShadow(pane: LpPane, scene: Scene, round: RoundFrame): Scene {
  const [slice, spot] = [pane.shownSlice.value, pane.pointedSpot.value.value];
  if (!slice) return scene;
  if (!spot) {
    const layers = slice.cut ? cutReason(slice.cut, valuesOf(round.step)) : bold(pane, slice.edges);
    return withLayers(faded(scene), layers);
  }
  const step = stepAt(pane, spot, round, slice.face);
  const counted = slice.edges.filter((edge) => valuesOf(step)(edge) > TOLERANCE).flat();
  const paint = slice.cut?.kind ?? "lp";
  return pane.lab.picture.sceneOf([
    { kind: "edges", pairs: counted, paint, width: WIDTH.halo, opacity: 0.3 },
    ...picture(pane, round, step),
  ]);
}

export function sceneWithProgram(pane: LpPane, scene: Scene): Scene {
  const { face, focus, lab, picked, placeOf, shown, tab } = pane;
  const [round, own, pointed] = [shown.value?.round, face.value, lab.focus.pointedEdge.value];
  if (!round || !own) return scene;
  if (tab.value === "shadow") return besideShadow(pane, scene, round);
  const [subject, triangle] = [subjectInFocus(pane), focus.value.triangle.value];
  // An unused edge is not drawn until it is pointed at in the pane.
  const unused = placeOf(pointed)?.priced.x === 0 ? pointed : undefined;
  const extra = [
    ...[picked.value.edge.value, unused].flatMap((edge) => (edge ? bold(pane, [edge]) : [])),
    ...(triangle === undefined ? [] : columnLayers(pane, own, [triangle])),
  ];
  if (!subject) return withLayers(scene, extra);
  const layers =
    "rows" in subject
      ? rowLayers(pane, own, subject.rows, round)
      : columnLayers(pane, own, subject.columns);
  return withLayers(faded(scene), [...layers, ...extra]);
}
