import { faded, type Scene, stack, withLayers } from "../../base/scene.ts";
import type { Lab } from "../../lab/lab.ts";
import { VertexPacking } from "../theory/index.ts";
import type { StagedView } from "./stage.ts";

export function sceneFor(lab: Lab, view: StagedView, run: Scene): Scene {
  const { picture, limit, layers } = view;
  if (limit !== undefined) return withLayers(lab.part(VertexPacking).scene(), layers);
  if (!view.showsRun) return lab.picture.sceneOf(layers);
  if (picture === "cut") return withLayers(faded(run, 0.35), layers);
  const kept = run.layers.filter(({ kind }) => picture === "run" || kind !== "labels");
  // Marks go under the run's edges, so that an edge's strength is still its x.
  return { ...run, layers: stack([...layers, ...kept]) };
}
