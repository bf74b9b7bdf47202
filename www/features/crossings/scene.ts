// The crossing graph as shapes.

import { extent, greatest, range } from "d3-array";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { edgeName } from "../../base/format.ts";
import type { Paint } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { sameEdge, TOLERANCE, type Values } from "../../base/values.ts";
import { between, distance, type XY } from "../../base/view.ts";
import { dots, path, words } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { Size } from "../../ui/use-size.ts";
import { type Graph, middleOf } from "./graph.ts";

/** In pixels. A node under the `named` radius has no room for its name. */
const RADIUS = { least: 6, named: 11.5, most: 23 };
/** The layout may be drawn out this much more one way than the other, to fill its box. */
const MOST_STRETCH = 1.35;
const TICKS = 300;

export type PlacedGraph = Graph & { places: XY[]; lines: XY[][]; radius: number };

/** Scales places to fill a box, but for a margin. */
function filling(places: XY[], { width, height }: Size, margin: number): XY[] {
  const spans = [0, 1].map((axis) => extent(places, (place) => place[axis]) as XY);
  const scales = [width, height].map(
    (side, axis) => Math.max(side - 2 * margin, 1) / (spans[axis][1] - spans[axis][0] || 1e-300),
  );
  const along = (place: XY, axis: number): number =>
    (place[axis] - (spans[axis][0] + spans[axis][1]) / 2) *
    Math.min(scales[axis], MOST_STRETCH * scales[1 - axis]);
  return places.map((place) => [width / 2 + along(place, 0), height / 2 + along(place, 1)]);
}

/** A link that would pass under a third node bows round it, or it would seem to end there. */
function lineBetween(from: XY, to: XY, others: XY[], radius: number): XY[] {
  const bowed = (depth: number): XY[] =>
    range(13).map((part): XY => {
      const [x, y] = between(from, to, part / 12);
      const aside = (depth * radius * Math.sin((Math.PI * part) / 12)) / distance(from, to);
      return [x + aside * (to[1] - from[1]), y - aside * (to[0] - from[0])];
    });
  const clearance = (line: XY[]): number =>
    Math.min(1.25 * radius, ...others.flatMap((other) => line.map((at) => distance(at, other))));
  return greatest([0, 0.7, -0.7, 1.4, -1.4].map(bowed), clearance) as XY[];
}

/** Each node sets out from its edge's middle, so that the eye finds it where the plane has it. */
export function layOut(graph: Graph, points: Float64Array, size: Size): PlacedGraph {
  const spacing = Math.sqrt((size.width * size.height) / Math.max(graph.edges.length, 6));
  const radius = Math.min(Math.max(0.215 * spacing, RADIUS.least), RADIUS.most);
  const margin = Math.max(radius + 7, 0.36 * spacing);
  const middles = graph.edges.map((edge) => middleOf(points, edge)).map(([x, y]): XY => [x, -y]);
  const homes = filling(middles, size, margin);
  const nodes = homes.map(([x, y]) => ({ x, y }));
  const links = graph.links.map(([source, target]) => ({ source, target }));
  const repulsion = forceManyBody().strength(-0.02 * spacing ** 2);
  const simulation = forceSimulation(nodes)
    .force("links", forceLink(links).distance(0.8 * spacing))
    .force("apart", repulsion.distanceMax(2 * spacing))
    .force("clear", forceCollide(0.4 * spacing).iterations(2))
    .force("x", forceX((_, at) => homes[at][0]).strength(0.06))
    .force("y", forceY((_, at) => homes[at][1]).strength(0.06))
    .stop();
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    for (const node of nodes) {
      node.x = Math.min(Math.max(node.x, margin), size.width - margin);
      node.y = Math.min(Math.max(node.y, margin), size.height - margin);
    }
  }
  const settled = nodes.map(({ x, y }): XY => [x, y]);
  const places = filling(settled, size, margin);
  const lines = graph.links.map(([i, j]) =>
    lineBetween(
      places[i],
      places[j],
      places.filter((_, at) => at !== i && at !== j),
      radius,
    ),
  );
  return { ...graph, places, lines, radius };
}

/** Edges that belong together, such as a cut's. In a cycle, only the links round it are strong. */
export type Group = { edges: readonly Edge[]; paint: Paint; isCycle?: boolean | undefined };

/** `cut` colours its nodes, and each of the `bands` lies behind its own, as in the plane. */
export type Marks = { values: Values; cut?: Group | undefined; bands: readonly Group[] };

function rankIn(group: Group | undefined, edge: Edge): number {
  return group?.edges.findIndex((own) => sameEdge(own, edge)) ?? -1;
}

function link(ends: Edge[], line: XY[], { values, cut, bands }: Marks): Shape {
  const [x, y] = ends.map(values);
  const group = [...bands, cut].find((one) => ends.every((edge) => rankIn(one, edge) >= 0));
  if (group) {
    const apart = Math.abs(rankIn(group, ends[0]) - rankIn(group, ends[1]));
    const isChord = group.isCycle && apart !== 1 && apart !== group.edges.length - 1;
    return path(line, group.paint, isChord ? { width: 1.2, opacity: 0.5 } : { width: 3.5 });
  }
  // Two that cross must not add up to more than 1.
  if (x + y > 1 + TOLERANCE) return path(line, "crossing", { width: 2, opacity: 0.75 });
  if (bands.some(({ edges }) => edges.length === 1 && ends.some((end) => sameEdge(end, edges[0]))))
    return path(line, "ink", { width: 1.6, opacity: 0.8 });
  return path(line, "muted", { width: 1.2, opacity: 0.4 + 0.1 * (x + y) + Math.min(x, y) });
}

/** The fill is as strong as x, and the rim goes that share of the way round. */
function node(edge: Edge, [x, y]: XY, usual: number, { values, cut, bands }: Marks): Shape[] {
  const [value, band] = [values(edge), bands.find((group) => rankIn(group, edge) >= 0)];
  const paint = cut && rankIn(cut, edge) >= 0 ? cut.paint : "lp";
  const radius = band || paint !== "lp" ? Math.max(usual, RADIUS.named) : usual;
  const disc = (size: number, own: Paint, opacity: number, width?: number): Shape => ({
    ...dots([[x, y]], size, own, width),
    opacity,
  });
  const rim = Array.from({ length: 25 }, (_, part): XY => {
    const angle = (2 * Math.PI * value * part) / 24;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  const name = radius >= RADIUS.named ? edgeName(edge) : "";
  const type = Math.max(radius * (name.length > 6 ? 0.58 : 0.68), 7.5);
  return [
    disc(radius + 6, band?.paint ?? paint, band ? 0.35 : 0),
    disc(radius, "paper", 1),
    disc(radius, paint, value ** 1.6),
    paint === "lp" ? disc(radius, "muted", 0.5, 1) : disc(radius, paint, 1, 1.2),
    path(value > TOLERANCE ? rim : [], paint, { width: radius / 6 }),
    words(name, [x, y], type, value > 0.8 ? "paper" : value > TOLERANCE ? "ink" : "muted"),
  ];
}

export function graphShapes(graph: PlacedGraph, marks: Marks): Shape[] {
  const { edges, links, places, lines, radius } = graph;
  return [
    ...links.map(([i, j], at) => link([edges[i], edges[j]], lines[at], marks)),
    ...edges.flatMap((edge, at) => node(edge, places[at], radius, marks)),
  ];
}
