import type { Scene } from "../base/scene.ts";
import { at } from "../base/values.ts";
import type { View } from "../base/view.ts";
import { flatten } from "./flatten.ts";
import type { Palette } from "./palette.ts";
import type { Shape } from "./shapes.ts";

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export const FONT_FAMILY = '"Inter Variable", Inter, system-ui, sans-serif';

/** More lines than this in one view only darken pixels that are dark already. */
export const MOST_PER_LAYER = 400_000;
/** Narrower lines end under their points, where caps would cost time and never be seen. */
const LEAST_CAPPED_WIDTH = 4.5;
/** Hairlines are quickest in bundles, and wider lines one to a path. */
const HAIRLINES_PER_PATH = 64;

function paintLines(
  context: Context,
  { segments, width, dash }: Extract<Shape, { kind: "lines" }>,
): void {
  context.lineWidth = width;
  context.lineCap =
    width >= LEAST_CAPPED_WIDTH || (dash.length > 0 && width > 1) ? "round" : "butt";
  context.setLineDash([...dash]);
  const stride = 4 * (width <= 1 ? HAIRLINES_PER_PATH : 1);
  for (let first = 0; first < segments.length; first += stride) {
    context.beginPath();
    for (let i = first; i < Math.min(first + stride, segments.length); i += 4) {
      context.moveTo(at(segments, i), at(segments, i + 1));
      context.lineTo(at(segments, i + 2), at(segments, i + 3));
    }
    context.stroke();
  }
  // The next shape, or the next frame's first, must not inherit these.
  context.setLineDash([]);
  context.lineCap = "butt";
}

function paintDiscs(
  context: Context,
  { centres, radius, width }: Extract<Shape, { kind: "discs" }>,
): void {
  context.lineWidth = width ?? 1;
  for (let i = 0; i < centres.length; i += 2) {
    const [x, y] = [at(centres, i), at(centres, i + 1)];
    if (radius < 1) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    if (width) context.stroke();
    else context.fill();
  }
}

function paintShape(context: Context, shape: Shape): void {
  if (shape.kind === "lines") {
    paintLines(context, shape);
  } else if (shape.kind === "discs") {
    paintDiscs(context, shape);
  } else if (shape.kind === "fill") {
    context.beginPath();
    for (const ring of shape.rings) {
      context.moveTo(at(ring, 0), at(ring, 1));
      for (let i = 2; i < ring.length; i += 2) context.lineTo(at(ring, i), at(ring, i + 1));
    }
    context.fill();
  } else {
    context.font = `600 ${shape.size}px ${FONT_FAMILY}`;
    // Digits stand on the baseline and are about 0.72 em tall.
    context.fillText(shape.text, shape.x, shape.y + 0.36 * shape.size);
  }
}

/** Draws shapes in a context whose units are the view's pixels. */
export function paintShapes(context: Context, shapes: readonly Shape[], palette: Palette): void {
  context.textAlign = "center";
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity;
    context.fillStyle = palette[shape.paint];
    context.strokeStyle = palette[shape.paint];
    paintShape(context, shape);
  }
  context.globalAlpha = 1;
}

/** A picture of the scene on its paper, with `density` device pixels to each of the view's. */
export function paintTile(
  scene: Scene | Shape[],
  view: View,
  palette: Palette,
  density: number,
): ImageBitmap {
  const [width, height] = [view.width, view.height].map((size) => Math.ceil(size * density));
  const canvas = new OffscreenCanvas(width || 1, height || 1);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw in a worker.");
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(density, density);
  const shapes = Array.isArray(scene) ? scene : flatten(scene, view, MOST_PER_LAYER);
  paintShapes(context, shapes, palette);
  return canvas.transferToImageBitmap();
}
