import { count, edgeName, integer } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { SideCrossing } from "../base/types.ts";
import { byTouch } from "../state/device.ts";

/** What to do next with a set too small to triangulate. */
export function pointsHint(placed: number): string {
  if (placed === 0) return `${byTouch.value ? "Tap" : "Click"} anywhere to place a point.`;
  return `Add ${placed === 1 ? "two more points" : "one more point"}: a triangulation needs at least three.`;
}

export function tellCrossings([{ sides }, ...others]: readonly SideCrossing[]): Story {
  const more =
    others.length > 0
      ? `, and there ${others.length === 1 ? "is" : "are"} at least ${count(others.length, "more crossing")}`
      : "";
  const free = byTouch.value ? "hold" : "right-click";
  return {
    phase: "The problem",
    title: others.length > 0 ? "Some sides cross" : "Two sides cross",
    text: `No triangulation has both ${sides.map(edgeName).join(" and ")}, which cross in the circle${more}.
      Drag a corner, or ${free} a side to remove it. Your drawing is kept.`,
  };
}

export function tellLeftOut(outside: number): string {
  const points = outside === 1 ? "One point lies" : `${integer(outside)} points lie`;
  return `${points} outside the region, and ${outside === 1 ? "is" : "are"} left out.`;
}

export function tellStrays(strays: number): string {
  const edges = strays === 1 ? "One required edge runs" : `${integer(strays)} required edges run`;
  return `${edges} outside the region. What lies outside is drawn faint, and adds no weight.`;
}

/** The solver's messages are clauses, fit to follow "error:". The page shows them as sentences. */
export function asSentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.!?]$/.test(message) ? "" : "."}`;
}
