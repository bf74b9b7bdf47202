// The learner's moves, as the run on show has made them.

import { edgeName, list, pointName } from "../base/format.ts";
import type { Action, Move, ProposedCut, Start } from "../base/types.ts";
import type { Frame } from "./timeline.ts";

const MOST_NAMED = 3;

/** The recipe's moves up to the last that is made before this step. */
export function movesBefore({ recipe, start, index }: Frame): Move[] {
  const last = start.placement?.made.findLastIndex((made) => made && made.step < index) ?? -1;
  return recipe.moves.slice(0, last + 1);
}

/** The recipe's moves with this run's landmarks, for storing. Cuts that it refuses stay in. */
export function movesToStore({ recipe, start }: Frame): Move[] {
  return recipe.moves.map((move, index) => {
    const made = start.placement?.made[index] ?? move;
    return "cuts" in move.action ? { ...made, action: move.action } : made;
  });
}

function cutName(cut: ProposedCut): string {
  return `the cut on ${list("edges" in cut ? cut.edges.map(edgeName) : cut.points.map(pointName))}`;
}

function namesOf(action: Action): string[] {
  if ("cuts" in action) return action.cuts.map(cutName);
  if ("branch" in action) return [`the branch on ${edgeName(action.branch)}`];
  if (typeof action.lift === "number") return [`the lift of face ${action.lift}`];
  return [`the lift of the face at ${edgeName(action.lift)}`];
}

/** Names the moves that the run cannot make. It is empty if there are none. */
export function aboutUnmadeMoves({ placement }: Start): string {
  const names = placement?.unmade.flatMap(namesOf) ?? [];
  if (names.length === 0) return "";
  const more = names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : "";
  const rest = placement?.made.some(Boolean) ? " The other moves are made." : "";
  return `No round of this run can take ${names.slice(0, MOST_NAMED).join("; ")}${more}.${rest}`;
}
