// A certificate's prices, looked up and drawn.

import { computed } from "@preact/signals";
import { type Precision, precisionFor } from "../../base/precision.ts";
import { type Layer, type Scene, WIDTH } from "../../base/scene.ts";
import { ringSides } from "../../base/sides.ts";
import type { Edge, Exhibit, Leaf } from "../../base/types.ts";
import { at, edgeKey } from "../../base/values.ts";
import { between, distance, holds, pointAt, turn, type XY } from "../../base/view.ts";
import { lab } from "../../lab/page.ts";
import { proof, viewing } from "./state.ts";

/** The largest arrow's length, as a share of the mean length of an edge. */
const LARGEST_ARROW = 0.26;

export type Prices = {
  exhibit: Exhibit;
  leaf: Leaf;
  bound: number;
  precision: Precision;
  /** The price of going from the first end to the second. */
  of(edge: Edge): number;
};

export const prices = computed((): Prices | undefined => {
  if (proof.value?.state !== "checked") return undefined;
  const [{ exhibit }, index] = [proof.value, viewing.value.leaf.value];
  const leaf = exhibit.leaves[index] as Leaf;
  const upward = new Map<number, number>();
  for (let i = 0; i < leaf.prices.length; i += 3) {
    const [from, to] = [at(leaf.prices, i), at(leaf.prices, i + 1)];
    upward.set(edgeKey(from, to), Math.sign(to - from) * at(leaf.prices, i + 2));
  }
  const of = ([from, to]: Edge): number =>
    Math.sign(to - from) * (upward.get(edgeKey(from, to)) ?? 0);
  const { bounds, weight } = exhibit.verified;
  return { exhibit, leaf, bound: at(bounds, index), precision: precisionFor(weight), of };
});

export function lengthOf([a, b]: Edge): number {
  return distance(pointAt(lab.doc.points.value, a), pointAt(lab.doc.points.value, b));
}

export function edgesOf(pairs: ArrayLike<number>): Edge[] {
  return Array.from({ length: pairs.length / 2 }, (_, n) => [
    at(pairs, 2 * n),
    at(pairs, 2 * n + 1),
  ]);
}

/** As text, so that a move within one triangle renders nothing. */
const pointedTriangle = computed((): string | undefined => {
  const place = lab.focus.pointed.value?.at;
  return (
    place &&
    prices.value?.exhibit.triangles.find((own) => holds(lab.doc.points.value, own, place))?.join()
  );
});

/** Counter-clockwise: the triangle whose corners were picked, or else the one pointed at. */
export const triangle = computed((): number[] | undefined => {
  const picked = viewing.value.corners.value;
  if (picked.length < 3) return pointedTriangle.value?.split(",").map(Number);
  const [a, b, c] = picked.map((corner) => pointAt(lab.doc.points.value, corner)) as [XY, XY, XY];
  return turn(a, b, c) > 0 ? [...picked] : picked.toReversed();
});

/** An arrowhead on an edge, the way in which its price is positive. Its area shows the price. */
function arrow(edge: Edge, price: number, largest: number, scale: number): Layer {
  const [from, to] = (price > 0 ? edge : edge.toReversed()).map((end) =>
    pointAt(lab.doc.points.value, end),
  ) as [XY, XY];
  const share = Math.min((scale * Math.sqrt(Math.abs(price) / largest)) / lengthOf(edge), 0.5);
  const [x, y] = between(from, to, 0.5 - share / 2);
  const [dx, dy] = [0.36 * share * (to[0] - from[0]), 0.36 * share * (to[1] - from[1])];
  const corners: XY[] = [
    [x - dy, y + dx],
    between(from, to, 0.5 - share / 3.5),
    [x + dy, y - dx],
    between(from, to, 0.5 + share / 2),
  ];
  return { kind: "polygon", corners, paint: "lp" };
}

const pricesPicture = computed((): Layer[] => {
  if (!prices.value) return [];
  const { exhibit, leaf, of } = prices.value;
  const edges = edgesOf(exhibit.edges);
  const largest = Math.max(...edges.map((edge) => Math.abs(of(edge))));
  const scale = (LARGEST_ARROW * exhibit.verified.weight) / edges.length;
  const labels = [
    ...leaf.with.map((edge) => ({ edge, text: "in" })),
    ...leaf.without.slice(-3).map((edge) => ({ edge, text: "out" })),
  ];
  return [
    ...edges.filter((edge) => of(edge) !== 0).map((edge) => arrow(edge, of(edge), largest, scale)),
    { kind: "edges", pairs: exhibit.edges, paint: "lp", width: WIDTH.fixed },
    { kind: "edges", pairs: leaf.with.flat(), paint: "ink", width: WIDTH.value },
    { kind: "edges", pairs: leaf.without.flat(), paint: "ink", width: WIDTH.fixed, dash: [2, 6] },
    { kind: "labels", labels, paint: "ink" },
  ];
});

export function sceneWithPrices(run: Scene): Scene {
  if (!prices.value) return run;
  const [corners, picked, { of, precision }] = [
    triangle.value ?? [],
    viewing.value.corners.value,
    prices.value,
  ];
  const sides = ringSides(corners);
  return lab.picture.sceneOf([
    { kind: "region", boundary: sides.flat(), paint: "lp", opacity: 0.13 },
    ...pricesPicture.value,
    { kind: "edges", pairs: sides.flat(), paint: "lp", width: WIDTH.value },
    { kind: "points", indices: picked, look: "ring", paint: "lp" },
    { kind: "points", indices: corners, look: "numbered", paint: "ink" },
    {
      kind: "labels",
      labels: sides.map((edge) => ({ edge, text: precision.write(of(edge)) })),
      paint: "lp",
      solid: true,
    },
  ]);
}
