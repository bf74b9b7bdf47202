import { LETTERS_IN_BRIEF, type Names, withNames } from "../../base/names.ts";
import { namedShapes } from "../../draw/diagram.ts";
import type { Slide } from "./slide.ts";

/** The slide with the points' names in its words, formulas and diagrams. Its scene has them already. */
export function namedSlide(slide: Slide, names: Names): Slide {
  const { title, text, cut, inset, table } = slide;
  const inFormula = (formula: string): string => withNames(formula, names, LETTERS_IN_BRIEF);
  return {
    ...slide,
    title: withNames(title, names),
    text: withNames(text, names),
    cut: cut && { ...cut, terms: cut.terms.map(inFormula) },
    inset: inset && { ...inset, shapes: namedShapes(inset.shapes, names) },
    table: table?.map((row) => row.map(inFormula)),
  };
}
