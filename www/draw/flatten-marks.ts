import type { Layer, PointsLayer, Scene } from "../base/scene.ts";
import { distance, pointAt, toScreen, type View, type XY } from "../base/view.ts";
import { projector } from "./flatten-edges.ts";
import { type Box, flattenLabels } from "./flatten-labels.ts";
import type { Shape } from "./shapes.ts";

/** Pixels between neighbouring points from which lines and marks have their full size. */
const ROOMY_SPACING = 100;
/** With more points in view, numbers crowd out the edges. */
const MOST_POINTS_TO_NUMBER = 60;
const MOST_POINTS_TO_AVOID = 200;
/** More digits do not fit in a disc. */
const LARGEST_NUMBER = 999;
/** Points closer than this many pixels are shown by their edges alone. */
const DOT_SPACING = 9;
const SPACING_SAMPLE = 5000;

/** Points and labels in one view: how large they are, and where they fit without overlap. */
export class Marks {
  /** Multiplies line widths: thinner where points are dense. */
  readonly pen: number;
  readonly #points: Float64Array;
  readonly #view: View;
  readonly #dotRadius: number;
  readonly #numberRadius: number;
  readonly #numbered: Set<number>;
  /** The points that labels must not cover. */
  readonly #obstacles: number[];

  constructor({ points, layers }: Scene, view: View) {
    this.#points = points;
    this.#view = view;
    const count = points.length / 2;
    const stride = Math.ceil(count / SPACING_SAMPLE);
    const inView = this.#inView(count, stride);
    const spacing = Math.sqrt((view.width * view.height) / Math.max(inView.length * stride, 1));
    const room = Math.min(spacing / ROOMY_SPACING, 1);
    this.pen = view.emphasis * Math.max(room ** 0.6, 0.1);
    const dotsHideEdges = spacing < DOT_SPACING && layers.some(({ kind }) => kind === "edges");
    this.#dotRadius = dotsHideEdges ? 0 : Math.max(4 * view.emphasis * room ** 0.6, 0.5);
    this.#numberRadius = (room < 1 ? 8.75 : 10.5) * view.emphasis;
    const isSparse = inView.length * stride <= MOST_POINTS_TO_NUMBER && room >= 0.55;
    const asked = layers.flatMap((layer) =>
      layer.kind === "points" && layer.look === "numbered"
        ? (layer.indices ?? (isSparse ? inView : []))
        : [],
    );
    this.#numbered = this.#withRoom([...new Set(asked)]);
    this.#obstacles = inView.length * stride <= MOST_POINTS_TO_AVOID ? inView : asked;
  }

  points({ indices, look, paint, opacity = 1 }: PointsLayer, most: number): Shape[] {
    const count = this.#points.length / 2;
    if (!indices && this.#dotRadius === 0) return [];
    const all = indices?.filter((index) => index < count) ?? this.#inView(count, 1);
    const stride = Math.max(1, Math.ceil(all.length / most));
    const numbered = look === "dot" ? [] : all.filter((index) => this.#numbered.has(index));
    const plain = all.filter((index, rank) => rank % stride === 0 && !numbered.includes(index));
    const { emphasis } = this.#view;
    const style = { kind: "discs", paint, opacity } as const;
    const dots = { ...style, centres: plain.flatMap((index) => this.#place(index)) };
    const discs = { ...style, centres: numbered.flatMap((index) => this.#place(index)) };
    const radius = this.#numberRadius;
    if (look === "ring") {
      const [gap, width] = [3.5 * emphasis, 2.5 * emphasis];
      return [
        { ...dots, radius: this.#dotRadius + gap, width },
        { ...discs, radius: radius + gap, width },
      ];
    }
    const shapes: Shape[] = [{ ...dots, radius: this.#dotRadius }];
    if (numbered.length === 0) return shapes;
    shapes.push({ ...discs, radius, paint: "paper" }, { ...discs, radius, width: 1.4 * emphasis });
    for (const index of numbered) {
      const [x, y] = this.#place(index);
      const size = radius * (index < 100 ? 1.06 : 0.85);
      shapes.push({ kind: "text", x, y, text: String(index), size, paint: "ink", opacity });
    }
    return shapes;
  }

  placeLabels(layers: readonly Layer[]): Map<Layer, Shape[]> {
    const taken: Box[] = this.#obstacles.map((index) => {
      const radius = this.#numbered.has(index) ? this.#numberRadius : this.#dotRadius;
      return { centre: this.#place(index), halfWidth: radius, halfHeight: radius };
    });
    return flattenLabels(layers, (index) => this.#place(index), taken, 1.17 * this.#numberRadius);
  }

  #withRoom(indices: readonly number[]): Set<number> {
    const places = indices.map((index) => this.#place(index));
    const least = 2 * this.#numberRadius + 1;
    const isCrowded = (place: XY): boolean =>
      places.some((other) => other !== place && distance(other, place) < least);
    return new Set(
      indices.filter((index, rank) => index <= LARGEST_NUMBER && !isCrowded(places[rank] as XY)),
    );
  }

  #place(index: number): XY {
    return toScreen(this.#view, pointAt(this.#points, index));
  }

  #inView(count: number, stride: number): number[] {
    const { x, y } = projector(this.#points, this.#view);
    const { width, height } = this.#view;
    const found: number[] = [];
    for (let index = 0; index < count; index += stride) {
      const inside =
        x(index) > -20 && x(index) < width + 20 && y(index) > -20 && y(index) < height + 20;
      if (inside) found.push(index);
    }
    return found;
  }
}
