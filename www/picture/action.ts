// The points that a step is about: those that need their numbers, and those that must be in view.

import { cross } from "../base/crossing.ts";
import { edgesNamedIn } from "../base/format.ts";
import type { Cut, Edge } from "../base/types.ts";
import { edgesNotIn, fractionalEdges } from "../base/values.ts";
import { edgesMoved, valuesFound } from "../explain/effect.ts";
import { tell } from "../explain/story.ts";
import { FAMILIES, namedTerms } from "../families/table.ts";
import { cutsAt, type Frame } from "../run/timeline.ts";
import type { Focus } from "../state/focus.ts";
import { pointsOf } from "./cut.ts";
import { MOST_EDGES_TO_COMPARE } from "./phases.ts";

const MOST_POINTS_TO_FRAME = 60;
/** Among more fractions than this, a branch is framed with just those that cross its edge. */
const MOST_FRACTIONS_TO_FRAME = 16;

/** Read off the words themselves, so that no new sentence can name a point without its number. */
export function namedPoints(frame: Frame, cut: Cut | undefined): number[] {
  const { title, text } = tell(frame, cut);
  const ofCut = cut ? FAMILIES[cut.kind].explain(cut, true) : "";
  const terms = cut ? namedTerms(cut, valuesFound(frame)) : [];
  const candidates = (frame.step.type === "branch" && frame.step.candidates) || [];
  return [
    ...terms,
    ...candidates.map(({ edge }) => edge),
    ...edgesNamedIn(`${title} ${text} ${ofCut}`),
  ].flat();
}

/** The fractional edges of the latest round that had any, where the search is at work. */
function lastFractions(frame: Frame): Edge[] {
  for (let past: Frame | undefined = frame; past?.round; past = past.previous) {
    const found = past.step.type === "round" ? fractionalEdges(past.step) : [];
    if (found.length > 0) return found.map(({ edge }) => edge);
  }
  return [];
}

/** A step without a cut is about the fractions that are at stake. */
function subjectPoints(frame: Frame): number[] {
  const { step, round, previous, recipe } = frame;
  if (!round || !previous) return [];
  if (step.type === "incumbent") {
    const showsChange = step.edges.length / 2 <= MOST_EDGES_TO_COMPARE;
    return showsChange ? edgesNotIn(step.edges, previous.bestEdges) : [];
  }
  if (step.type !== "round" && step.type !== "branch" && step.type !== "prune") return [];
  const fractions = lastFractions(frame);
  if (step.type !== "branch" || fractions.length <= MOST_FRACTIONS_TO_FRAME)
    return fractions.flat();
  return fractions.filter((other) => cross(recipe.points, step.edge, other)).flat();
}

/** The cut in front by itself, without the edges that it changes. */
export function cutInFront(frame: Frame, focus: Focus): number[] {
  const cut = focus.leadingCut(cutsAt(frame));
  return cut ? pointsOf(cut, valuesFound(frame)) : [];
}

/** The points that the view must show. None means the whole picture. */
export function actionOf(frame: Frame, focus: Focus): number[] {
  const cuts = cutsAt(frame);
  if (focus.pinnedCut.value && cuts.length > 1) return cutInFront(frame, focus);
  // Both stops of a round have one view, of its cuts and of every edge that they move.
  const moved = edgesMoved(frame).flat();
  const own = [...cuts.flatMap((cut) => pointsOf(cut, valuesFound(frame))), ...moved];
  const action = new Set(
    own.length > 0 ? own : [...namedPoints(frame, undefined), ...subjectPoints(frame)],
  );
  return action.size <= MOST_POINTS_TO_FRAME ? [...action] : [];
}
