import type { DOMAttributes } from "preact";
import type { Edge } from "../base/types.ts";
import type { Lab } from "../lab/lab.ts";
import { pointing } from "../ui/Ledger.tsx";

/** Makes a control point at an edge, while the mouse or the keyboard is on it. */
export function pointsAt({ focus }: Lab, edge: Edge | undefined): DOMAttributes<Element> {
  return pointing((isPointed) => focus.pointAtEdge(isPointed ? edge : undefined));
}
