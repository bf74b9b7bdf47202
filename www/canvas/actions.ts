import { effect } from "@preact/signals";
import type { XY } from "../base/view.ts";
import { pointAt, toScreen } from "../base/view.ts";
import { addPoint, movePoint, removePoint } from "../run/edits.ts";
import { frame } from "../run/run.ts";
import { cursor, pointCount, points, problem, sceneChanges } from "../state/document.ts";
import {
  crosshair,
  dropCuts,
  dropFocus,
  pointed,
  selectedPoint,
  type Target,
} from "../state/focus.ts";
import { mode } from "../state/mode.ts";
import { snapToGrid } from "../state/preferences.ts";
import { view } from "./camera.ts";
import { placeAt } from "./grid.ts";
import { pointNear } from "./hit.ts";

export function isEditing(): boolean {
  return !mode.value.pick;
}

/** What a click, a tap and Enter all do. */
export function activate(target: Target): void {
  const { pick } = mode.value;
  if (pick) {
    pointed.value = target;
    pick(target);
    return;
  }
  const place = placeAt(view.value, target.at, snapToGrid.value);
  const point = target.point ?? pointNear(toScreen(view.value, place), 1);
  if (point === undefined) addPoint(place);
  else selectedPoint.value = point === selectedPoint.value ? undefined : point;
}

/** Moves a point, and says whether it went anywhere: within a grid cell it stays put. */
export function carry(index: number, to: XY, amend: boolean): boolean {
  const place = placeAt(view.value, to, snapToGrid.value);
  const [x, y] = pointAt(points.value, index);
  if (index >= pointCount.value || (place[0] === x && place[1] === y)) return false;
  movePoint(index, place, { amend });
  return true;
}

/** Removes the selected point, or else the one pointed at. */
export function removeSelected(): void {
  const index = selectedPoint.value ?? pointed.value?.point;
  if (index !== undefined && isEditing()) removePoint(index);
}

/** What is pointed at or selected must not outlive the step, or the points, that it belongs to. */
export function keepFocusCurrent(): void {
  frame.subscribe(dropCuts);
  problem.subscribe(dropFocus);
  cursor.subscribe(dropFocus);
  effect(() => {
    void [pointCount.value, sceneChanges.value];
    selectedPoint.value = undefined;
  });
  sceneChanges.subscribe(() => {
    crosshair.value = undefined;
  });
}
