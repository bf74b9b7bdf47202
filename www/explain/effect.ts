// What a cut or a branch did to the LP's answer, for the words and the picture alike.

import { faceOf } from "../base/faces.ts";
import type { Cut, Edge } from "../base/types.ts";
import { at, edgeKey, edgeKeys, TOLERANCE, type Values, valuesOf } from "../base/values.ts";
import type { Frame } from "../run/timeline.ts";

export type Change = { edge: Edge; before: number; after: number };
/** Each list has its most telling change first. */
export type Effect = { fell: Change[]; rose: Change[] };

/** The words, the picture and the legend all ask, and a large face has many edges to compare. */
const known = new WeakMap<Frame, Effect>();

/** At an applied stop, every edge whose x has changed. At any other, none. */
export function effectOf(frame: Frame): Effect {
  const effect = known.get(frame) ?? compareRounds(frame);
  known.set(frame, effect);
  return effect;
}

/** An edge at 1 is branched on for the sake of a crossing, which both halves then settle. */
export function crossingBranchedOn(frame: Frame): Cut | undefined {
  const { step, round } = frame.bite?.cause ?? frame;
  if (step.type !== "branch" || step.cause !== "crossing") return undefined;
  return round?.cuts.find(({ face }) => face === step.face);
}

function compareRounds(frame: Frame): Effect {
  const { bite, round, previous, split } = frame;
  if (!bite || !round || !split) return { fell: [], rose: [] };
  const after = valuesOf(round);
  const changes: Change[] = [];
  for (const { face } of round.nodes) {
    // A branch's second half sets out from the x that branched, and not from the first half's.
    const before = valuesOf(face === bite.face ? bite.cause.round : previous?.round);
    const { open } = faceOf(split, face);
    for (let i = 0; i < open.length; i += 2) {
      const edge: Edge = [at(open, i), at(open, i + 1)];
      const change = { edge, before: before(edge), after: after(edge) };
      if (Math.abs(change.after - change.before) > TOLERANCE) changes.push(change);
    }
  }
  // The edges that were asked to move tell most, and then those that left or came in.
  const cut = bite.decision ? crossingBranchedOn(frame) : bite.cuts[0];
  const asked = edgeKeys(cut?.edges.flat() ?? bite.decision?.edge ?? []);
  const interest = ({ edge, before, after }: Change): number =>
    4 * Number(asked.has(edgeKey(...edge))) +
    Number(Math.min(before, after) <= TOLERANCE) +
    Math.round(Math.abs(after - before) / TOLERANCE) * TOLERANCE;
  changes.sort((a, b) => interest(b) - interest(a));
  return {
    fell: changes.filter(({ before, after }) => after < before),
    rose: changes.filter(({ before, after }) => after > before),
  };
}

export function changesOf(frame: Frame): Change[] {
  const { fell, rose } = effectOf(frame);
  return [...fell, ...rose];
}

/** The edges that move between a round's two stops, asked at either. None until the run has both. */
export function edgesMoved(frame: Frame): Edge[] {
  const applied = frame.bite ? frame : frame.outcome;
  return applied ? changesOf(applied).map(({ edge }) => edge) : [];
}

/** The x that broke a stop's cuts. */
export function valuesFound(frame: Frame): Values {
  return valuesOf((frame.bite?.cause ?? frame).round);
}
