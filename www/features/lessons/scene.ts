import { faded, type Scene, stack, withLayers } from "../../base/scene.ts";
import { lab } from "../../lab/page.ts";
import { packingScene } from "../theory/index.ts";
import type { StagedView } from "./stage.ts";

export function sceneFor(view: StagedView, run: Scene): Scene {
  const { picture, limit, layers } = view;
  if (limit !== undefined) return withLayers(packingScene(), layers);
  if (!view.showsRun) return lab.picture.sceneOf(layers);
  if (picture === "cut") return withLayers(faded(run, 0.35), layers);
  const kept = run.layers.filter(({ kind }) => picture === "run" || kind !== "labels");
  // Marks go under the run's edges, so that an edge's strength is still its x.
  return { ...run, layers: stack([...layers, ...kept]) };
}
