// A certificate's prices, looked up and drawn.

import { computed } from "@preact/signals";
import { type Precision, precisionFor } from "../../base/precision.ts";
import { type Layer, type Scene, WIDTH } from "../../base/scene.ts";
import { ringSides } from "../../base/sides.ts";
import type { Edge, Exhibit, Leaf } from "../../base/types.ts";
import { at, edgeKey, edgesOf } from "../../base/values.ts";
import { between, edgeLength, holds, pointAt, turn, type XY } from "../../base/view.ts";
import { Part } from "../../lab/part.ts";
import { Proving } from "./state.ts";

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

function pricesOf(exhibit: Exhibit, index: number): Prices {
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
}

/** An arrowhead on an edge, the way in which its price is positive. Its area shows the price. */
function arrow(points: Float64Array, edge: Edge, price: number, size: number): Layer {
  const [from, to] = (price > 0 ? edge : edge.toReversed()).map((end) => pointAt(points, end));
  const share = Math.min((size * Math.sqrt(Math.abs(price))) / edgeLength(points, edge), 0.5);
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

function priceLayers({ exhibit, leaf, of }: Prices): Layer[] {
  const edges = edgesOf(exhibit.edges);
  const largest = Math.max(...edges.map((edge) => Math.abs(of(edge))));
  const size = (LARGEST_ARROW * exhibit.verified.weight) / edges.length / Math.sqrt(largest);
  const priced = edges.filter((edge) => of(edge) !== 0);
  const labels = [
    ...leaf.with.map((edge) => ({ edge, text: "in" })),
    ...leaf.without.slice(-3).map((edge) => ({ edge, text: "out" })),
  ];
  return [
    ...priced.map((edge) => arrow(exhibit.points, edge, of(edge), size)),
    { kind: "edges", pairs: exhibit.edges, paint: "lp", width: WIDTH.fixed },
    { kind: "edges", pairs: leaf.with.flat(), paint: "ink", width: WIDTH.value },
    { kind: "edges", pairs: leaf.without.flat(), paint: "ink", width: WIDTH.fixed, dash: [2, 6] },
    { kind: "labels", labels, paint: "ink" },
  ];
}

/** The prices of the case on show, and the triangle whose reduced cost is worked out. */
export class PriceView extends Part {
  readonly #proving = this.lab.part(Proving);

  readonly prices = computed((): Prices | undefined => {
    const [proof, { leaf }] = [this.#proving.proof.value, this.#proving.viewing.value];
    return proof?.state === "checked" ? pricesOf(proof.exhibit, leaf.value) : undefined;
  });

  /** As text, so that a move within one triangle renders nothing. */
  readonly #pointedTriangle = computed((): string | undefined => {
    const [place, exhibit] = [this.lab.focus.pointed.value?.at, this.prices.value?.exhibit];
    return place && exhibit?.triangles.find((own) => holds(exhibit.points, own, place))?.join();
  });

  /** Counter-clockwise: the triangle whose corners were picked, or else the one pointed at. */
  readonly triangle = computed((): number[] | undefined => {
    const picked = this.#proving.viewing.value.corners.value;
    if (picked.length < 3) return this.#pointedTriangle.value?.split(",").map(Number);
    const [a, b, c] = picked.map((corner) => pointAt(this.lab.doc.points.value, corner));
    return turn(a, b, c) > 0 ? [...picked] : picked.toReversed();
  });

  readonly #layers = computed((): Layer[] =>
    this.prices.value ? priceLayers(this.prices.value) : [],
  );

  readonly scene = (run: Scene): Scene => {
    if (!this.prices.value) return run;
    const [corners, { of, precision }] = [this.triangle.value ?? [], this.prices.value];
    const [sides, picked] = [ringSides(corners), this.#proving.viewing.value.corners.value];
    const labels = sides.map((edge) => ({ edge, text: precision.write(of(edge)) }));
    return this.lab.picture.sceneOf([
      { kind: "region", boundary: sides.flat(), paint: "lp", opacity: 0.13 },
      ...this.#layers.value,
      { kind: "edges", pairs: sides.flat(), paint: "lp", width: WIDTH.value },
      { kind: "points", indices: picked, look: "ring", paint: "lp" },
      { kind: "points", indices: corners, look: "numbered", paint: "ink" },
      { kind: "labels", labels, paint: "lp", solid: true },
    ]);
  };
}
