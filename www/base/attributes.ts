// What a file said of its points and shapes stays with them through edits.

import type { Renumbering } from "./reshape.ts";
import type { Attributes, Drawing, Feature, Shapes } from "./types.ts";

/** For each item of a new list, its place in the old one, if it had one. */
type Sources = readonly (number | undefined)[];

const KINDS = ["points", "polygons", "segments"] as const;
const NONE = { start: 0, end: 0 };

function follow<Entry>(list: readonly Entry[], sources: Sources, blank: Entry): Entry[] {
  return sources.map((source) => list[source ?? -1] ?? blank);
}

/** A shape that is new descends from the vanished one with which it shares most corners. */
function sourcesOf(old: readonly number[][], next: readonly number[][]): Sources {
  const unmatched = new Map<string, number[]>();
  for (const [place, corners] of old.entries()) {
    unmatched.set(corners.join(), [...(unmatched.get(corners.join()) ?? []), place]);
  }
  const unchanged = next.map((corners) => unmatched.get(corners.join())?.shift());
  const vanished = [...unmatched.values()].flat();
  return next.map((corners, place) => {
    if (unchanged[place] !== undefined) return unchanged[place];
    const own = new Set(corners);
    const shared = vanished.map((source) => old[source].filter((at) => own.has(at)).length);
    return vanished[shared.indexOf(shared.reduce((most, count) => Math.max(most, count), 1))];
  });
}

function followFeatures(
  features: readonly Feature[],
  sources: Record<(typeof KINDS)[number], Sources>,
): Feature[] {
  const followed: Feature[] = [];
  for (const kind of KINDS) {
    const owners: Feature[] = [];
    for (const feature of features) {
      for (let at = feature[kind].start; at < feature[kind].end; at++) owners[at] = feature;
    }
    const heirs = follow<Feature | undefined>(owners, sources[kind], undefined);
    for (const [start, owner] of heirs.entries()) {
      if (!owner || owner === heirs[start - 1]) continue;
      let end = start + 1;
      while (heirs[end] === owner) end += 1;
      const bare = { ...owner, points: NONE, polygons: NONE, segments: NONE };
      followed.push({ ...bare, [kind]: { start, end } });
    }
  }
  return followed;
}

/** The attributes of a drawing after an edit, in which each old point got the index `indexOf`. */
export function followed(
  before: Drawing,
  after: Drawing,
  indexOf?: Renumbering,
): Attributes | undefined {
  const { attributes } = before;
  if (!attributes || (!indexOf && before.shapes === after.shapes)) return attributes;
  const newIndex = (old: number): number => (indexOf ? (indexOf(old) ?? -1) : old);
  const points: (number | undefined)[] = new Array(after.points.length / 2).fill(undefined);
  for (let old = 0; old < before.points.length / 2; old++) {
    if (newIndex(old) >= 0) points[newIndex(old)] = old;
  }
  const ofShapes = (kind: keyof Shapes): Sources => {
    const corners = ({ shapes }: Drawing): number[][] =>
      (shapes?.[kind] ?? []).map((shape) => shape.flat());
    const old = corners(before).map((shape) => shape.map(newIndex));
    return sourcesOf(old, corners(after));
  };
  const { heights, names, columns, degrees, features } = attributes;
  return {
    ...attributes,
    ...(heights && { heights: follow(heights, points, null) }),
    ...(names && { names: follow(names, points, "") }),
    ...(degrees && { degrees: follow<[number, number]>(degrees, points, [0, 0]) }),
    ...(columns && {
      columns: columns.map(({ heading, cells }) => ({ heading, cells: follow(cells, points, "") })),
    }),
    ...(features && {
      features: followFeatures(features, {
        points,
        polygons: ofShapes("polygons"),
        segments: ofShapes("segments"),
      }),
    }),
  };
}

/** What a link leaves out, in words. It holds the names and the map. */
export function beyondLinks({ heights, columns, features, crs }: Attributes = {}): string[] {
  const parts = [
    heights?.some((height) => typeof height === "number") && "heights",
    columns?.length && "other columns",
    features?.some(({ id }) => id) && "ids",
    features?.some(({ properties }) => properties !== "{}") && "properties",
    crs && "coordinate system",
  ];
  return parts.filter((part): part is string => !!part);
}
