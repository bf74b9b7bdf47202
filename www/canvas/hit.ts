import type { Edge } from "../base/types.ts";
import { at } from "../base/values.ts";
import { segmentDistance, toPlane, type XY } from "../base/view.ts";
import { projector } from "../draw/flatten-edges.ts";
import type { Lab } from "../lab/lab.ts";
import type { Target } from "../state/focus.ts";

/** Searching more edges than this at each move of the mouse would hold up the page. */
const MOST_EDGES_TO_SEARCH = 400_000;

/** How far from a thing, in pixels, still counts as on it. */
export const REACH = { mouse: 11, touch: 17 } as const;

export function pointNear(lab: Lab, [px, py]: XY, reach: number): number | undefined {
  const { x, y } = projector(lab.doc.points.value, lab.camera.view.value);
  const count = lab.doc.points.value.length / 2;
  let nearest: number | undefined;
  let least = reach ** 2;
  for (let index = 0; index < count; index++) {
    const squared = (x(index) - px) ** 2 + (y(index) - py) ** 2;
    if (!(squared < least)) continue;
    least = squared;
    nearest = index;
  }
  return nearest;
}

function edgeNear(lab: Lab, pixel: XY, reach: number): Edge | undefined {
  const [places, view] = [lab.doc.points.value, lab.camera.view.value];
  const { x, y } = projector(places, view);
  const [left, right] = [-reach, reach].map((off) => toPlane(view, [pixel[0] + off, 0])[0]);
  let nearest: Edge | undefined;
  let least = reach;
  for (const pairs of lab.picture.edgesInView.value) {
    if (pairs.length / 2 > MOST_EDGES_TO_SEARCH) continue;
    for (let i = 0; i < pairs.length; i += 2) {
      const a = at(pairs, i);
      const b = at(pairs, i + 1);
      const from = places[2 * a];
      const to = places[2 * b];
      if ((from < left && to < left) || (from > right && to > right)) continue;
      const apart = segmentDistance(pixel, [x(a), y(a)], [x(b), y(b)]);
      if (apart >= least) continue;
      least = apart;
      nearest = a < b ? [a, b] : [b, a];
    }
  }
  return nearest;
}

export function targetAt(lab: Lab, pixel: XY, reach: number): Target {
  const scaled = reach * lab.camera.view.value.emphasis;
  const point = pointNear(lab, pixel, scaled);
  const edge = point === undefined ? edgeNear(lab, pixel, 0.7 * scaled) : undefined;
  return { at: toPlane(lab.camera.view.value, pixel), point, edge };
}
