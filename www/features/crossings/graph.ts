// The crossing graph has a node for each edge and a link for each crossing. Of all the edges,
// it takes those that the LP weighs against each other in a stretch of rounds.

import { sort } from "d3-array";
import { cross } from "../../base/crossing.ts";
import { mix } from "../../base/mix.ts";
import type { Edge } from "../../base/types.ts";
import {
  edgeKey,
  edgeKeys,
  edgesOf,
  fractionalEdges,
  keyEdge,
  sameEdge,
  type Values,
  valuesOf,
} from "../../base/values.ts";
import { between, distance, edgeLength, pointAt, type XY } from "../../base/view.ts";
import { changesOf } from "../../explain/effect.ts";
import { MOST_TERMS_OF_SMALL_CUT } from "../../families/family.ts";
import { cutsAt, type Frame } from "../../run/timeline.ts";

/** A smaller graph gains the shortest open edges, which the LP would take next. */
const LEAST_NODES = 11;
/** A stretch ends before it has this many edges more than one triangulation. */
const MOST_SPARE_EDGES = 14;
/** Of more edges than these, those nearest to the action are tested for crossings, and shown. */
const MOST = { tested: 300, shown: 70 };

/** A link is a pair of places in the list of edges. */
export type Graph = { edges: Edge[]; links: [number, number][] };

export function middleOf(points: Float64Array, [a, b]: Edge): XY {
  return between(pointAt(points, a), pointAt(points, b), 0.5);
}

export function graphOf(points: Float64Array, edges: Edge[]): Graph {
  const links = edges.flatMap((edge, i) =>
    edges
      .slice(0, i)
      .flatMap((other, j): Graph["links"] => (cross(points, edge, other) ? [[j, i]] : [])),
  );
  return { edges, links };
}

/** The keys of the edges that a round uses, or that its small cuts name. */
function namedBy(frame: Frame | undefined): number[] {
  if (!frame?.round) return [];
  const { x } = frame.round;
  const used = Array.from({ length: x.length / 3 }, (_, i) => edgeKey(x[3 * i], x[3 * i + 1]));
  const cuts = cutsAt(frame).filter(({ edges }) => edges.length <= MOST_TERMS_OF_SMALL_CUT);
  return [...used, ...cuts.flatMap(({ edges }) => edges.map((edge) => edgeKey(...edge)))];
}

/** A run of rounds that share a graph, from the round at step `first`. */
export type Stretch = { first: Frame; keys: Set<number> };

/** Each round goes with the one after it, so that no glide passes from one graph to another. */
export function stretchesOf(frames: readonly Frame[]): Stretch[] {
  const rounds = frames.filter(({ step }) => step.type === "round");
  const stretches: Stretch[] = [];
  for (const [place, round] of rounds.entries()) {
    const next = rounds[place + 1]?.applied;
    const own = [round, next, next?.bite?.cause].flatMap(namedBy);
    const last = stretches.at(-1);
    const keys = new Set([...(last?.keys ?? []), ...own]);
    const used = round.round?.x.reduce((sum, x, i) => (i % 3 === 2 ? sum + x : sum), 0) ?? 0;
    if (last && (keys.size <= used + MOST_SPARE_EDGES || keys.size === last.keys.size))
      last.keys = keys;
    else stretches.push({ first: round, keys: new Set(own) });
  }
  return stretches;
}

export function stretchAt(stretches: Stretch[], { index, bite }: Frame): Stretch | undefined {
  return stretches.findLast(({ first }) => first.index <= index - Number(!!bite)) ?? stretches[0];
}

/** An edge that crosses none of the others has no choice to make. */
function contested(points: Float64Array, edges: Edge[]): Edge[] {
  return edges.filter((edge) => edges.some((other) => cross(points, edge, other)));
}

export function graphOfStretch({ first, keys }: Stretch): Graph {
  const [{ points }, named] = [first.recipe, [...keys].map(keyEdge)];
  const fraction = first.round && fractionalEdges(first.round)[0];
  const action = cutsAt(first)[0]?.edges[0] ?? fraction?.edge ?? named[0];
  const away = (edge: Edge): number => distance(middleOf(points, edge), middleOf(points, action));
  const near = sort(named, away).slice(0, MOST.tested);
  let edges = contested(points, contested(points, near).slice(0, MOST.shown));
  const open = named.length < MOST.shown ? edgesOf(first.split?.open ?? []) : [];
  for (const edge of sort(open, (edge) => edgeLength(points, edge))) {
    if (edges.length >= LEAST_NODES) break;
    if (keys.has(edgeKey(...edge))) continue;
    near.push(edge);
    edges = contested(points, near);
  }
  return graphOf(
    points,
    sort(edges, (edge) => edgeKey(...edge)),
  );
}

/** The x that the plane shows at a stop, at that share of the glide to it. */
export function valuesAt(frame: Frame, share: number): Values {
  const { round, step, bestEdges } = frame;
  if (!round || step.type === "incumbent" || step.type === "done") {
    const best = edgeKeys(bestEdges);
    return (edge) => Number(best.has(edgeKey(...edge)));
  }
  const [changes, values] = [changesOf(frame), valuesOf(round)];
  return (edge) => {
    const change = changes.find((one) => sameEdge(one.edge, edge));
    return change ? mix(change.before, change.after, share) : values(edge);
  };
}

/** What a choice of edges is, as nodes of the graph. */
export function tellChoice(points: Float64Array, edges: Edge[]): string {
  const [{ links }, size] = [graphOf(points, edges), edges.length];
  if (size < 2) return "Pick edges, here or in the plane.";
  if (links.length === 0) return `An independent set: a triangulation can use all ${size}.`;
  if (links.length === (size * (size - 1)) / 2)
    return `A clique: a triangulation can use only 1 of these ${size}.`;
  // In a cycle, each step has one way on, and the walk is back only after every node.
  let [from, at, steps] = [...links[0], 1];
  for (; at !== links[0][0] && steps <= size; steps++) {
    const [ahead, fork] = links.filter((link) => link.includes(at) && !link.includes(from));
    if (!ahead || fork) break;
    [from, at] = [at, ahead[0] + ahead[1] - at];
  }
  if (at === links[0][0] && steps === size && links.length === size) {
    const room = `a triangulation can use ${Math.floor(size / 2)} of these ${size}`;
    return `An ${size % 2 ? "odd" : "even"} cycle: ${room}.`;
  }
  return "Some of these cross, so no triangulation uses them all.";
}
