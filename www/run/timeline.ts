import type { Cut, NodeReport, Recipe, Start, Step, StepOf } from "../base/types.ts";
import { type Decision, Forest } from "./forest.ts";

/** What a round's LP has gained since the stop before: cuts, or one half of a branch. */
export type Bite = {
  /** The stop that found the cuts, or that branched. */
  cause: Frame;
  face: number;
  cuts: readonly Cut[];
  decision?: Decision;
};

/** A step, with the latest step of each kind that its picture builds on. */
export type Frame = {
  /** Its place in the solver's run, by which stored work and learners' moves name it. */
  index: number;
  /** Its place among the stops, from 1. A folded step shares the one before. */
  number: number;
  step: Step;
  recipe: Recipe;
  /** The whole run's trees, which record the step of each thing that happens to them. */
  forest: Forest;
  start: Start;
  reductions: readonly StepOf<"reduction">[];
  split?: StepOf<"split">;
  polygons?: StepOf<"polygons">;
  round?: StepOf<"round">;
  /** The best triangulation so far. */
  bestEdges: Uint32Array;
  previous?: Frame;
  /** A round's first stop, which shows the cuts or the branch before it at work on its x. */
  applied?: Frame;
  /** Present on such a stop. */
  bite?: Bite | undefined;
  /** The applied stop that this one's cuts or branch lead to, once the run has got there. */
  outcome?: Frame;
  /** A learner's move came next, in place of the cuts that this round lists. */
  isOverruled?: boolean;
};

const MOST_SEARCH_STEPS = 2000;
const MOST_SEARCH_BYTES = 128 * 2 ** 20;
/** A rough cost of one edge of a cut: a small array in the cut and another in its proposal. */
const BYTES_PER_CUT_EDGE = 96;

export function cutsOf(step: Step): readonly Cut[] {
  return step.type === "round" || step.type === "chosen" ? step.cuts : [];
}

/** The cuts of a step that went into the LP. */
export function cutsAdded({ step, isOverruled }: Frame): readonly Cut[] {
  return isOverruled ? [] : cutsOf(step);
}

/** The cuts that a stop is about: those that it finds, or those that it applies. */
export function cutsAt({ step, bite }: Frame): readonly Cut[] {
  return bite?.cuts ?? cutsOf(step);
}

/** Whether a face's LP can no longer beat its best triangulation. */
export function meetsBest({ bound, best }: NodeReport, round: StepOf<"round">): boolean {
  return bound >= best - 1e-10 * round.best;
}

/** Whether each node's x is a triangulation, or can no longer beat the best. */
export function isSettled(round: StepOf<"round">): boolean {
  const isOver = (node: NodeReport): boolean => node.fractional === 0 || meetsBest(node, round);
  return round.cuts.length === 0 && round.nodes.every(isOver);
}

function awaitsOutcome(frame: Frame | undefined): boolean {
  if (!frame) return false;
  if (frame.step.type !== "round" && isFolded(frame)) return awaitsOutcome(frame.previous);
  return frame.step.type === "branch" || cutsOf(frame.step).length > 0;
}

/**
 * Whether Step passes over it. A face that closes without ever branching belongs to its round, an
 * improvement must not come between a cut and its outcome, and a last round has nothing to find.
 */
export function isFolded({ step, previous, applied }: Frame): boolean {
  if (step.type === "round") return !!applied && isSettled(step);
  if (step.type === "incumbent") return awaitsOutcome(previous);
  return step.type === "prune" && step.nodes.every(({ node }) => node === 0);
}

/** The latest round up to a step. */
export function latestRound(frame: Frame | undefined): Frame | undefined {
  let found = frame;
  while (found && found.step.type !== "round") found = found.previous;
  return found;
}

/** The stop that Back leads to. */
export function shownBefore({ applied, previous }: Frame): Frame | undefined {
  return applied ?? (previous && isFolded(previous) ? shownBefore(previous) : previous);
}

/** Where a stop is on the timeline. */
export function placeOf({ index, bite }: Frame): number {
  return bite ? index - 0.5 : index;
}

/** The newest decision of each branch that a round solves or a prune closes. */
export function decisionsOf({ step, forest }: Frame): Decision[] {
  const nodes = step.type === "round" || step.type === "prune" ? step.nodes : [];
  return nodes.flatMap(({ face, node }) => forest.trees.get(face)?.nodes.get(node)?.decision ?? []);
}

function bytesOf(step: Step): number {
  let bytes = 0;
  for (const part of Object.values(step)) if (ArrayBuffer.isView(part)) bytes += part.byteLength;
  for (const cut of cutsOf(step)) bytes += cut.edges.length * BYTES_PER_CUT_EDGE;
  return bytes;
}

/** The cuts that this round's LPs have gained: the solver's, or the learner's in their place. */
function cutsGained({ nodes }: StepOf<"round">, previous: Frame): Bite | undefined {
  let cause = previous;
  while (cause.previous && cause.step.type !== "round" && cause.step.type !== "chosen")
    cause = cause.previous;
  const goesOn = nodes.filter(({ face, node }) =>
    cause.round?.nodes.some((then) => then.face === face && then.node === node),
  );
  const cuts = cutsAdded(cause).filter((cut) => goesOn.some(({ face }) => face === cut.face));
  return cuts.length > 0 ? { cause, face: cuts[0].face, cuts } : undefined;
}

/** Of the cuts and the branches that a round is the first to obey, the latest. */
function biteOf(
  step: StepOf<"round">,
  previous: Frame,
  { frames, forest }: Timeline,
): Bite | undefined {
  const branches = step.nodes.flatMap(({ face, node: id }): Bite[] => {
    const node = forest.trees.get(face)?.nodes.get(id);
    if (!node?.decision || node.bounds.length > 0) return [];
    return [{ cause: frames[node.born], face, cuts: [], decision: node.decision }];
  });
  const bites = [cutsGained(step, previous) ?? [], branches].flat();
  return bites.sort((a, b) => a.cause.index - b.cause.index).at(-1);
}

function follow(timeline: Timeline, step: Step): Frame {
  const { last: previous, recipe, forest } = timeline;
  if (step.type === "start") {
    const first = { index: 0, number: 1, step, recipe, forest };
    return { ...first, start: step, reductions: [], bestEdges: step.edges };
  }
  if (!previous) throw new Error("A run must begin with its start.");
  const { applied: _, outcome: __, ...lasting } = previous;
  const frame: Frame = { ...lasting, index: previous.index + 1, step, previous };
  if (step.type === "chosen" || ("cause" in step && step.cause === "chosen"))
    previous.isOverruled = true;
  if (!isFolded(frame)) frame.number += 1;
  if (step.type === "reduction") frame.reductions = [...previous.reductions, step];
  else if (step.type === "split") frame.split = step;
  else if (step.type === "polygons") frame.polygons = step;
  else if (step.type === "round") frame.round = step;
  else if (step.type === "incumbent") frame.bestEdges = step.edges;
  else if (step.type === "done") frame.bestEdges = step.solution.edges;
  const bite = step.type === "round" && biteOf(step, previous, timeline);
  if (!bite) return frame;
  const applied = { ...frame, bite };
  bite.cause.outcome ??= applied;
  const found = { ...frame, applied };
  return isFolded(found) ? found : { ...found, number: frame.number + 1 };
}

/** A timeline as it stood at one time. */
export type Snapshot = Readonly<Omit<Timeline, "add" | "snapshot">>;

/** The steps of one run so far. It only ever grows. */
export class Timeline {
  readonly recipe: Recipe;
  readonly frames: Frame[] = [];
  /** What Step stops at: the frames that are not folded, each after its applied stop. */
  readonly stops: Frame[] = [];
  readonly forest = new Forest();
  /** The index of the first round. A run that needs no LP offers the step before its last. */
  firstRound: number | undefined;
  #searchSteps = 0;
  #searchBytes = 0;

  constructor(recipe: Recipe) {
    this.recipe = recipe;
  }

  get last(): Frame | undefined {
    return this.frames.at(-1);
  }

  get done(): boolean {
    return this.last?.step.type === "done";
  }

  /** Whether the memory cap is reached. The run goes on, but only its last step is kept. */
  get full(): boolean {
    return this.#searchSteps >= MOST_SEARCH_STEPS || this.#searchBytes >= MOST_SEARCH_BYTES;
  }

  snapshot(): Snapshot {
    const { recipe, frames, stops, forest, firstRound, last, done, full } = this;
    return { recipe, frames: [...frames], stops: [...stops], forest, firstRound, last, done, full };
  }

  add(step: Step): void {
    if (this.full && step.type !== "done") return;
    const frame = follow(this, step);
    this.frames.push(frame);
    if (frame.applied) this.stops.push(frame.applied);
    if (!isFolded(frame)) this.stops.push(frame);
    this.forest.add(step, frame.index);
    if (step.type === "round") this.firstRound ??= frame.index;
    if (step.type === "done") this.firstRound ??= Math.max(frame.index - 1, 0);
    else if (frame.round) {
      this.#searchSteps += 1;
      this.#searchBytes += bytesOf(step);
    }
  }
}
