import { type Colour, nearestColorIndex, quantize } from "gifenc";

/** The last of a GIF's 256 colours, which here leaves a pixel as the frame before had it. */
export const UNCHANGED = 255;
/** The commonest colours are kept exactly: paper and washes would flicker if they were rounded. */
const EXACT_COLOURS = 48;

function channels(pixel: number): Colour {
  return [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
}

/** What differs between two pictures of RGBA pixels, in a palette of its own. */
export function indexChanges(
  pixels: Uint32Array,
  before: Uint32Array | undefined,
): { indices: Uint8Array; palette: Colour[] } {
  const counts = new Map<number, number>();
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] !== before?.[i]) counts.set(pixels[i], (counts.get(pixels[i]) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([, a], [, b]) => b - a).map(([pixel]) => pixel);
  const exact = ranked.length <= UNCHANGED ? ranked : ranked.slice(0, EXACT_COLOURS);
  const rest = new Uint8Array(Uint32Array.from(ranked.slice(exact.length)).buffer);
  const mixed = rest.length > 0 ? quantize(rest, UNCHANGED - exact.length) : [];
  const palette = [...exact.map(channels), ...mixed];
  const indexOf = new Map(
    ranked.map((pixel, rank) => [
      pixel,
      rank < exact.length ? rank : nearestColorIndex(palette, channels(pixel)),
    ]),
  );
  const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] !== before?.[i]) indices[i] = indexOf.get(pixels[i]) as number;
  }
  while (palette.length <= UNCHANGED) palette.push([0, 0, 0]);
  return { indices, palette };
}
