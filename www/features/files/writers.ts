// The exports that take long on a large set. They run in a worker.

import { plainStep } from "../../../npm/plain.js";
import { writeFigure, writeMesh } from "../../../pkg/mwt.js";
import type { Scene } from "../../base/scene.ts";
import type { Drawing, Solution, Start, Step } from "../../base/types.ts";
import type { View } from "../../base/view.ts";
import { figureOf } from "../../draw/figure.ts";
import { flatten } from "../../draw/flatten.ts";
import type { Palette } from "../../draw/palette.ts";
import type { Shape } from "../../draw/shapes.ts";

export type Picture = { title: string; scene: Scene | Shape[]; view: View; palette: Palette };

export function blobOf(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

function figureFile({ title, scene, view, palette }: Picture, format: "svg" | "tex"): Blob {
  const shapes = Array.isArray(scene) ? scene : flatten(scene, view);
  return blobOf(writeFigure(figureOf(title, shapes, view, palette), format));
}

function resultFile(drawing: Drawing, found: Solution, format: "json" | "geojson" | "obj"): Blob {
  const { triangles, status, weight, lower_bound } = found;
  const written = blobOf(writeMesh(drawing, triangles, status, weight, lower_bound, format));
  if (format !== "json") return written;
  const last = plainStep({ type: "done", solution: found, bound: lower_bound, best: weight });
  const solution = { ...(last.type === "done" && last.solution), map: drawing.attributes?.map };
  // The two objects are joined as text, as parsing would round the input's long ids.
  return new Blob([JSON.stringify(solution).slice(0, -1), ",", written.slice(1), "\n"]);
}

/** The step as the solver gave it, without what the page has added. */
function asSolved(step: Step): Step {
  if (step.type !== "start") return step;
  const { region, strays, pairs, placement, ...start }: Start = step;
  return start;
}

function traceFile(steps: readonly Step[]): Blob {
  return new Blob(steps.map((step) => `${JSON.stringify(plainStep(asSolved(step)))}\n`));
}

export const writers = { figureFile, resultFile, traceFile };
