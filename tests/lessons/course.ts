// The lessons, staged in Node by the code that stages them in the page's worker.

import { readdirSync } from "node:fs";
import { loadWasm } from "../../npm/load.js";
import type { Example, Lesson, Moment } from "../../www/features/lessons/lesson.ts";
import { stageLesson } from "../../www/features/lessons/stage.ts";
import { Study } from "../../www/features/lessons/study.ts";
import { nameOf, Plane } from "./by-hand.ts";

const FOLDER = new URL("../../www/features/lessons/course/", import.meta.url);
export const FILES = readdirSync(FOLDER).sort((a, b) =>
  a.localeCompare(b, "en", { numeric: true }),
);

export const NAMES = FILES.map((file) => file.replace(/^\d+-|\.ts$/g, ""));

export const wasm = await loadWasm();

export async function lessonNamed(name: string): Promise<Lesson> {
  return (await import(new URL(FILES[NAMES.indexOf(name)], FOLDER).href)).default;
}

/** Text as one line, with no markup and none of the characters that only steer line breaks. */
export function plain(text: string) {
  return text.replace(/[*\u2060]/g, "").replace(/\s+/g, " ");
}

export function edgesOf(pairs: ArrayLike<number>) {
  return Array.from({ length: pairs.length / 2 }, (_, i) =>
    nameOf(pairs[2 * i], pairs[2 * i + 1]),
  ).sort();
}

/** The edges above zero. */
export function valuesOf(x: Float64Array) {
  const rows = Array.from({ length: x.length / 3 }, (_, i) => x.slice(3 * i, 3 * i + 3));
  return new Map(rows.filter((row) => row[2] > 1e-6).map(([a, b, value]) => [nameOf(a, b), value]));
}

export function edgesAt(x: Map<string, number>, value: number) {
  return [...x.keys()].filter((edge) => Math.abs((x.get(edge) ?? 0) - value) < 1e-6).sort();
}

/** An example's run on the solver, beside its plane for working things out by hand. */
export function examine(example: Example) {
  const study = new Study(example);
  // A large set has too many pairs to list.
  const plane = new Plane(example.points.length <= 100 ? example.points : []);
  const x = (moment: Moment) => valuesOf(study.frame(moment).round?.x ?? new Float64Array());
  return {
    study,
    plane,
    x,
    support: (moment: Moment) => [...x(moment).keys()].sort(),
    lp: (moment: Moment) =>
      [...x(moment)].reduce((total, [edge, value]) => total + value * plane.length(edge), 0),
    cut: (moment: Moment) => study.cut(moment).edges.map((edge) => nameOf(...edge)),
  };
}

/** A page, counted from 1: its example, all that it says, and its right answer. */
export async function pageOf(name: string, number: number) {
  const lesson = await lessonNamed(name);
  const [source, { view, question }] = [lesson.pages[number - 1], stageLesson(lesson)[number - 1]];
  const options = question?.options ?? [];
  const parts = [
    view.text,
    question?.ask,
    ...options.map(({ wrong }) => wrong),
    question?.reveal.text,
  ];
  return {
    ...examine(source.example),
    source,
    view,
    reveal: question?.reveal,
    revealed: source.question?.reveal.example ?? source.example,
    says: plain(parts.join(" ")),
    right: plain(options.find(({ wrong }) => wrong === undefined)?.text ?? ""),
  };
}
