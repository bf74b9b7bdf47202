import { sidesAlong } from "../base/sides.ts";
import type { Cut, Edge, Reduction } from "../base/types.ts";
import { hasEdge, leftSide, sameEdge, TOLERANCE, valuesOf } from "../base/values.ts";
import { cutsAdded, cutsOf, type Frame } from "../run/timeline.ts";

export type Fixer = "hull" | Reduction;

const FIXERS: Record<Fixer, string> = {
  hull: "Fixed: it is on the boundary.",
  beta: "Fixed by the β-skeleton: its two discs hold no other point.",
  diamond: "Fixed: nothing that passed the diamond test crosses it.",
  lmt: "Fixed by the LMT-skeleton: no surviving edge crosses it.",
  "length-limit": "Fixed: no edge under the length limit crosses it.",
  packing: "Fixed: the vertex packing relaxation puts it at 1.",
};

export function fixerOf(edge: Edge, frame: Frame): Fixer | undefined {
  if (hasEdge(frame.start.hull, edge)) return "hull";
  return frame.reductions.find(({ fixed }) => hasEdge(fixed, edge))?.kind;
}

function holds(cut: Cut, edge: Edge): boolean {
  return cut.edges.some((other) => sameEdge(other, edge));
}

/** Earlier cuts on this edge that the current x meets with nothing to spare. */
function tightCuts(edge: Edge, frame: Frame): Cut[] {
  const values = valuesOf(frame.round);
  const tight = new Map<string, Cut>();
  let earlier: Frame | undefined = frame;
  while (earlier && earlier.round === frame.round) earlier = earlier.previous;
  for (; earlier?.round; earlier = earlier.previous) {
    for (const cut of cutsAdded(earlier)) {
      if (!holds(cut, edge) || Math.abs(leftSide(cut, values) - cut.rhs) > TOLERANCE) continue;
      tight.set(JSON.stringify(cut.proposal), cut);
    }
  }
  return [...tight.values()];
}

export type EdgeFacts = {
  value: number | undefined;
  why: string | undefined;
  tight: Cut[];
  broken: Cut[];
};

/** What is known of an edge at a step. */
export function factsOf(edge: Edge, frame: Frame): EdgeFacts {
  const none = { tight: [], broken: [] };
  const fixer = fixerOf(edge, frame);
  const { points, shapes } = frame.recipe;
  if (sidesAlong(points, shapes, edge).length > 0) {
    return fixer || !frame.start.region
      ? { value: 1, why: "Required: every triangulation must have it.", ...none }
      : { value: undefined, why: "Required, but only where it lies in the region.", ...none };
  }
  if (fixer) return { value: 1, why: FIXERS[fixer], ...none };
  const { type } = frame.step;
  if (type === "done" || type === "incumbent") {
    return { value: 1, why: "Part of the best triangulation found.", ...none };
  }
  const chosen = frame.step.type === "recurrence" ? frame.step : frame.polygons;
  if (chosen && hasEdge(chosen.edges, edge)) {
    return { value: 1, why: "Chosen by dynamic programming.", ...none };
  }
  if (!frame.round) return { value: undefined, why: "Still a candidate.", ...none };
  const decision = frame.forest.decisions(frame.index).find((made) => sameEdge(made.edge, edge));
  return {
    value: valuesOf(frame.round)(edge),
    why: decision && `Fixed by branching: this branch ${decision.used ? "uses" : "forbids"} it.`,
    tight: tightCuts(edge, frame),
    broken: cutsOf(frame.step).filter((cut) => holds(cut, edge)),
  };
}
