// Which part of the picture to look at, on the canvas and on slides alike.

import { distance, pointAt, toScreen, type View, type XY } from "./view.ts";

/** Points have room for their numbers, and a label between them, from this many pixels apart. */
const ROOMY_GAP = 64;
/** The action is large enough if it spans this share of the view's width or height. */
const LEAST_SPAN = 0.7;
/** Pixels that stay clear round the action, for its numbers and its meter. */
const CLEAR = 40;
/** Zooms are powers of this, so that like steps share one and a slight gain is passed over. */
const ZOOM_STEP = 1.25;

/** Whether the view shows these points, or else all. */
export function isInSight(view: View, points: Float64Array, indices?: readonly number[]): boolean {
  return (indices ?? Array.from({ length: points.length / 2 }, (_, i) => i)).every((index) => {
    const [x, y] = toScreen(view, pointAt(points, index));
    return x >= 0 && x <= view.width && y >= 0 && y <= view.height;
  });
}

/** The gap to the nearest other place that a quarter of the places fall short of. */
function narrowGap(places: readonly XY[]): number {
  const gaps = places.map((place) =>
    Math.min(...places.map((other) => (other === place ? Infinity : distance(place, other)))),
  );
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 4)] as number;
}

/** The view of a step's action: the whole, unless the action is too small to read in it. */
export function frameAction(whole: View, points: Float64Array, action: readonly number[]): View {
  if (action.length < 2) return whole;
  const places = action.map((index) => pointAt(points, index));
  const axes = [whole.width, whole.height].map((pixels, axis) => {
    const values = places.map((place) => place[axis] as number);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { pixels, middle: low / 2 + high / 2, span: (high - low) * whole.scale };
  });
  const zoomToFill = (room: (pixels: number) => number): number =>
    Math.min(...axes.map(({ pixels, span }) => room(pixels) / span));
  const wanted = Math.max(
    zoomToFill((pixels) => LEAST_SPAN * pixels),
    (ROOMY_GAP * whole.emphasis) / (narrowGap(places) * whole.scale),
  );
  const most = zoomToFill((pixels) => pixels - 2 * CLEAR * whole.emphasis);
  const steps = (zoom: number): number => Math.log(zoom) / Math.log(ZOOM_STEP);
  const zoom = ZOOM_STEP ** Math.min(Math.round(steps(wanted)), Math.floor(steps(most)));
  if (!(zoom > 1 && Number.isFinite(zoom))) return whole;
  const scale = zoom * whole.scale;
  // Towards the middle of the whole as far as the action allows, to keep the most in sight.
  const [x, y] = axes.map(({ pixels, middle, span }, axis) => {
    const slack = (0.6 * Math.max((pixels - span * zoom) / 2 - CLEAR * whole.emphasis, 0)) / scale;
    return Math.min(Math.max(whole.centre[axis] as number, middle - slack), middle + slack);
  });
  return { ...whole, centre: [x, y], scale };
}
