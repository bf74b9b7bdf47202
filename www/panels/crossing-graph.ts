import { cross } from "../base/crossing.ts";
import type { Cut, Edge } from "../base/types.ts";
import { edgesOf, TOLERANCE, type Values } from "../base/values.ts";
import { between, pointAt, type XY } from "../base/view.ts";
import { FAMILIES } from "../families/table.ts";

/** More vertices than this have no room for their names. */
export const MOST_IN_RING = 13;

export type Vertex = {
  edge: Edge;
  value: number;
  neighbours: Vertex[];
};

type SweptEdge = { vertex: Vertex; from: XY; to: XY; low: number; high: number };

/** Sweeps from left to right, so that only edges whose boxes meet are tested. */
function link(edges: readonly Edge[], values: Values, points: Float64Array): Vertex[] {
  const vertices = edges.map((edge): Vertex => ({ edge, value: values(edge), neighbours: [] }));
  const segments = vertices.map((vertex): SweptEdge => {
    const [a, b] = [pointAt(points, vertex.edge[0]), pointAt(points, vertex.edge[1])];
    const [from, to] = a[0] <= b[0] ? [a, b] : [b, a];
    return { vertex, from, to, low: Math.min(a[1], b[1]), high: Math.max(a[1], b[1]) };
  });
  segments.sort((a, b) => a.from[0] - b.from[0]);
  segments.forEach((segment, index) => {
    for (let next = index + 1; next < segments.length; next++) {
      const other = segments[next] as SweptEdge;
      if (other.from[0] > segment.to[0]) break;
      if (other.low > segment.high || segment.low > other.high) continue;
      if (!cross(points, segment.vertex.edge, other.vertex.edge)) continue;
      segment.vertex.neighbours.push(other.vertex);
      other.vertex.neighbours.push(segment.vertex);
    }
  });
  return vertices;
}

/** Walks each component, least connected neighbour first, so that a cycle comes out in order. */
function components(vertices: readonly Vertex[]): Vertex[][] {
  const seen = new Set<Vertex>();
  const byDegree = (a: Vertex, b: Vertex): number => a.neighbours.length - b.neighbours.length;
  const walk = (vertex: Vertex): Vertex[] => {
    if (seen.has(vertex)) return [];
    seen.add(vertex);
    return [vertex, ...vertex.neighbours.toSorted(byDegree).flatMap(walk)];
  };
  const found = vertices.toSorted(byDegree).map(walk);
  return found.filter((group) => group.length > 1).sort((a, b) => b.length - a.length);
}

/** The groups of crossing edges among these, largest first. */
export function crossingGroups(
  pairs: ArrayLike<number>,
  values: Values,
  points: Float64Array,
): Vertex[][] {
  const edges = edgesOf(pairs);
  return components(link(edges, values, points));
}

/** A cut's edges in the order that shows its shape. Edges at 0 are left out of long cuts. */
export function cutGroup(cut: Cut, values: Values, points: Float64Array): Vertex[] {
  const { isCycle } = FAMILIES[cut.kind];
  const whole = isCycle || cut.edges.length <= MOST_IN_RING / 2;
  const edges = cut.edges.filter((edge) => whole || values(edge) > TOLERANCE);
  const vertices = link(edges, values, points);
  if (isCycle) return vertices;
  const linked = components(vertices).flat();
  if (vertices.length > MOST_IN_RING) return linked;
  return [...linked, ...vertices.filter((vertex) => !linked.includes(vertex))];
}

export type PlacedVertex = {
  vertex: Vertex;
  place: XY;
  /** The middle of its ring. */
  hub: XY;
  labelled: boolean;
  rank: number;
  onLeft: boolean;
};

const PILL = { width: 46, height: 22 };

/** On a large ring a short chord would hide behind the vertices that it skips, so it bows inwards. */
export function linkPath(from: PlacedVertex, to: PlacedVertex, ringSize: number): string {
  const apart = Math.min(to.rank - from.rank, ringSize - to.rank + from.rank);
  const bow = from.labelled || apart === 1 ? 0 : 0.6;
  const control = between(between(from.place, to.place, 0.5), from.hub, bow);
  return `M${from.place.join()}Q${control.join()} ${to.place.join()}`;
}

/** Each group on an ellipse in a cell of its own. Groups that find no room are left out. */
export function layOut(
  groups: readonly Vertex[][],
  width: number,
  height: number,
): PlacedVertex[][] {
  const need = (group: Vertex[]): number =>
    group.length === 2 ? 58 : Math.min(100 + 12 * group.length, width);
  const shown: Vertex[][] = [];
  let needed = 0;
  for (const group of groups) {
    if (shown.length > 0 && needed + need(group) > width) continue;
    shown.push(group);
    needed += need(group);
  }
  let left = 0;
  return shown.map((group) => {
    const cell = (need(group) / needed) * width;
    const tall = Math.min((height - PILL.height) / 2 - 2, 22 + 12 * group.length);
    const wide = Math.min((cell - PILL.width) / 2 - 6, tall * (group.length > 7 ? 2 : 1.25));
    const centre = left + cell / 2;
    left += cell;
    const labelled = group.length <= MOST_IN_RING;
    // An odd ring has no vertex at the bottom, so it is lowered to look centred.
    const drop = group.length % 2 === 1 ? (tall * (1 - Math.cos(Math.PI / group.length))) / 2 : 0;
    return group.map((vertex, rank) => {
      const angle = (2 * Math.PI * rank) / group.length;
      const place: XY = [
        centre + wide * Math.sin(angle),
        height / 2 + drop - tall * Math.cos(angle),
      ];
      return {
        vertex,
        place,
        hub: [centre, height / 2 + drop],
        labelled,
        rank,
        onLeft: angle > Math.PI,
      };
    });
  });
}
