import type { Theme } from "../state/preferences.ts";

/** The lightness of any CSS colour, from 0 to 1. A canvas reads every notation. */
function lightness(colour: string): number {
  const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

/**
 * A host is dark if its text is light, or its `color-scheme` would make it so. The probe has both
 * colours, and a transition on them, whose end tells of a change.
 */
export function themeAround(probe: Element): Theme {
  const { color, backgroundColor } = getComputedStyle(probe);
  return Math.max(lightness(color), lightness(backgroundColor)) > 0.6 ? "dark" : "light";
}
