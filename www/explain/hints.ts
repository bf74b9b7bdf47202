import { byTouch } from "../state/preferences.ts";

/** What to do next with a set too small to triangulate. */
export function pointsHint(count: number): string {
  if (count === 0) return `${byTouch.value ? "Tap" : "Click"} anywhere to place a point.`;
  return `Add ${count === 1 ? "two more points" : "one more point"}: a triangulation needs at least three.`;
}

/** The solver's messages are clauses, fit to follow "error:". The page shows them as sentences. */
export function asSentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.!?]$/.test(message) ? "" : "."}`;
}
