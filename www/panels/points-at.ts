import type { Edge } from "../base/types.ts";
import type { Lab } from "../lab/lab.ts";

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

/** Makes a control point at an edge, while the mouse or the keyboard is on it. */
export function pointsAt({ focus }: Lab, edge: Edge | undefined): Handlers {
  const [on, off] = [(): void => focus.pointAtEdge(edge), (): void => focus.pointAtEdge(undefined)];
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
}
