import type { Label, LabelsLayer, Layer } from "../base/scene.ts";
import { at, edgeKey } from "../base/values.ts";
import { between, distance, type XY } from "../base/view.ts";
import { type Box, outline, type Room, type Segment, type Size, tail } from "./placing.ts";
import type { Shape } from "./shapes.ts";

/** Where along its edge a label may sit, the best first. */
const PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8];
/** Labels keep clear of other edges as long as there are no more of them than this. */
const MOST_EDGES_TO_AVOID = 160;
/** In type sizes. */
const ARROW_WIDTH = 0.8;
const LEAST_COUNTED_LENGTH = 7;

type KeyedSegment = Segment & { key: number };

/** The edges that are drawn at full strength or by their value. */
export function strongEdges(
  layers: readonly Layer[],
  place: (index: number) => XY,
): KeyedSegment[] {
  const tables = layers.flatMap((layer) =>
    layer.kind === "edges" && !layer.opacity ? [layer.pairs] : [],
  );
  if (tables.reduce((sum, pairs) => sum + pairs.length / 2, 0) > MOST_EDGES_TO_AVOID) return [];
  return tables.flatMap((pairs) =>
    Array.from({ length: pairs.length / 2 }, (_, row) => {
      const [a, b] = [at(pairs, 2 * row), at(pairs, 2 * row + 1)];
      return { key: edgeKey(a, b), from: place(a), to: place(b) };
    }),
  );
}

function sizeOf({ text, trend }: Omit<Label, "edge">, size: number): Size {
  const letters = trend ? 0.54 * text.length + ARROW_WIDTH : 0.54 * Math.max(text.length, 2);
  return { halfWidth: (letters / 2 + 0.3) * size, halfHeight: 0.68 * size };
}

/** Drawn, as not every font of an export has arrows. */
function arrow([x, y]: XY, size: number, trend: "up" | "down"): number[][] {
  const outlineUp = [
    [0, -0.45],
    [0.32, -0.02],
    [0.09, -0.02],
    [0.09, 0.42],
    [-0.09, 0.42],
    [-0.09, -0.02],
    [-0.32, -0.02],
  ];
  const way = trend === "up" ? size : -size;
  return [outlineUp.flatMap(([right, down]) => [x + right * way, y + down * way])];
}

/** Its corners are only a little rounded, so that no one takes it for a numbered point. */
function shapesOf(
  box: Box,
  { text, trend }: Omit<Label, "edge">,
  size: number,
  { paint, solid }: LabelsLayer,
): Shape[] {
  const [[x, y], radius] = [box.centre, box.halfHeight / 2];
  const ground: Shape = { kind: "fill", rings: outline(box, radius), paint: "paper", opacity: 1 };
  const border: Shape = { ...ground, rings: outline(box, radius, size / 10), paint };
  const shapes: Shape[] = solid ? [border, ground, { ...ground, paint, opacity: 0.14 }] : [ground];
  const ink = solid ? "ink" : paint;
  const shift = trend ? (ARROW_WIDTH * size) / 2 : 0;
  shapes.push({ kind: "text", x: x + shift, y, text, size, paint: ink, opacity: 1 });
  if (!trend) return shapes;
  const rings = arrow([x - box.halfWidth + 0.55 * size, y], size, trend);
  return [...shapes, { ...ground, rings, paint: ink }];
}

/** Gives each label a free place, clear of other edges. Solid ones choose first. */
export function flattenLabels(
  layers: readonly Layer[],
  place: (index: number) => XY,
  room: Room,
  size: number,
): Map<Layer, Shape[]> {
  const edges = strongEdges(layers, place);

  function flattenLayer(layer: LabelsLayer): Shape[] {
    const isShort = ({ edge: [a, b] }: Label): boolean =>
      distance(place(a), place(b)) < LEAST_COUNTED_LENGTH * size;
    if (layer.isCount && layer.labels.filter(isShort).length > layer.labels.length / 3) return [];
    const [tails, shapes]: [Shape[], Shape[]] = [[], []];
    for (const label of layer.labels) {
      const [a, b] = label.edge;
      const [from, to, extent] = [place(a), place(b), sizeOf(label, size)];
      const isNeeded = layer.solid || layer.needed || layer.isCount;
      if (!isNeeded && distance(from, to) < 4 * extent.halfWidth) continue;
      const others = edges.filter(({ key }) => key !== edgeKey(a, b));
      const places = PLACES.map((share) => between(from, to, share));
      let box = room.takeBest(places, extent, others);
      if (!box && isNeeded) {
        const middle = between(from, to, 0.5);
        box = room.takeBeside(middle, extent, others);
        const rings = box && tail(middle, box);
        if (rings) tails.push({ kind: "fill", rings, paint: layer.paint, opacity: 0.5 });
      }
      if (box) shapes.push(...shapesOf(box, label, size, layer));
    }
    return [...tails, ...shapes];
  }

  const rank = ({ solid, needed }: LabelsLayer): number => (solid ? 0 : needed ? 1 : 2);
  const labelLayers = layers.filter((layer) => layer.kind === "labels");
  labelLayers.sort((a, b) => rank(a) - rank(b));
  return new Map(labelLayers.map((layer) => [layer, flattenLayer(layer)]));
}
