import { computed, type Signal, signal } from "@preact/signals";
import type { Cut, CutFamily, Edge, ProposedCut, Verdict } from "../../base/types.ts";
import { answerTo } from "../../client/answer.ts";
import { Remote } from "../../client/remote.ts";
import { lab } from "../../lab/page.ts";
import type { Frame } from "../../run/timeline.ts";

/** What the learner has picked at one round. */
type Turn = {
  ticked: Signal<readonly Cut[]>;
  points: Signal<readonly number[]>;
  edges: Signal<readonly Edge[]>;
  remark: Signal<string>;
};

/** The run's own worker has usually gone on ahead, so another replays it up to the round. */
const remote = new Remote();

/** The step on show, if it is a round: only there can the learner move. */
export const round = computed((): Frame | undefined =>
  lab.run.frame.value?.step.type === "round" && !lab.run.rushing.value && !lab.run.isStale.value
    ? lab.run.frame.value
    : undefined,
);

/** Whether some face is neither solved nor given a cut in this round. */
export const isStall = computed((): boolean => {
  const step = round.value?.round;
  return !!step?.nodes.some(
    ({ face, fractional, bound, best }) =>
      fractional > 0 &&
      bound < best - 1e-10 * step.best &&
      !step.cuts.some((cut) => cut.face === face),
  );
});

export type WayName = "choose" | "propose" | "branch" | "rank" | "lift";

export const chosenWay = signal<WayName | undefined>(undefined);
export const way = computed(
  (): WayName => chosenWay.value ?? (isStall.value ? "branch" : "choose"),
);

/** Each round starts with nothing picked. */
export const turn = computed((): Turn => {
  void round.value;
  return { ticked: signal([]), points: signal([]), edges: signal([]), remark: signal("") };
});

const replayed = computed((): Promise<void> | undefined => {
  if (remote.busy) remote.terminate();
  return round.value && remote.call("start", round.value.recipe, round.value.index);
});

/** A lesson narrows the choice to the families that it has introduced. */
export const offeredFamilies = signal<readonly CutFamily[] | undefined>(undefined);

export const violatedCuts = answerTo((): Promise<Cut[]> | undefined => {
  const families = offeredFamilies.value;
  const isOffered = ({ kind }: Cut): boolean =>
    kind === "crossing" || !families || families.includes(kind);
  return replayed.value?.then(async () => (await remote.call("violatedCuts")).filter(isOffered));
});

/** Two points are not a polygon yet, so they leave the edges to speak. */
export const proposal = computed((): ProposedCut | undefined => {
  const { points, edges } = turn.value;
  if (way.value === "rank")
    return edges.value.length > 0 ? { edges: [...edges.value], kind: "rank" } : undefined;
  if (points.value.length > 2) return { points: [...points.value] };
  return points.value.length === 0 && edges.value.length > 0
    ? { edges: [...edges.value] }
    : undefined;
});

export const verdict = answerTo((): Promise<Verdict> | undefined => {
  const proposed = proposal.value;
  return proposed && replayed.value?.then(() => remote.call("judge", proposed));
});
