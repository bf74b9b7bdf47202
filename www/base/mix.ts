// A scene part of the way through a glide. Every value is linear in the share, as it is in the LP.

import type { Layer, Scene } from "./scene.ts";
import { at } from "./values.ts";

export function mix(before: number, after: number, share: number): number {
  return before + (after - before) * share;
}

function mixAll(before: ArrayLike<number>, after: ArrayLike<number>, share: number): number[] {
  return Array.from(after, (value, index) => mix(at(before, index), value, share));
}

function layerAt(layer: Layer, share: number): Layer[] {
  // Numbers that ran would draw the eye from the edges.
  if (layer.kind === "labels") return [];
  if (layer.kind === "meter")
    return [{ ...layer, terms: mixAll(layer.before.terms, layer.terms, share) }];
  if (layer.kind !== "edges" || !layer.before) return [layer];
  const { before, values, width, opacity = 1 } = layer;
  return [
    {
      ...layer,
      values: values && mixAll(before.values ?? values, values, share),
      width: mix(before.width ?? width, width, share),
      opacity: mix(before.opacity ?? opacity, opacity, share),
    },
  ];
}

export function sceneAt(scene: Scene, share: number): Scene {
  if (share === 1) return scene;
  return { ...scene, layers: scene.layers.flatMap((layer) => layerAt(layer, share)) };
}
