export type XY = [number, number];

/** The share of a fitted view's shorter side that is left clear round the points. */
const MARGIN = 0.07;

/** A window on the plane. Pixels count from its top left; the plane's y points up. */
export type View = {
  width: number;
  height: number;
  /** The place in the middle of the window. */
  centre: XY;
  /** Pixels per unit. */
  scale: number;
  /** Multiplies line widths and type sizes: above 1 for a projector. */
  emphasis: number;
};

export function toScreen(view: View, [x, y]: XY): XY {
  return [
    view.width / 2 + (x - view.centre[0]) * view.scale,
    view.height / 2 - (y - view.centre[1]) * view.scale,
  ];
}

export function toPlane(view: View, [x, y]: XY): XY {
  return [
    view.centre[0] + (x - view.width / 2) / view.scale,
    view.centre[1] - (y - view.height / 2) / view.scale,
  ];
}

export function pointAt(points: Float64Array, index: number): XY {
  return [points[2 * index] as number, points[2 * index + 1] as number];
}

export function distance(from: XY, to: XY): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function edgeLength(points: Float64Array, [a, b]: readonly number[]): number {
  return distance(pointAt(points, a), pointAt(points, b));
}

export function between(from: XY, to: XY, share: number): XY {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** 1 if the way from `a` over `b` to `c` turns left, −1 if right, and 0 if it is about straight. */
export function turn(a: XY, b: XY, c: XY): number {
  const heading = ([x, y]: XY): XY => {
    const far = distance(a, [x, y]) || 1;
    return [(x - a[0]) / far, (y - a[1]) / far];
  };
  const [[bx, by], [cx, cy]] = [heading(b), heading(c)];
  const sine = bx * cy - by * cx;
  return Math.abs(sine) < 1e-15 ? 0 : Math.sign(sine);
}

/** Whether a place is in or on the convex polygon of these points, given counter-clockwise. */
export function holds(points: Float64Array, corners: readonly number[], place: XY): boolean {
  const ring = corners.map((corner) => pointAt(points, corner));
  return ring.every((from, index) => turn(from, ring[(index + 1) % ring.length] as XY, place) >= 0);
}

/** How far a place is from a segment. */
export function segmentDistance(place: XY, from: XY, to: XY): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((place[0] - from[0]) * dx + (place[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(place, between(from, to, Math.min(Math.max(along, 0), 1)));
}

/** Frames the points. With nothing to frame, a unit is a pixel and the origin is at bottom left. */
export function fitView(points: Float64Array, width: number, height: number): View {
  const margin = Math.min(width, height) * MARGIN;
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i] as number;
    const y = points[i + 1] as number;
    if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  const window = { width, height, emphasis: 1 };
  if (left > right) return { ...window, centre: [width / 2, height / 2], scale: 1 };
  // Halved before they are added or subtracted, which could overflow.
  const scale = Math.min(
    Math.max(width / 2 - margin, 1) / (right / 2 - left / 2),
    Math.max(height / 2 - margin, 1) / (top / 2 - bottom / 2),
  );
  const centre: XY = [left / 2 + right / 2, bottom / 2 + top / 2];
  return { ...window, centre, scale: Number.isFinite(scale) ? scale : 1 };
}
