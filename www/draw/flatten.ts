import type { Layer, Scene } from "../base/scene.ts";
import { toScreen, type View } from "../base/view.ts";
import { flattenEdges, flattenRegion, flattenTriangles } from "./flatten-edges.ts";
import { Marks } from "./flatten-marks.ts";
import { flattenMeter, meterBox } from "./flatten-meter.ts";
import type { Shape } from "./shapes.ts";

/**
 * Turns a scene into shapes, from back to front. The canvas and the exporters draw the same ones.
 * A layer with more than `mostPerLayer` items in view is thinned evenly.
 */
export function flatten(scene: Scene, view: View, mostPerLayer = Infinity): Shape[] {
  const { points } = scene;
  const meter = scene.layers.find((layer) => layer.kind === "meter");
  const taken = meter ? [meterBox(meter, points, view)] : [];
  const marks = new Marks(scene, view, taken);
  const labelled = marks.placeLabels(scene.layers);

  function shapesOf(layer: Layer): Shape[] {
    switch (layer.kind) {
      case "edges":
        return flattenEdges(layer, points, view, marks.pen, mostPerLayer);
      case "region":
        return flattenRegion(layer, points, view);
      case "triangles":
        return flattenTriangles(layer, points, view);
      case "points":
        return marks.points(layer, mostPerLayer);
      case "labels":
        return labelled.get(layer) ?? [];
      case "meter":
        return flattenMeter(layer, taken[0], view);
      case "polygon": {
        const ring = layer.corners.flatMap((corner) => toScreen(view, corner));
        return [{ kind: "fill", rings: [ring], paint: layer.paint, opacity: layer.opacity ?? 1 }];
      }
      case "circle": {
        const centres = toScreen(view, layer.centre);
        const radius = layer.radius * (layer.inPixels ? view.emphasis : view.scale);
        const disc = { centres, radius, paint: layer.paint };
        return [
          { kind: "discs", ...disc, opacity: layer.opacity ?? 1 },
          { kind: "discs", ...disc, opacity: 0.6, width: view.emphasis },
        ];
      }
    }
  }

  return scene.layers.flatMap(shapesOf);
}
