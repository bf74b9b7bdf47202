import { batch, computed, signal } from "@preact/signals";
import { least } from "d3-array";
import type { XY } from "../../base/view.ts";
import type { Diagram } from "../../draw/diagram.ts";
import { namedShapes } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { Part } from "../../lab/part.ts";
import { latest, type SearchNode } from "../../run/forest.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Size } from "../../ui/use-size.ts";
import { type DrawnNode, drawTrees } from "../drawn-tree.ts";
import { branchingTrees, firstStep, treeAt } from "../tree-facts.ts";
import { type Grid, gridFor, pixelOf, placeAt, roomFor } from "../tree-grid.ts";
import { treeShapes } from "../tree-scene.ts";
import { thumbnail } from "./thumbnails.ts";

const PADDING = 24;
/** The largest type that a zoom leads to. */
const MOST_TYPE = 48;
/** A picture of its own has this type, unless it would have more pixels a side than this. */
const EXPORT = { type: 15, mostPixels: 4000 };

/** What gestures change: the zoom, and the column and row in the middle. */
type Aim = { zoom: number; centre: XY };

/** Every face's search tree, and the part of it that the stage shows. */
export class TreeView extends Part {
  /** Unset, the view holds the whole tree, even as it grows. */
  readonly #aim = signal<Aim | undefined>(undefined);
  readonly size = signal<Size>({ width: 1, height: 1 });
  /** Where the arrow keys or a click have led. Unset, it is the current node. */
  readonly reached = signal<SearchNode | undefined>(undefined);

  readonly searches = computed(() => branchingTrees(this.lab.run.timeline.value.forest));
  readonly tree = computed(() =>
    drawTrees(this.searches.value, this.lab.run.position.value, { looksAhead: true }),
  );
  readonly grid = computed((): Grid => this.#gridAt(this.#aim.value));

  /** The node of the step on show. One round serves several faces, so the node reached goes first. */
  readonly current = computed((): DrawnNode | undefined => {
    const [searches, index] = [this.searches.value, this.lab.run.position.value];
    const visited = searches.map(({ visits }) => (latest(visits, index) ?? visits[0]).node);
    const search = treeAt(searches, index);
    const reached = visited.find((node) => node === this.reached.value);
    return this.#drawn(reached ?? (search && visited[searches.indexOf(search)]));
  });

  /** The node that Enter opens. */
  readonly cursor = computed(() => this.#drawn(this.reached.value) ?? this.current.value);

  /** A face can be large, so each thumbnail's edges are kept while the tree is panned. */
  readonly #thumbnails = computed(() => {
    const { frames } = this.lab.run.timeline.value;
    const kept = new WeakMap<DrawnNode, (side: number) => Shape[]>();
    return (drawn: DrawnNode, side: number): Shape[] => {
      const x = this.#roundOf(drawn)?.round?.x ?? [];
      const draw = kept.get(drawn) ?? thumbnail(drawn, frames[frames.length - 1], x);
      kept.set(drawn, draw);
      return draw(side);
    };
  });

  readonly shapes = computed((): Shape[] => this.#shapesOn(this.grid.value, this.size.value));

  diagram(size?: Size): Diagram | undefined {
    const { nodes, size: extent } = this.tree.value;
    if (nodes.length === 0) return undefined;
    const { width, height } = roomFor(extent, EXPORT.type, true);
    const own = size ?? {
      width: Math.min(width, EXPORT.mostPixels),
      height: Math.min(height, EXPORT.mostPixels),
    };
    return { ...own, shapes: this.#shapesOn(gridFor(extent, own, true), own) };
  }

  open(drawn: DrawnNode): void {
    batch(() => {
      this.lab.playback.goTo(this.#roundOf(drawn)?.index ?? firstStep(drawn.node));
      this.reached.value = drawn.node;
    });
  }

  /** The node under a pixel. Small cards can be missed by the tolerance. */
  nodeAt([x, y]: XY, tolerance: number): DrawnNode | undefined {
    const grid = this.grid.value;
    const [column, row] = placeAt(grid, [x, y]);
    const nearest = least(this.#row(Math.round(row)), ({ place }) => Math.abs(place[0] - column));
    if (!nearest) return undefined;
    const [u, v] = pixelOf(grid, nearest.place);
    const isNear = (offset: number, side: number): boolean =>
      Math.abs(offset) <= Math.max(side / 2, tolerance);
    return isNear(x - u, grid.card.width) && isNear(y - v, grid.card.height) ? nearest : undefined;
  }

  /** Takes the cursor where an arrow key leads, and the view with it. */
  walk(from: DrawnNode, key: string): void {
    const row = this.#row(from.place[1]);
    const ways: Record<string, SearchNode | undefined> = {
      ArrowUp: from.node.parent,
      ArrowDown: from.node.children[0],
      ArrowLeft: row[row.indexOf(from) - 1]?.node,
      ArrowRight: row[row.indexOf(from) + 1]?.node,
    };
    this.reached.value = ways[key] ?? from.node;
  }

  fit(): void {
    this.#aim.value = undefined;
  }

  /** Zooms by a factor, and brings what was at one pixel to another. */
  move(from: XY, to: XY, factor: number): void {
    const held = placeAt(this.grid.value, from);
    const largest = roomFor(this.tree.value.size, MOST_TYPE, true);
    const { width, height } = this.size.value;
    const most = Math.max(largest.width / width, largest.height / height, 1);
    const zoom = Math.min(Math.max((this.#aim.value?.zoom ?? 1) * factor, 1), most);
    const centred = this.#gridAt({ zoom, centre: held });
    const [column, row] = placeAt(centred, [width - to[0], height - to[1]]);
    const [columns, rows] = this.tree.value.size;
    const within = (value: number, count: number): number =>
      Math.min(Math.max(value, -0.5), count - 0.5);
    this.#aim.value = { zoom, centre: [within(column, columns), within(row, rows)] };
  }

  /** Zooms on the node in hand if it is in view, and else on the middle. */
  zoomBy(factor: number): void {
    const { width, height } = this.size.value;
    const pivot = this.#pixelInView(this.cursor.value) ?? [width / 2, height / 2];
    this.move(pivot, pivot, factor);
  }

  bringIntoView(drawn: DrawnNode): void {
    const aim = this.#aim.value;
    if (aim && !this.#pixelInView(drawn)) this.#aim.value = { ...aim, centre: drawn.place };
  }

  #gridAt(aim: Aim | undefined): Grid {
    const [[columns, rows], size] = [this.tree.value.size, this.size.value];
    const room = {
      width: Math.max(size.width - PADDING, 1),
      height: Math.max(size.height - PADDING, 1),
    };
    const grid = gridFor([columns, rows], room, true, aim?.zoom);
    const [column, row] = aim?.centre ?? [(columns - 1) / 2, (rows - 1) / 2];
    const [across, down] = grid.pitch;
    return { ...grid, origin: [size.width / 2 - column * across, size.height / 2 - row * down] };
  }

  #shapesOn(grid: Grid, within: Size): Shape[] {
    const [current, pictureOf] = [this.current.value, this.#thumbnails.value];
    const shapes = treeShapes(this.tree.value, grid, { current, pictureOf, within });
    return namedShapes(shapes, this.lab.doc.names.value);
  }

  #pixelInView(drawn: DrawnNode | undefined): XY | undefined {
    if (!drawn) return undefined;
    const [[x, y], { card }] = [pixelOf(this.grid.value, drawn.place), this.grid.value];
    const { width, height } = this.size.value;
    const isIn = Math.abs(2 * x - width) <= width - card.width;
    return isIn && Math.abs(2 * y - height) <= height - card.height ? [x, y] : undefined;
  }

  #drawn(wanted: SearchNode | undefined): DrawnNode | undefined {
    return this.tree.value.nodes.find(({ node }) => node === wanted);
  }

  #row(row: number): DrawnNode[] {
    return this.tree.value.nodes.filter(({ place }) => place[1] === row);
  }

  /** The round that gave the node its latest x. A node can be closed without one. */
  #roundOf({ node, isAhead }: DrawnNode): Frame | undefined {
    const { timeline, position } = this.lab.run;
    return node.bounds
      .map(({ index }) => timeline.value.frames[index])
      .findLast(
        (frame) => frame?.step.type === "round" && (isAhead || frame.index <= position.value),
      );
  }
}
