import type { Edge } from "../base/types.ts";
import { selectedPoint, type Target } from "./focus.ts";

/** The edge that a click names: the one under it, or, drawn or not, the one between two points. */
export function pickEdge({ point, edge }: Target): Edge | undefined {
  const first = selectedPoint.value;
  selectedPoint.value = first === undefined ? point : undefined;
  if (point === undefined) return edge;
  if (first === undefined || first === point) return undefined;
  return [Math.min(first, point), Math.max(first, point)];
}
