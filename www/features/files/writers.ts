// The exports that take long on a large set. They run in a worker.

import { plainStep } from "../../../npm/plain.js";
import { writeFigure, writeMesh } from "../../../pkg/mwt.js";
import type { Scene } from "../../base/scene.ts";
import type { FigureForm, Solution, Step } from "../../base/types.ts";
import { pointAt, type View } from "../../base/view.ts";
import { flatten } from "../../draw/flatten.ts";
import type { Palette } from "../../draw/palette.ts";
import type { Shape } from "../../draw/shapes.ts";

export type Picture = { title: string; scene: Scene; view: View; palette: Palette };

function rgb(colour: string): number {
  return Number.parseInt(colour.slice(1), 16);
}

function formOf(shape: Shape): FigureForm {
  if (shape.kind === "lines") return { lines: { ...shape, dash: [...shape.dash] } };
  if (shape.kind === "discs") return { discs: { ...shape, width: shape.width } };
  return shape.kind === "fill" ? { fill: shape } : { text: shape };
}

export function blobOf(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

function figureFile({ title, scene, view, palette }: Picture, format: "svg" | "tex"): Blob {
  const marks = flatten(scene, view).map((shape) => ({
    colour: rgb(palette[shape.paint]),
    opacity: shape.opacity,
    form: formOf(shape),
  }));
  const { width, height } = view;
  return blobOf(writeFigure({ title, width, height, paper: rgb(palette.paper), marks }, format));
}

function resultFile(
  points: Float64Array,
  solution: Solution,
  format: "json" | "geojson" | "obj",
): Blob {
  const { triangles, status, weight, lower_bound } = solution;
  if (format !== "json")
    return blobOf(writeMesh(points, triangles, status, weight, lower_bound, format));
  const last = plainStep({ type: "done", solution, bound: lower_bound, best: weight });
  const pairs = Array.from({ length: points.length / 2 }, (_, index) => pointAt(points, index));
  return new Blob([
    JSON.stringify({ ...(last.type === "done" && last.solution), points: pairs }),
    "\n",
  ]);
}

function traceFile(steps: readonly Step[]): Blob {
  return new Blob(steps.map((step) => `${JSON.stringify(plainStep(step))}\n`));
}

export const writers = { figureFile, resultFile, traceFile };
