// What the page hands to the writers of slides, as plain data.

import { integer } from "../../base/format.ts";
import { sceneAt } from "../../base/mix.ts";
import type { Paint, Scene } from "../../base/scene.ts";
import type { Story } from "../../base/story.ts";
import type { View } from "../../base/view.ts";
import type { Diagram } from "../../draw/diagram.ts";
import { flatten } from "../../draw/flatten.ts";
import type { Palette } from "../../draw/palette.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { LegendKey } from "../../picture/keys.ts";

/** In PDF points: the 16:9 slide of PowerPoint. */
export const PAGE = { width: 960, height: 540 };
/** At the page's top left. The legend goes under it, and the words beside it. */
export const PICTURE = { width: 570, height: 506 };
/** The width of the words, and of what stands under them. */
export const COLUMN_WIDTH = 340;

export const GLIDE_FRAME_MS = 100;

/** A variable in a table, such as x_{3,7}. Its subscript may be users' text, braces and all. */
export const VARIABLE = /([xt]_\{.+?\}(?= [+−≤≥=] |$))/;

export type Format = "pdf" | "tex" | "gif";

export type Deck = {
  title: string;
  palette: Palette;
  /** How long the animation holds a step. */
  seconds: number;
};

export type SlideCut = {
  paint: Paint;
  name: string;
  /** The subscripts of its first variables, and how many `more` it has. */
  terms: string[];
  more: number;
  sign: "≤" | "≥";
  rhs: number;
  /** The terms' values before the cut was applied, if it was, and now, each row with its sum last. */
  rows: { name: string; values: string[] }[];
};

/** In its `text`, a line break starts a paragraph. */
export type Slide = Story & {
  /** What it is called in its corner and in messages, such as "Step 3". */
  name: string;
  /** The points, or a tree in their place. */
  picture: { scene: Scene; view: View } | Diagram;
  /** At an applied stop: the shares of the way from x to x′ that an animation passes through. */
  glide?: number[] | undefined;
  legend: LegendKey[];
  /** Under the words stands a cut, a diagram, or a table whose last row is its total. */
  cut?: SlideCut | undefined;
  inset?: Diagram | undefined;
  table?: string[][] | undefined;
  /** The bounds over time, which stand over the figures. */
  chart?: Diagram | undefined;
  figures: { name: string; value: string; paint: Paint }[];
};

/** `lacking` lists the characters that its fonts do not have. */
export type Written = { file: Blob; lacking: string[] };

/** Takes slides in order, and then gives the file. */
export type Writer = { add(slide: Slide): void; end(): Written | Promise<Written> };

export function shapesOf({ picture }: Slide, mostPerLayer?: number, share = 1): Shape[] {
  if ("shapes" in picture) return picture.shapes;
  return flatten(sceneAt(picture.scene, share), picture.view, mostPerLayer);
}

/** The slide's picture for a vector format, which leaves nothing out and so may have to refuse. */
export function vectorShapes(slide: Slide, mostLines: number): Shape[] {
  const shapes = shapesOf(slide);
  const lines = shapes.reduce(
    (sum, shape) => sum + (shape.kind === "lines" ? shape.segments.length / 4 : 0),
    0,
  );
  if (lines <= mostLines) return shapes;
  throw new Error(
    `${slide.name} has ${integer(lines)} edges in view, and this format takes ${integer(mostLines)}. Zoom in, or make an animation.`,
  );
}
