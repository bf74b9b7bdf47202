import { GIFEncoder } from "gifenc";
import { MOST_PER_LAYER, paintShapes } from "../../draw/paint.ts";
import type { Palette } from "../../draw/palette.ts";
import { indexChanges, UNCHANGED } from "./gif-colours.ts";
import { layOut, type Mark } from "./layout.ts";
import {
  type Deck,
  GLIDE_FRAME_MS,
  PAGE,
  PICTURE,
  type Slide,
  shapesOf,
  type Writer,
} from "./slide.ts";
import { type Fonts, type Run, Typesetter } from "./typeset.ts";

type Context = OffscreenCanvasRenderingContext2D;

const [WIDTH, HEIGHT] = [1280, 720];
const DENSITY = WIDTH / PAGE.width;
/** Where it does not glide, the picture fades through these shares of the next. The words do not. */
const FADE = { shares: [0.33, 0.67], milliseconds: 80 };
/** The disposal that leaves a frame in place, under the next. */
const KEEP = 1;

function paintRun(context: Context, { layout, font, size, x, y }: Run): void {
  const { glyphs, positions } = layout;
  const scale = size / font.unitsPerEm;
  context.save();
  context.transform(scale, 0, 0, -scale, x, y);
  for (const [index, glyph] of glyphs.entries()) {
    const { xOffset, yOffset, xAdvance } = positions[index];
    context.translate(xOffset, yOffset);
    context.fill(new Path2D(glyph.path.toSVG()));
    context.translate(xAdvance - xOffset, -yOffset);
  }
  context.restore();
}

function paintMarks(context: Context, marks: Mark[], palette: Palette): void {
  for (const mark of marks) {
    if (mark.kind === "run") {
      context.fillStyle = palette[mark.paint];
      context.globalAlpha = mark.opacity;
      paintRun(context, mark);
    } else paintShapes(context, [mark], palette);
  }
}

/** The next frame, but with its picture only `share` of the way there. */
function faded(from: Uint32Array, to: Uint32Array, share: number): Uint32Array {
  const mixed = to.slice();
  const [old, bytes] = [new Uint8Array(from.buffer), new Uint8Array(mixed.buffer)];
  for (let row = 0; row < PICTURE.height * DENSITY; row++) {
    for (let i = row * WIDTH; i < row * WIDTH + PICTURE.width * DENSITY; i++) {
      if (from[i] === to[i]) continue;
      for (let at = 4 * i; at < 4 * i + 3; at++)
        bytes[at] = old[at] + (bytes[at] - old[at]) * share;
    }
  }
  return mixed;
}

/** A GIF that loops. PowerPoint and Keynote play one with no codec, as does a web page. */
export function gifWriter({ palette, seconds }: Deck, fonts: Fonts): Writer {
  const type = new Typesetter(fonts);
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw in a worker.");
  const gif = GIFEncoder();
  let shown: Uint32Array | undefined;

  function show(pixels: Uint32Array, delay: number): void {
    const { indices, palette } = indexChanges(pixels, shown);
    const changes = { transparent: !!shown, transparentIndex: UNCHANGED, dispose: KEEP };
    gif.writeFrame(indices, WIDTH, HEIGHT, { palette, delay, ...changes });
    shown = pixels;
  }

  const pixelsOf = (slide: Slide, share: number): Uint32Array => {
    const { picture, words } = layOut(type, slide, shapesOf(slide, MOST_PER_LAYER, share));
    context.save();
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    context.scale(DENSITY, DENSITY);
    paintMarks(context, words, palette);
    context.beginPath();
    context.rect(0, 0, PICTURE.width, PICTURE.height);
    context.clip();
    paintMarks(context, picture, palette);
    context.restore();
    return new Uint32Array(context.getImageData(0, 0, WIDTH, HEIGHT).data.buffer);
  };

  return {
    add(slide) {
      const [last, next] = [shown, pixelsOf(slide, 1)];
      if (slide.glide)
        for (const share of slide.glide) show(pixelsOf(slide, share), GLIDE_FRAME_MS);
      else if (last)
        for (const share of FADE.shares) show(faded(last, next, share), FADE.milliseconds);
      show(next, 1000 * seconds);
    },
    end() {
      gif.finish();
      return { file: new Blob([gif.bytes()]), lacking: [...type.lacking] };
    },
  };
}
