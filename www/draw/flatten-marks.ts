import { labelOf, lettersOf, type Names, NO_NAMES } from "../base/names.ts";
import type { Layer, PointsLayer, Scene } from "../base/scene.ts";
import { distance, pointAt, toScreen, type View, type XY } from "../base/view.ts";
import { projector } from "./flatten-edges.ts";
import { flattenLabels, strongEdges } from "./flatten-labels.ts";
import { type Box, outline, Room, tail } from "./placing.ts";
import type { Shape } from "./shapes.ts";

/** Pixels between neighbouring points from which lines and marks have their full size. */
const ROOMY_SPACING = 100;
/** With more points in view, numbers crowd out the edges. */
const MOST_POINTS_TO_NUMBER = 60;
const MOST_POINTS_TO_AVOID = 200;
const LETTERS_IN_LABEL = 18;
/** In radii of a disc: the size of its type, a smaller one, and the widest text that it holds. */
const TYPE = { usual: 1.06, small: 0.85, widest: 1.6 };
/** Points closer than this many pixels are shown by their edges alone. */
const DOT_SPACING = 9;
const SPACING_SAMPLE = 5000;

/** A text's width in its type's size, by a guess that is the same on every screen and in exports. */
function widthOf(text: string): number {
  const ofLetter = (letter: string): number => {
    if (/^[ijlI.,:;'!| ]/.test(letter)) return 0.3;
    if (/^[mwMW…%@]|^[^\0-\u2e7f]/.test(letter)) return 1;
    return /^\p{Lu}/u.test(letter) ? 0.7 : 0.6;
  };
  return lettersOf(text).reduce((sum, letter) => sum + ofLetter(letter), 0);
}

/** Points and labels in one view: how large they are, and where they fit without overlap. */
export class Marks {
  /** Multiplies line widths: thinner where points are dense. */
  readonly pen: number;
  readonly #points: Float64Array;
  readonly #names: Names;
  readonly #view: View;
  readonly #dotRadius: number;
  readonly #numberRadius: number;
  readonly #room: Room;
  /** The points that are drawn as a disc with their number in it. */
  readonly #numbered = new Set<number>();
  /** The numbers that stand beside their points, for lack of room on them. */
  readonly #beside = new Map<number, Box>();
  /** Several layers may ask for one number, which is drawn once. */
  readonly #written = new Set<number>();

  constructor({ points, layers, names = NO_NAMES }: Scene, view: View, taken: readonly Box[]) {
    this.#points = points;
    this.#names = names;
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
    const numbering = layers.flatMap((layer) =>
      layer.kind === "points" && layer.look === "numbered" ? [layer] : [],
    );
    const named = numbering.flatMap(({ indices = [] }) => indices);
    const wantsAll = isSparse && numbering.some(({ indices }) => !indices);
    const obstacles = inView.length * stride <= MOST_POINTS_TO_AVOID ? inView : named;
    this.#room = new Room(view);
    for (const box of taken) this.#room.take(box);
    this.#placeNumbers(named, wantsAll ? inView : [], obstacles, layers);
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
    if (look === "faint") {
      return [
        { ...discs, radius: radius + emphasis, paint: "paper", opacity: 0.62 },
        { ...dots, radius: 1.2 * this.#dotRadius, paint: "paper" },
        { ...dots, radius: Math.max(this.#dotRadius, 0.5), opacity: 0.45 },
      ];
    }
    const shapes: Shape[] = [{ ...dots, radius: this.#dotRadius }];
    if (look === "dot" || this.#numbered.size + this.#beside.size === 0) return shapes;
    const due = all.filter((index) => !this.#written.has(index));
    const tails: Shape[] = [];
    for (const index of due) {
      const box = this.#beside.get(index);
      if (!box && !this.#numbered.has(index)) continue;
      this.#written.add(index);
      const rings = box && tail(this.#place(index), box);
      if (rings) tails.push({ kind: "fill", rings, paint: "muted", opacity });
      shapes.push(...this.#number(index, box).map((shape) => ({ ...shape, opacity })));
    }
    return [...tails, ...shapes];
  }

  placeLabels(layers: readonly Layer[]): Map<Layer, Shape[]> {
    const size = 1.17 * this.#numberRadius;
    return flattenLabels(layers, (index) => this.#place(index), this.#room, size);
  }

  #number(index: number, beside: Box | undefined): Shape[] {
    const radius = this.#numberRadius;
    const [x, y] = beside?.centre ?? this.#place(index);
    const label = this.#label(index);
    const isTight = !beside && TYPE.usual * widthOf(label) > TYPE.widest;
    const size = radius * (isTight ? TYPE.small : TYPE.usual);
    const style = { paint: "ink", opacity: 1 } as const;
    const text: Shape = { kind: "text", x, y, text: label, size, ...style };
    if (beside) {
      const rim: Shape = { kind: "fill", rings: outline(beside, radius), ...style, paint: "muted" };
      return [rim, { ...rim, rings: outline(beside, radius, -1), paint: "paper" }, text];
    }
    const disc: Shape = { kind: "discs", centres: [x, y], radius, ...style };
    return [{ ...disc, paint: "paper" }, { ...disc, width: 1.4 * this.#view.emphasis }, text];
  }

  /** A number goes on its point if it hides no other there. Else a `named` one goes beside it, as a name does. */
  #placeNumbers(
    named: readonly number[],
    others: readonly number[],
    obstacles: readonly number[],
    layers: readonly Layer[],
  ): void {
    const radius = this.#numberRadius;
    const radiusOf = (index: number): number =>
      this.#numbered.has(index) ? radius : this.#dotRadius;
    const boxOf = (index: number, half: number): Box => {
      return { centre: this.#place(index), halfWidth: half, halfHeight: half };
    };
    for (const index of new Set([...named, ...others])) {
      const hides = (other: number): boolean =>
        other !== index &&
        distance(this.#place(other), this.#place(index)) < radius + radiusOf(other) + 3;
      const isCutOff = named.includes(index) && !this.#room.shows(boxOf(index, radius));
      const fits = TYPE.small * widthOf(this.#label(index)) <= TYPE.widest;
      if (fits && !isCutOff && !obstacles.some(hides)) this.#numbered.add(index);
    }
    for (const index of obstacles) this.#room.take(boxOf(index, radiusOf(index)));
    const crowded = new Set(
      [...named, ...others.filter((index) => this.#names[index])].filter(
        (index) => !this.#numbered.has(index),
      ),
    );
    const edges = crowded.size > 0 ? strongEdges(layers, (index) => this.#place(index)) : [];
    for (const index of crowded) {
      const halfWidth = radius * Math.max(1, (TYPE.usual * widthOf(this.#label(index))) / 2 + 0.35);
      const size = { halfWidth, halfHeight: radius };
      const box = this.#room.takeBeside(this.#place(index), size, edges);
      if (box) this.#beside.set(index, box);
    }
  }

  #label(index: number): string {
    return labelOf(index, this.#names, LETTERS_IN_LABEL);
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
