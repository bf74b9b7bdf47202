// A round's x as lines. Opacity is x; width and colour say how much an edge matters just now.

import { faceOf } from "../base/faces.ts";
import { type EdgesLayer, type Layer, type Paint, WIDTH } from "../base/scene.ts";
import type { Cut, Edge, StepOf } from "../base/types.ts";
import { at, edgeKey, edgeKeys, isFractional, TOLERANCE, valuesOf } from "../base/values.ts";
import type { Change } from "../explain/effect.ts";
import { MOST_TERMS_OF_SMALL_CUT } from "../families/family.ts";
import type { Frame } from "../run/timeline.ts";
import { settledEdges } from "./phases.ts";

type Round = StepOf<"round">;

/** `cut` is the one in front, among `cuts`. `changes` are what applying them did. */
export type Subject = { cut?: Cut | undefined; cuts?: readonly Cut[]; changes?: readonly Change[] };

/** Whether a face was solved before this step's round. In its last round it is still the LP's. */
function isSolved({ forest, index, step }: Frame, round: Round, face: number): boolean {
  const last = forest.trees.get(face)?.visits.at(-1);
  const isOver = !!last?.node.end && last.index <= index && last.node.end.fate !== "branched";
  const isInHand = step.type === "recurrence" && step.face === face;
  return isOver && !isInHand && !round.nodes.some((node) => node.face === face);
}

/** The edges above 0 in the faces that are solved, or else in those that are open. */
function usedEdges(round: Round, frame: Frame, solved: boolean): Change[] {
  const { split, polygons } = frame;
  if (!split) throw new Error("A round must come after the split into faces.");
  const faces = polygons?.left ?? [...split.needs.keys()];
  const wanted = faces.filter((face) => isSolved(frame, round, face) === solved);
  const keys = edgeKeys(wanted.flatMap((face) => [...faceOf(split, face).open]));
  const used: Change[] = [];
  for (let i = 0; i < round.x.length; i += 3) {
    const [edge, x]: [Edge, number] = [[at(round.x, i), at(round.x, i + 1)], at(round.x, i + 2)];
    if (keys.has(edgeKey(...edge))) used.push({ edge, before: x, after: x });
  }
  return used;
}

function pairsOf(edges: readonly Change[]): number[] {
  return edges.flatMap(({ edge }) => edge);
}

function lines(
  edges: readonly Change[],
  paint: Paint,
  width: number,
  widthBefore = width,
): EdgesLayer {
  const before = { values: edges.map(({ before }) => before), width: widthBefore };
  return {
    kind: "edges",
    pairs: pairsOf(edges),
    values: edges.map(({ after }) => after),
    paint,
    width,
    before,
  };
}

/** An edge that goes leaves a dashed trace, and one that comes glows. Both grow with the glide. */
function traces(changes: readonly Change[], paint: Paint): Layer[] {
  const gone = pairsOf(changes.filter(({ after }) => after <= TOLERANCE));
  const come = changes.filter(({ before, after }) => after > before);
  const look = { kind: "edges", paint, before: { opacity: 0 } } as const;
  return [
    {
      ...look,
      pairs: gone,
      paint: paint === "lp" ? "muted" : paint,
      width: 2,
      dash: [6, 6],
      opacity: 0.9,
    },
    { ...lines(come, paint, 1.5 * WIDTH.halo), ...look, opacity: 0.2 },
  ];
}

export function valueLayers(
  round: Round,
  frame: Frame,
  { cut, cuts = [], changes = [] }: Subject = {},
): Layer[] {
  const changed = edgeKeys(pairsOf(changes));
  const inFront = edgeKeys(cut?.edges.flat() ?? []);
  const inCuts = edgeKeys(
    cuts.flatMap(({ edges }) => (edges.length > MOST_TERMS_OF_SMALL_CUT ? [] : edges.flat())),
  );
  const isIn =
    (keys: Set<number>) =>
    (one: Change): boolean =>
      keys.has(edgeKey(...one.edge));
  const groups: Record<"quiet" | "stirred" | "open" | "crossed" | "terms", Change[]> = {
    quiet: [],
    stirred: [],
    open: [],
    crossed: [],
    terms: [],
  };
  // A cut counts its fixed edges too, so they are drawn as its terms.
  const x = valuesOf(round);
  const steady = [
    ...usedEdges(round, frame, false).filter((one) => !isIn(inFront)(one)),
    ...(cut?.edges ?? []).map((edge) => ({ edge, before: x(edge), after: x(edge) })),
  ].filter((one) => one.after > TOLERANCE && !isIn(changed)(one));
  for (const one of [...steady, ...changes]) {
    if (isIn(inFront)(one)) groups.terms.push(one);
    else if (isIn(inCuts)(one) && cut?.kind === "crossing") groups.crossed.push(one);
    else if (isFractional(one.before) || isIn(inCuts)(one)) groups.open.push(one);
    else groups[isIn(changed)(one) ? "stirred" : "quiet"].push(one);
  }
  const isLarge = inFront.size > MOST_TERMS_OF_SMALL_CUT;
  return [
    settledEdges(pairsOf(usedEdges(round, frame, true))),
    ...traces(
      changes.filter((one) => !isIn(inFront)(one)),
      "lp",
    ),
    ...traces(changes.filter(isIn(inFront)), cut?.kind ?? "lp"),
    lines(groups.quiet, "lp", WIDTH.quiet),
    lines(groups.stirred, "lp", WIDTH.bold, WIDTH.quiet),
    lines(groups.open, "lp", WIDTH.bold),
    lines(groups.crossed, "crossing", 2),
    lines(groups.terms, cut?.kind ?? "lp", isLarge ? WIDTH.bold : WIDTH.term),
  ];
}
