import { at } from "../base/values.ts";
import { pointAt, toPlane, toScreen, type XY } from "../base/view.ts";
import type { Lab } from "../lab/lab.ts";
import type { Target } from "../state/focus.ts";
import { activate, carry } from "./actions.ts";
import { gridSpacing } from "./grid.ts";
import { REACH, targetAt } from "./hit.ts";

const STRIDE_PIXELS = 16;
/** The view follows the crosshair when it comes this close to a side. */
const MARGIN_PIXELS = 24;
const DIRECTIONS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** How far P and E have come. */
class Visited {
  point = -1;
  edge = -1;
}

function aim(lab: Lab, target: Target): void {
  const { width, height } = lab.camera.view.value;
  const overshoot = (place: number, size: number): number =>
    place - Math.min(Math.max(place, MARGIN_PIXELS), size - MARGIN_PIXELS);
  const [x, y] = toScreen(lab.camera.view.value, target.at);
  const pan: XY = [overshoot(x, width), overshoot(y, height)];
  if (pan[0] !== 0 || pan[1] !== 0) lab.camera.panBy(pan);
  lab.focus.crosshair.value = target.at;
  lab.focus.pointed.value = target;
}

function targetUnderCrosshair(lab: Lab): Target {
  const place = lab.focus.crosshair.value ?? lab.camera.view.value.centre;
  if (lab.focus.pointed.value?.at === place) return lab.focus.pointed.value;
  return targetAt(lab, toScreen(lab.camera.view.value, place), REACH.mouse);
}

/** Moves the crosshair, and with it the selected point, unless a side is being drawn from that. */
function nudge(lab: Lab, [dx, dy]: XY, repeated: boolean): void {
  const { focus, doc, preferences } = lab;
  const view = lab.camera.view.value;
  const held = lab.tools.isDrawing.value ? undefined : focus.selectedPoint.value;
  const from = held === undefined ? focus.crosshair.value : pointAt(doc.points.value, held);
  const stride = preferences.snapToGrid.value ? gridSpacing(view) * view.scale : STRIDE_PIXELS;
  const [x, y] = toScreen(view, from ?? view.centre);
  const pixel: XY = [x + dx * stride, y + dy * stride];
  if (held !== undefined) carry(lab, held, toPlane(view, pixel), repeated);
  aim(lab, targetAt(lab, pixel, REACH.mouse));
}

function wrap(index: number, count: number): number {
  return index < 0 ? count - 1 : index % count;
}

function visitPoint(lab: Lab, direction: number): void {
  if (lab.doc.pointCount.value === 0) return;
  const visited = lab.part(Visited);
  visited.point = wrap(visited.point + direction, lab.doc.pointCount.value);
  if (!lab.tools.isDrawing.value) lab.focus.selectedPoint.value = undefined;
  aim(lab, { at: pointAt(lab.doc.points.value, visited.point), point: visited.point });
}

/** The LP's edges are drawn last and matter most, so the walk starts from the last table. */
function visitEdge(lab: Lab, direction: number): void {
  const tables = lab.picture.edgesInView.value.toReversed();
  const total = tables.reduce((sum, pairs) => sum + pairs.length / 2, 0);
  if (total === 0) return;
  lab.focus.selectedPoint.value = undefined;
  const visited = lab.part(Visited);
  visited.edge = wrap(visited.edge + direction, total);
  let row = visited.edge;
  for (const pairs of tables) {
    if (2 * row < pairs.length) {
      aim(lab, lab.focus.edgeTarget([at(pairs, 2 * row), at(pairs, 2 * row + 1)]));
      return;
    }
    row -= pairs.length / 2;
  }
}

/** Keys that need the canvas's focus. Plain arrows are left to step through the run. */
export function onCanvasKey(lab: Lab, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const direction = DIRECTIONS[event.key];
  const letter = event.key.toLowerCase();
  if (direction && event.shiftKey) nudge(lab, direction, event.repeat);
  else if (letter === "p") visitPoint(lab, event.shiftKey ? -1 : 1);
  else if (letter === "e") visitEdge(lab, event.shiftKey ? -1 : 1);
  else if (letter === "d" && !lab.host.guest) lab.tools.togglePen();
  else if (event.key === "Enter") {
    const target = targetUnderCrosshair(lab);
    lab.focus.crosshair.value = target.at;
    activate(lab, target);
  } else return;
  event.preventDefault();
}
