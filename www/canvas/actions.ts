import type { XY } from "../base/view.ts";
import { pointAt, toScreen } from "../base/view.ts";
import type { Lab } from "../lab/lab.ts";
import type { Target } from "../state/focus.ts";
import { placeAt } from "./grid.ts";
import { pointNear } from "./hit.ts";

export function canDrag({ host, tools }: Lab): boolean {
  return host.guest?.canDrag.value ?? tools.isEditing;
}

/** What a click, a tap and Enter all do. */
export function activate(lab: Lab, target: Target): void {
  const { tools, focus, edits } = lab;
  const { selectedPoint } = focus;
  const [from, { pick }] = [selectedPoint.value, tools.mode.value];
  if (pick) {
    focus.pointed.value = target;
    pick(target);
    if (canDrag(lab)) selectedPoint.value = target.point === from ? undefined : target.point;
    return;
  }
  const [view, isDrawing] = [lab.camera.view.value, tools.isDrawing.value];
  const place = placeAt(view, target.at, lab.preferences.snapToGrid.value);
  const point = target.point ?? pointNear(lab, toScreen(view, place), 1);
  if (point === undefined) {
    edits.addPoint(place, { from: isDrawing ? from : undefined, on: target.edge });
    selectedPoint.value = isDrawing ? lab.doc.pointCount.value - 1 : undefined;
    return;
  }
  const isOver = point === from || (from !== undefined && edits.join([from, point]));
  selectedPoint.value = isOver ? undefined : point;
}

/** Moves a point, and says whether it went anywhere: within a grid cell it stays put. */
export function carry(lab: Lab, index: number, to: XY, amend: boolean): boolean {
  const place = placeAt(lab.camera.view.value, to, lab.preferences.snapToGrid.value);
  const [x, y] = pointAt(lab.doc.points.value, index);
  if (index >= lab.doc.pointCount.value || (place[0] === x && place[1] === y)) return false;
  lab.edits.movePoint(index, place, { amend });
  return true;
}

/** Removes a point or a required edge, and says whether the target was either. */
export function remove(lab: Lab, { point, edge }: Partial<Target>): boolean {
  if (!lab.tools.isEditing) return false;
  if (point !== undefined) lab.edits.removePoint(point);
  return point !== undefined || (!!edge && lab.edits.removeSide(edge));
}

/** Removes the selected point, or else what is pointed at. */
export function removeSelected(lab: Lab): void {
  const point = lab.focus.selectedPoint.value;
  remove(lab, point === undefined ? { ...lab.focus.pointed.value } : { point });
}
