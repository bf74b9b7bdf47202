// Finds room for numbers and labels, greedily: each takes the best place that is still free.

import { distance, segmentDistance, type View, type XY } from "../base/view.ts";

export type Size = { halfWidth: number; halfHeight: number };
export type Box = Size & { centre: XY };
export type Segment = { from: XY; to: XY };

/** What stands beside its place tries this many directions, at each of this many distances. */
const BESIDE = { directions: 16, distances: 12 };

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.centre[0] - b.centre[0]) < a.halfWidth + b.halfWidth + 1 &&
    Math.abs(a.centre[1] - b.centre[1]) < a.halfHeight + b.halfHeight + 1
  );
}

/** A rectangle whose corners are rounded by `radius`. */
export function outline(box: Box, radius: number, grow = 0): number[][] {
  const [x, y] = box.centre;
  const ring = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].flatMap(([right, down], corner) =>
    [0, 1, 2, 3, 4].flatMap((part) => {
      const angle = ((corner + part / 4) * Math.PI) / 2;
      return [
        x + right * (box.halfWidth - radius) + (radius + grow) * Math.cos(angle),
        y + down * (box.halfHeight - radius) + (radius + grow) * Math.sin(angle),
      ];
    }),
  );
  return [ring];
}

/** The tail of a speech bubble, from a box to its place. A line would pass for an edge. */
export function tail(place: XY, { centre, halfHeight }: Box): number[][] {
  const width = (0.7 * halfHeight) / distance(place, centre);
  const [dx, dy] = [(centre[1] - place[1]) * width, (place[0] - centre[0]) * width];
  return [[...place, centre[0] + dx, centre[1] + dy, centre[0] - dx, centre[1] - dy]];
}

/** How far the box's middle line is from a segment, by a few samples. */
function clearance({ centre: [x, y], halfWidth, halfHeight }: Box, { from, to }: Segment): number {
  const reach = Math.floor(halfWidth / (2 * halfHeight));
  let least = Infinity;
  for (let sample = -reach; sample <= reach; sample++) {
    least = Math.min(least, segmentDistance([x + 2 * halfHeight * sample, y], from, to));
  }
  return least;
}

/** The parts of a view that are taken. */
export class Room {
  readonly #view: View;
  readonly #taken: Box[] = [];

  constructor(view: View) {
    this.#view = view;
  }

  shows({ centre: [x, y], halfWidth, halfHeight }: Box): boolean {
    const { width, height } = this.#view;
    return x >= halfWidth && x <= width - halfWidth && y >= halfHeight && y <= height - halfHeight;
  }

  take(box: Box): void {
    this.#taken.push(box);
  }

  /** Takes the first of the free places that lie farthest from the edges, as far as that matters. */
  takeBest(places: readonly XY[], size: Size, edges: readonly Segment[]): Box | undefined {
    let best: Box | undefined;
    let most = -1;
    for (const centre of places) {
      const box = { ...size, centre };
      let clear = 2 * size.halfHeight;
      if (clear <= most || !this.shows(box)) continue;
      if (this.#taken.some((other) => overlap(box, other))) continue;
      for (const edge of edges) {
        clear = Math.min(clear, clearance(box, edge));
        if (clear <= most) break;
      }
      if (clear > most) [best, most] = [box, clear];
    }
    if (best) this.take(best);
    return best;
  }

  /** Takes the nearest free place beside a place in view. */
  takeBeside(place: XY, size: Size, edges: readonly Segment[]): Box | undefined {
    if (!this.shows({ centre: place, halfWidth: 0, halfHeight: 0 })) return undefined;
    for (let ring = 1; ring <= BESIDE.distances; ring++) {
      const gap = 1.2 * ring * size.halfHeight;
      const places = Array.from({ length: BESIDE.directions }, (_, direction): XY => {
        const angle = (2 * Math.PI * direction) / BESIDE.directions;
        return [
          place[0] + (size.halfWidth + gap) * Math.sin(angle),
          place[1] - (size.halfHeight + gap) * Math.cos(angle),
        ];
      });
      const box = this.takeBest(places, size, edges);
      if (box) return box;
    }
    return undefined;
  }
}
