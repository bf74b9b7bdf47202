import type { LabelsLayer, Layer } from "../base/scene.ts";
import { at, edgeKey } from "../base/values.ts";
import { between, distance, segmentDistance, type XY } from "../base/view.ts";
import type { Shape } from "./shapes.ts";

/** Where along its edge a label may sit, the best first. */
const PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8];
/** Labels keep clear of other edges as long as there are no more of them than this. */
const MOST_EDGES_TO_AVOID = 160;

export type Box = { centre: XY; halfWidth: number; halfHeight: number };
type Segment = { key: number; from: XY; to: XY };

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.centre[0] - b.centre[0]) < a.halfWidth + b.halfWidth + 1 &&
    Math.abs(a.centre[1] - b.centre[1]) < a.halfHeight + b.halfHeight + 1
  );
}

/** A rectangle with rounded corners, which no one takes for a numbered point. */
function outline({ centre: [x, y], halfWidth, halfHeight }: Box, grow = 0): number[][] {
  const radius = halfHeight / 2;
  const ring = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].flatMap(([right, down], corner) =>
    [0, 1, 2, 3].flatMap((part) => {
      const angle = ((corner + part / 3) * Math.PI) / 2;
      return [
        x + right * (halfWidth - radius) + (radius + grow) * Math.cos(angle),
        y + down * (halfHeight - radius) + (radius + grow) * Math.sin(angle),
      ];
    }),
  );
  return [ring];
}

function strongEdges(layers: readonly Layer[], place: (index: number) => XY): Segment[] {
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

/** The first of the free boxes that lie farthest from all edges, as far as that matters. */
function clearest(boxes: Box[], taken: Box[], edges: Segment[]): Box | undefined {
  let best: Box | undefined;
  let most = -1;
  for (const box of boxes) {
    let clearance = 1.5 * box.halfWidth;
    if (clearance <= most || taken.some((other) => overlap(box, other))) continue;
    for (const { from, to } of edges) {
      clearance = Math.min(clearance, segmentDistance(box.centre, from, to));
      if (clearance <= most) break;
    }
    if (clearance > most) [best, most] = [box, clearance];
  }
  return best;
}

function shapesOf(box: Box, text: string, size: number, { paint, solid }: LabelsLayer): Shape[] {
  const [x, y] = box.centre;
  const ground: Shape = { kind: "fill", rings: outline(box), paint: "paper", opacity: 1 };
  const writing = { kind: "text", x, y, text, size, opacity: 1 } as const;
  if (!solid) return [ground, { ...writing, paint }];
  return [
    { ...ground, rings: outline(box, size / 10), paint },
    ground,
    { ...ground, paint, opacity: 0.14 },
    { ...writing, paint: "ink" },
  ];
}

/** Gives each label a place that is not `taken`, and clear of other edges. Solid ones choose first. */
export function flattenLabels(
  layers: readonly Layer[],
  place: (index: number) => XY,
  taken: Box[],
  size: number,
): Map<Layer, Shape[]> {
  const edges = strongEdges(layers, place);

  function label(layer: LabelsLayer, [a, b]: readonly [number, number], text: string): Shape[] {
    const [halfWidth, halfHeight] = [(0.26 * Math.max(text.length, 2) + 0.3) * size, 0.68 * size];
    const [from, to] = [place(a), place(b)];
    if (!layer.solid && distance(from, to) < 4 * halfWidth) return [];
    const others = edges.filter(({ key }) => key !== edgeKey(a, b));
    const boxes = PLACES.map((share) => ({
      centre: between(from, to, share),
      halfWidth,
      halfHeight,
    }));
    const box = clearest(boxes, taken, others) ?? (layer.solid && boxes[0]);
    if (!box) return [];
    taken.push(box);
    return shapesOf(box, text, size, layer);
  }

  const labelLayers = layers.filter((layer) => layer.kind === "labels");
  labelLayers.sort((a, b) => Number(b.solid ?? false) - Number(a.solid ?? false));
  return new Map(
    labelLayers.map((layer) => [
      layer,
      layer.labels.flatMap(({ edge, text }) => label(layer, edge, text)),
    ]),
  );
}
