// Lays a slide out on its page, for the PDF and the animation.

import type { Paint } from "../../base/scene.ts";
import { placeShapes } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { swatch } from "../../picture/keys.ts";
import { COLUMN_WIDTH, PAGE, PICTURE, type Slide, type SlideCut, VARIABLE } from "./slide.ts";
import { type Run, type TextStyle, type Typesetter, widthOf } from "./typeset.ts";

export type Mark = Exclude<Shape, { kind: "text" }> | Run;

/** The `picture` is to be clipped to its box. */
type SlideLayout = { picture: Mark[]; words: Mark[] };

const MARGIN = 34;
const RIGHT = PAGE.width - MARGIN;
const COLUMN = { left: RIGHT - COLUMN_WIDTH, top: 36, bottom: 468 };
const CUT_INDENT = 15;
const FOOT = PAGE.height - 20;
const SMALL: TextStyle = { face: "text", size: 12, paint: "muted" };

function rule(segments: number[], paint: Paint, width: number, opacity = 1): Mark {
  return { kind: "lines", segments, paint, width, opacity, dash: [] };
}

function marksOf(type: Typesetter, shapes: readonly Shape[]): Mark[] {
  return shapes.flatMap((shape): Mark[] => (shape.kind === "text" ? type.label(shape) : [shape]));
}

/** Rows of cells, each of which is set at the origin. */
type Cells = Run[][][];

function columnWidths(rows: Cells): number[] {
  return rows[0].map((_, index) => Math.max(...rows.map((row) => widthOf(row[index]))));
}

/** The cells at the largest size, up to `size`, at which their columns fit the room. */
function fitted(cellsAt: (size: number) => Cells, size: number, room: number): Cells {
  const natural = columnWidths(cellsAt(1)).reduce((sum, width) => sum + width, 0);
  return cellsAt(Math.min(size, room / natural));
}

/** `align` is the share of a column's spare room that goes before a cell. The first is set left. */
function grid(rows: Cells, widths: number[], align: number, x: number, ys: number[]): Run[] {
  return rows.flatMap((row, line) => {
    let end = x;
    return row.flatMap((cell, index) => {
      const start = end + (index && align) * (widths[index] - widthOf(cell));
      end += widths[index];
      return cell.map((run) => ({ ...run, x: start + run.x, y: ys[line] + run.y }));
    });
  });
}

function variable(type: Typesetter, name: string, size: number, x = 0): Run[] {
  const letter = type.line(name[0], { face: "variable", size: 1.2 * size, paint: "ink" }, x, 0);
  const style = { face: "text", size: 0.68 * size, paint: "ink" } as const;
  return [...letter, ...type.line(name.slice(3, -1), style, x + widthOf(letter), 0.24 * size)];
}

function cell(type: Typesetter, text: string, style: TextStyle): Run[] {
  const runs: Run[] = [];
  for (const [index, part] of text.split(VARIABLE).entries()) {
    const x = widthOf(runs);
    runs.push(...(index % 2 ? variable(type, part, style.size, x) : type.line(part, style, x, 0)));
  }
  return runs;
}

/** The inequality, with each term over its values. */
function inequality(type: Typesetter, cut: SlideCut, size: number): Cells {
  const set = (text: string, paint: Paint = "ink", scale = 1): Run[] =>
    type.line(text, { face: "text", size: size * scale, paint }, 0, 0);
  const row = (name: string, terms: Run[][], sign: string, last: Run[]): Run[][] => [
    set(`${name}  `, "muted", 0.75),
    ...terms.flatMap((term, index) => (index > 0 ? [set(" + ", "muted"), term] : [term])),
    set(` ${sign} `, "ink", sign === "=" ? 1 : 1.2),
    last,
  ];
  const terms = cut.terms.map((term) => variable(type, `x_{${term}}`, size));
  if (cut.more > 0) terms.push(set(`${cut.more} more`));
  return [
    row("", terms, cut.sign, set(String(cut.rhs))),
    ...cut.rows.map(({ name, values }) => {
      const cells = values.map((value) => set(value, name === "now" ? "lp" : "ink"));
      return row(name, cells.slice(0, -1), "=", cells[cells.length - 1]);
    }),
  ];
}

/** The words, at `scale` times their usual size, and how far down they reach. */
function column(type: Typesetter, slide: Slide, scale: number): { marks: Mark[]; bottom: number } {
  const marks: Mark[] = [];
  let y = COLUMN.top;
  const paragraph = (text: string, style: TextStyle, leading: number, indent = 0): void => {
    const scaled = { ...style, size: style.size * scale };
    for (const line of type.wrap(text, scaled, COLUMN_WIDTH - indent)) {
      y += leading * scaled.size;
      marks.push(...type.line(line, scaled, COLUMN.left + indent, y));
    }
  };
  const baselines = (rows: Cells, leading: number): number[] =>
    rows.map(() => (y += leading * scale));
  paragraph(slide.phase, { face: "bold", size: 14, paint: "muted" }, 1);
  y += 5 * scale;
  paragraph(slide.title, { face: "title", size: 25, paint: "ink" }, 1.14);
  for (const text of slide.text.split(/\s*\n\s*/)) {
    y += 9 * scale;
    paragraph(text, { face: "text", size: 17, paint: "ink" }, 1.42);
  }
  const { cut, inset, table } = slide;
  if (inset) {
    const left = COLUMN.left + (COLUMN_WIDTH - scale * inset.width) / 2;
    marks.push(...marksOf(type, placeShapes(inset.shapes, [left, y + 16 * scale], scale)));
    y += (16 + inset.height) * scale;
  }
  if (table) {
    const cellsAt = (size: number): Cells =>
      table.map((row, line) => {
        const face = line === table.length - 1 ? "bold" : "text";
        const set = (text: string): Run[] => cell(type, text, { face, size, paint: "ink" });
        return row.map((text, index) => set(index > 0 ? `   ${text}` : text));
      });
    const rows = fitted(cellsAt, 15 * scale, COLUMN_WIDTH);
    const [, ...widths] = columnWidths(rows);
    const first = widths.reduce((left, width) => left - width, COLUMN_WIDTH);
    y += 12 * scale;
    marks.push(...grid(rows, [first, ...widths], 1, COLUMN.left, baselines(rows, 25)));
    marks.push(rule([COLUMN.left, y - 17 * scale, RIGHT, y - 17 * scale], "muted", 1));
  }
  if (!cut) return { marks, bottom: y };
  y += 20 * scale;
  const top = y;
  paragraph(cut.name, { face: "bold", size: 14, paint: "ink" }, 1, CUT_INDENT);
  y += 4 * scale;
  const rows = fitted((size) => inequality(type, cut, size), 17 * scale, COLUMN_WIDTH - CUT_INDENT);
  marks.push(...grid(rows, columnWidths(rows), 0.5, COLUMN.left + CUT_INDENT, baselines(rows, 24)));
  marks.push(rule([COLUMN.left + 2, top, COLUMN.left + 2, y + 6], cut.paint, 4));
  return { marks, bottom: y + 6 };
}

function fittedColumn(type: Typesetter, slide: Slide): Mark[] {
  for (let scale = 1; ; scale *= 0.96) {
    const { marks, bottom } = column(type, slide, scale);
    if (bottom <= COLUMN.bottom - (slide.chart?.height ?? 0) - 6) return marks;
  }
}

function figures(type: Typesetter, { figures, chart }: Slide): Mark[] {
  if (figures.length === 0) return [];
  const top = COLUMN.bottom + 6;
  const marks = figures.flatMap(({ name, value, paint }, index) => {
    const x = COLUMN.left + index * 0.38 * COLUMN_WIDTH;
    const room = Math.min(0.35 * COLUMN_WIDTH, RIGHT - x);
    const size = Math.min(20, room / type.width(value, { face: "bold", size: 1, paint }));
    return [
      ...type.line(name, SMALL, x, FOOT - 24),
      ...type.line(value, { face: "bold", size, paint }, x, FOOT),
    ];
  });
  const curves = chart ? placeShapes(chart.shapes, [COLUMN.left, top - chart.height]) : [];
  const line = rule([COLUMN.left, top, RIGHT, top], "muted", 1, 0.35);
  return [...marksOf(type, curves), line, ...marks];
}

function legend(type: Typesetter, slide: Slide): Mark[] {
  const start = PICTURE.width - 16 - type.width(slide.name, SMALL);
  const widths = slide.legend.map(({ text }) => 42 + type.width(text, SMALL));
  const scale = Math.min((start - MARGIN) / widths.reduce((sum, width) => sum + width, 1), 1);
  let end = MARGIN;
  const keys = slide.legend.flatMap((key, index) => {
    const x = end;
    end += scale * widths[index];
    const line = marksOf(type, placeShapes(swatch(key, [0, -4]), [x, FOOT], scale));
    const style = { ...SMALL, size: scale * SMALL.size };
    return [...line, ...type.line(key.text, style, x + 28 * scale, FOOT)];
  });
  return [...keys, ...type.line(slide.name, SMALL, start, FOOT)];
}

export function layOut(type: Typesetter, slide: Slide, shapes: readonly Shape[]): SlideLayout {
  return {
    picture: marksOf(type, shapes),
    words: [...fittedColumn(type, slide), ...figures(type, slide), ...legend(type, slide)],
  };
}
