import type { StepOf } from "./types.ts";
import { at } from "./values.ts";
import type { XY } from "./view.ts";
import { pointAt } from "./view.ts";

type Split = StepOf<"split">;

/** One region that the fixed edges enclose and that still has a choice to make. */
export type Face = { id: number; boundary: Uint32Array; open: Uint32Array; needs: number };

function slice(edges: Uint32Array, ends: Uint32Array, id: number): Uint32Array {
  return edges.subarray(id === 0 ? 0 : 2 * at(ends, id - 1), 2 * at(ends, id));
}

export function faceOf(split: Split, id: number): Face {
  return {
    id,
    boundary: slice(split.boundary, split.boundary_ends, id),
    open: slice(split.open, split.open_ends, id),
    needs: at(split.needs, id),
  };
}

export function cornerCount(face: Face): number {
  return new Set(face.boundary).size;
}

/** The faces with the most undecided edges, largest first. */
export function largestFaces(split: Split, count: number): Face[] {
  const size = (id: number): number => at(split.open_ends, id) - (split.open_ends[id - 1] ?? 0);
  const best: number[] = [];
  for (let id = 0; id < split.needs.length; id++) {
    if (best.length === count && size(id) <= size(at(best, count - 1))) continue;
    best.push(id);
    best.sort((a, b) => size(b) - size(a)).splice(count);
  }
  return best.map((id) => faceOf(split, id));
}

/** The face that holds a place: the one whose boundary a ray from there crosses an odd number of times. */
export function faceAt(split: Split, points: Float64Array, [x, y]: XY): number | undefined {
  const { boundary, boundary_ends: ends } = split;
  let row = 0;
  for (let id = 0; id < ends.length; id++) {
    let inside = false;
    for (; row < at(ends, id); row++) {
      const a = 2 * at(boundary, 2 * row);
      const b = 2 * at(boundary, 2 * row + 1);
      if (at(points, a + 1) > y === at(points, b + 1) > y) continue;
      const share = (y - at(points, a + 1)) / (at(points, b + 1) - at(points, a + 1));
      if (x < at(points, a) + share * (at(points, b) - at(points, a))) inside = !inside;
    }
    if (inside) return id;
  }
  return undefined;
}

/** The share of a face's area that valued triangles cover, each counted by its value. */
export function coveredShare(
  { boundary }: Face,
  rows: ArrayLike<number>,
  points: Float64Array,
): number {
  const twiceArea = (...corners: number[]): number => {
    const [a, b, c] = corners.map((corner) => pointAt(points, corner));
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  };
  let [whole, covered] = [0, 0];
  for (let i = 0; i < boundary.length; i += 2)
    whole += twiceArea(boundary[0], boundary[i], boundary[i + 1]);
  for (let i = 0; i < rows.length; i += 4)
    covered += rows[i + 3] * Math.abs(twiceArea(rows[i], rows[i + 1], rows[i + 2]));
  return covered / whole;
}
