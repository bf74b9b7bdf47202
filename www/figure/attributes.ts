// What a figure's attributes mean. Each throws an error that names the cause.

import type { Drawing, Edge, FileOutcome, Shapes, WorkState } from "../base/types.ts";
import { invoke, inWorker } from "../client/job.ts";
import type { Remote } from "../client/remote.ts";
import { documentOf } from "../features/share/work.ts";
import type { Cursor, Opening } from "../state/document.ts";
import type { Settings } from "../state/settings.ts";

export const DRAWING = ["src", "points", "polygons", "segments"];

const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

function numberOf(text: string): number {
  if (!text || Number.isNaN(Number(text))) throw new Error("it must be a number");
  return Number(text);
}

/** An attribute's value, if it has one. An error says which attribute is at fault. */
function parsed<Value>(
  figure: Element,
  name: string,
  parse: (text: string) => Value,
): Value | undefined {
  const text = figure.getAttribute(name)?.trim();
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    throw new Error(`cannot read ${name}="${text}": ${(error as Error).message}`);
  }
}

/** Named as the program's flags are. The solver says what is wrong with a value. */
export const SETTINGS: Record<string, (text: string) => unknown> = {
  method: String,
  skeleton: String,
  cuts: (text) => wordsOf(text).filter((family) => family !== "none"),
  "cut-choice": String,
  "cuts-per-round": numberOf,
  branching: String,
  "node-order": String,
  packing: () => true,
  "length-limit": numberOf,
};

export function settingsOf(figure: Element): Settings {
  const entries = Object.entries(SETTINGS).flatMap(([name, parse]) => {
    const value = parsed(figure, name, parse);
    return value === undefined ? [] : [[name.replaceAll("-", "_"), value]];
  });
  return Object.fromEntries(entries);
}

export function stepOf(figure: Element): Cursor {
  const text = figure.getAttribute("step")?.trim() ?? "0";
  if (text === "last") return "end";
  if (/^\d+$/.test(text)) return { stop: Number(text) };
  throw new Error(`step must be a whole number from 0, or "last", and not "${text}"`);
}

/** "A B C, D E F; G H I" is two polygons, the first with a hole. JSON lists of indices do too. */
function shapesOf(figure: Element, { attributes, shapes: own }: Drawing): Shapes {
  const names = attributes?.names ?? [];
  const indexOf = (name: string): number => {
    if (names.includes(name)) return names.indexOf(name);
    if (/^\d+$/.test(name)) return Number(name);
    throw new Error(`no point is named "${name}"`);
  };
  const ringsOf = (text: string): number[][] =>
    text.split(",").map((ring) => wordsOf(ring).map(indexOf));
  const listIn = <List>(name: string, parse: (text: string) => List): List | undefined =>
    parsed(figure, name, (text) =>
      text.startsWith("[") ? JSON.parse(text) : text ? parse(text) : [],
    );
  const polygons =
    listIn("polygons", (text) => text.split(";").map(ringsOf)) ?? own?.polygons ?? [];
  const segments = listIn("segments", ringsOf) ?? own?.segments ?? [];
  if (segments.some((ends) => ends.length !== 2))
    throw new Error('each segment has two ends, as in "A C, B D"');
  return { polygons, segments: segments as Edge[] };
}

async function read(figure: Element, remote: Remote, signal: AbortSignal): Promise<FileOutcome> {
  const [points, src] = [figure.getAttribute("points"), figure.getAttribute("src")];
  // What an author wrote as a point is one, whatever its label.
  if (points?.trim()) return invoke(remote, "readFile", points, { keep: [[1, points.length]] }, "");
  if (!src) throw new Error('a figure needs points, such as points="A(0, 0) B(4, 0) C(0, 3)"');
  // A link holds all of its work.
  const address = new URL(src, figure.baseURI);
  if (address.hash) return invoke(remote, "readLink", decodeURIComponent(address.hash.slice(1)));
  const response = await fetch(address, { signal }).catch(() => undefined);
  if (!response?.ok) throw new Error(`the file ${src} could not be fetched`);
  return invoke(remote, "readFile", await response.text(), {}, address.pathname);
}

export type Reading = { opening: Opening; state: WorkState | undefined };

/** The figure's points and shapes, by the page's own reader. */
export async function readDrawing(figure: Element, signal: AbortSignal): Promise<Reading> {
  const found = await inWorker((remote: Remote) => read(figure, remote, signal));
  if (found.outcome === "refused") throw new Error(found.message);
  const { points, shapes, attributes, state } = found;
  const opening = state ? documentOf(points, state) : { points, shapes, attributes };
  return { opening: { ...opening, shapes: shapesOf(figure, opening) }, state };
}
