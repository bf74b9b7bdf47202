import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { paintShapes } from "../../draw/paint.ts";
import { PALETTES } from "../../draw/palette.ts";
import type { Shape } from "../../draw/shapes.ts";
import { useLab } from "../../lab/context.ts";
import type { Size } from "../../ui/use-size.ts";

/** Keeps shapes painted on a canvas, for those that are too many for an SVG. */
export function usePainting(
  canvas: RefObject<HTMLCanvasElement | null>,
  { width, height }: Size,
  shapes: readonly Shape[],
): void {
  const palette = PALETTES[useLab().preferences.theme.value];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0) return;
    context.canvas.width = Math.round(width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    paintShapes(context, shapes, palette);
  }, [shapes, palette, width, height]);
}
