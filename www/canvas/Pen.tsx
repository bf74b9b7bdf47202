// What shows while sides are drawn: the next side, and the line of help with the pen's button.

import { Check, Spline } from "lucide-preact";
import type { JSX } from "preact";
import { pointAt, toScreen } from "../base/view.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { byTouch, isNarrow } from "../state/device.ts";
import { EDIT } from "../state/tools.ts";
import { Button } from "../ui/Button.tsx";

/** The side that a click would make. */
export function NextSide(): JSX.Element | null {
  const { doc, focus, tools, camera } = useLab();
  const from = focus.selectedPoint.value;
  if (from === undefined || !tools.isEditing || !focus.pointed.value) return null;
  const { point, at } = focus.pointed.value;
  if (point === undefined && !tools.isDrawing.value) return null;
  const [view, points] = [camera.view.value, doc.points.value];
  const [x1, y1] = toScreen(view, pointAt(points, from));
  const [x2, y2] = toScreen(view, point === undefined ? at : pointAt(points, point));
  return (
    <svg class="next-side" aria-hidden="true">
      <line x1={x1} y1={y1} x2={x2} y2={y2} />
    </svg>
  );
}

/** What the next click does, while that is more than placing a point. */
export function penHint({ doc, focus, tools }: Lab): string | undefined {
  if (tools.mode.value !== EDIT) return undefined;
  const click = byTouch.value ? "Tap" : "Click";
  const isHeld = focus.selectedPoint.value !== undefined;
  if (!tools.isDrawing.value) return isHeld ? `${click} another point to join them.` : undefined;
  if (isHeld) {
    const stop = isNarrow.value ? "" : ", or the last to stop";
    return `${click} each corner, then the first to close${stop}.`;
  }
  return doc.shapes.value?.polygons.length
    ? "A loop inside the outline makes a hole."
    : `${click} the first corner.`;
}

/** It waits until there is a sign that the person is drawing, so that the first screen stays calm. */
export function PenButton(): JSX.Element | null {
  const lab = useLab();
  const isApt =
    penHint(lab) || lab.doc.pointCount.value < 3 || (lab.doc.shapes.value && !isNarrow.value);
  if (lab.tools.mode.value !== EDIT || !isApt) return null;
  const start = lab.focus.selectedPoint.value === undefined ? "Draw a shape" : "Draw from here";
  return (
    <Button
      label={lab.tools.isDrawing.value ? "Done" : start}
      icon={lab.tools.isDrawing.value ? Check : Spline}
      class="link pen-link"
      onClick={() => lab.tools.togglePen()}
    />
  );
}
