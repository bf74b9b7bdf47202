// Edits of shapes. Each gives new shapes, and leaves the old ones for undo.

import { Area } from "./area.ts";
import { ringSides } from "./sides.ts";
import type { Edge, Shapes } from "./types.ts";
import { at, edgeKey, edgeKeys, sameEdge } from "./values.ts";
import { distance, pointAt } from "./view.ts";

/** A changed line of coordinates is looked for among this many new lines beside it. */
const MOST_INSERTED = 10;

export const NO_SHAPES: Shapes = { polygons: [], segments: [] };

/** Gives each point its new index, unless it is gone. */
export type Renumbering = (old: number) => number | undefined;

type Polygon = Shapes["polygons"][number];

/** The points on a way of fewest segments from one end of the edge to the other, if there is one. */
function wayRound(segments: readonly Edge[], [from, to]: Edge): number[] | undefined {
  const neighbours = new Map<number, number[]>();
  for (const [a, b] of segments) {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  // A map is walked in the order of insertion, so this search is breadth-first.
  const cameFrom = new Map([[from, from]]);
  for (const point of cameFrom.keys()) {
    for (const next of neighbours.get(point) ?? []) {
      if (!cameFrom.has(next)) cameFrom.set(next, point);
    }
  }
  if (!cameFrom.has(to)) return undefined;
  const way = [to];
  while (way.at(-1) !== from) way.push(cameFrom.get(at(way, way.length - 1)) as number);
  return way;
}

/**
 * The ring makes one polygon with those that it overlaps. The even-odd rule then tells an outline
 * from a hole, and goes on doing so wherever the corners are dragged. That rule would empty the
 * overlap of two polygons, so those stay apart, and each gets the hole.
 */
function withRing(points: Float64Array, { polygons }: Shapes, ring: number[]): Polygon[] {
  const loop = new Area(points, [ring]);
  const areas = polygons.map((rings) => new Area(points, rings));
  const met = areas.filter((area) => area.overlaps(loop));
  const overlapping = met.filter((area) => met.some((other) => area.overlaps(other)));
  const isPlainHole = met.length === 1 && !met[0].reachesInto(loop);
  const hosts = isPlainHole ? met : overlapping.filter((area) => loop.reachesInto(area));
  if (hosts.length > 0) {
    return polygons.map((rings, i) => (hosts.includes(areas[i]) ? [...rings, ring] : rings));
  }
  const merged = met.filter((area) => !overlapping.includes(area)).map(({ rings }) => rings);
  return [...polygons.filter((rings) => !merged.includes(rings)), [...merged.flat(), ring]];
}

/** Requires the edge. If it closes a loop of segments, they become the sides of a ring. */
export function joined(points: Float64Array, shapes: Shapes, edge: Edge): Shapes {
  const { polygons, segments } = shapes;
  const ring = wayRound(segments, edge);
  if (!ring) return { polygons, segments: [...segments, edge] };
  if (ring.length < 3) return shapes;
  const used = edgeKeys(ringSides(ring).flat());
  return {
    polygons: withRing(points, shapes, ring),
    segments: segments.filter((segment) => !used.has(edgeKey(...segment))),
  };
}

/** Frees these sides and segments. A ring that loses a side leaves its others as segments. */
export function parted({ polygons, segments }: Shapes, sides: readonly Edge[]): Shapes {
  const isGone = (edge: Edge): boolean => sides.some((side) => sameEdge(side, edge));
  const isOpen = (ring: number[]): boolean => ringSides(ring).some(isGone);
  const loose = [...segments, ...polygons.flat().filter(isOpen).flatMap(ringSides)];
  return {
    polygons: polygons
      .map((rings) => (rings.some(isOpen) ? rings.filter((ring) => !isOpen(ring)) : rings))
      .filter((rings) => rings.length > 0),
    segments: loose.filter(([a, b]) => a !== b && !isGone([a, b])),
  };
}

/** Leads these sides and segments over one more corner. */
export function bent(
  { polygons, segments }: Shapes,
  sides: readonly Edge[],
  corner: number,
): Shapes {
  const isBent = (edge: Edge): boolean => sides.some((side) => sameEdge(side, edge));
  const bendRing = (ring: number[]): number[] =>
    ringSides(ring).flatMap((side) => (isBent(side) ? [side[0], corner] : [side[0]]));
  const halves = (segment: Edge): Edge[] => segment.map((end) => [end, corner]);
  return {
    polygons: polygons.map((rings) => rings.map(bendRing)),
    segments: segments.flatMap((segment) => (isBent(segment) ? halves(segment) : [segment])),
  };
}

/** A ring closes over a corner that is gone, and a segment goes with it. */
export function renumbered(shapes: Shapes, indexOf: Renumbering): Shapes {
  const kept = (corners: number[]): number[] => corners.flatMap((corner) => indexOf(corner) ?? []);
  const keptRings = (rings: Polygon): Polygon =>
    rings.map(kept).filter((ring) => new Set(ring).size > 2);
  const lines = [
    ...shapes.segments.map(kept),
    ...shapes.polygons.flat().map((ring) => [...new Set(kept(ring))]),
  ];
  return {
    polygons: shapes.polygons.map(keptRings).filter((rings) => rings.length > 0),
    segments: lines.filter((line): line is Edge => line.length === 2),
  };
}

/**
 * Where each point went in a list that was edited as text. A point is known by its coordinates, or
 * else by following the same point as before. A list of another length with no old point has none.
 */
export function relisting(before: Float64Array, after: Float64Array): Renumbering | undefined {
  const names = (points: Float64Array): string[] =>
    Array.from({ length: points.length / 2 }, (_, index) => pointAt(points, index).join());
  const lines = new Map<string, number[]>();
  for (const [line, name] of names(after).entries())
    lines.set(name, [...(lines.get(name) ?? []), line]);
  const indices = names(before).map((name) => lines.get(name)?.shift());
  const taken = new Set(indices.filter((index) => index !== undefined));
  if (taken.size === 0 && before.length !== after.length) return undefined;
  const slack = Math.min(Math.max(after.length - before.length, 0) / 2, MOST_INSERTED);
  const isFree = (line: number): boolean => 2 * line < after.length && !taken.has(line);
  let last = -1;
  for (const [old, known] of indices.entries()) {
    const free: number[] = [];
    for (let line = last + 1; free.length <= slack && isFree(line); line++) free.push(line);
    const moved = (line: number): number => distance(pointAt(before, old), pointAt(after, line));
    const line = known ?? free.sort((a, b) => moved(a) - moved(b)).at(0);
    if (line === undefined) continue;
    indices[old] = last = line;
    taken.add(line);
  }
  return (old) => indices[old];
}
