import { computed, signal } from "@preact/signals";
import type { XY } from "../../base/view.ts";
import { lab } from "../../lab/page.ts";
import { latest, type SearchNode } from "../../run/forest.ts";
import type { Size } from "../../ui/use-size.ts";
import { branchingTrees, treeAt } from "../tree-facts.ts";
import { layOutTrees, type PlacedNode } from "../tree-layout.ts";
import { type Aim, Lens } from "./lens.ts";

export const size = signal<Size>({ width: 0, height: 0 });
/** Unset, the view holds the whole tree, even as it grows. */
const aim = signal<Aim | undefined>(undefined);
/** Where the arrow keys or a click have led. Unset, it is the current node. */
export const reached = signal<SearchNode | undefined>(undefined);

export const trees = computed(() => branchingTrees(lab.run.timeline.value.forest));
export const layout = computed(() => layOutTrees(trees.value));
export const lens = computed((): Lens => new Lens(layout.value, size.value, aim.value));

/** The node of the step on show. One round serves several faces, so the node reached goes first. */
export const current = computed((): PlacedNode | undefined => {
  const { places } = layout.value;
  const visited = ({ visits }: PlacedNode["tree"]): SearchNode =>
    (latest(visits, lab.run.position.value) ?? visits[0]).node;
  const chosen = reached.value && places.get(reached.value);
  if (chosen && visited(chosen.tree) === chosen.node) return chosen;
  const tree = treeAt(trees.value, lab.run.position.value);
  return tree && places.get(visited(tree));
});

/** The node that Enter opens. */
export const cursor = computed(
  (): PlacedNode | undefined =>
    (reached.value && layout.value.places.get(reached.value)) ?? current.value,
);

export function fit(): void {
  aim.value = undefined;
}

export function move(from: XY, to: XY, factor: number): void {
  aim.value = lens.peek().moved(from, to, factor);
}

/** Zooms on the node in hand if it is in view, and else on the middle. */
export function zoomBy(factor: number): void {
  const [shown, placed] = [lens.peek(), cursor.peek()];
  const middle: XY = [shown.size.width / 2, shown.size.height / 2];
  const pivot = placed && shown.shows(placed, 0) ? shown.place(placed) : middle;
  move(pivot, pivot, factor);
}

export function bringIntoView(placed: PlacedNode): void {
  const old = aim.peek();
  if (old && !lens.peek().shows(placed, 0))
    aim.value = { ...old, centre: [placed.column, placed.row] };
}

/** Where an arrow key leads from a node. */
export function neighbour(from: PlacedNode, key: string): PlacedNode | undefined {
  const { places, rows } = layout.value;
  if (key === "ArrowUp") return from.parent;
  if (key === "ArrowDown") return places.get(from.node.children[0]);
  const row = rows[from.row];
  return row[row.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
}
