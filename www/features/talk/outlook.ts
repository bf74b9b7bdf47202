// Whether a task can be met, which the solver tries out for the lecturer.

import { computed } from "@preact/signals";
import { count, edgeName, weight } from "../../base/format.ts";
import type { Edge } from "../../base/types.ts";
import { fractionalEdges } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import type { Remote } from "../../client/remote.ts";
import { choiceOf } from "../../families/table.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { movesBefore } from "../../run/moves.ts";
import type { Frame } from "../../run/timeline.ts";
import { Beat } from "../compare/index.ts";
import { TalkPlayer } from "./player.ts";
import type { Task } from "./talk.ts";

export type Outlook = { text: string; isWarning?: boolean };

/** A branch makes two nodes under the root. */
export const FEWEST_NODES = 3;
const TIME_LIMIT_MS = 10_000;
const NEXT_ROUND = { milliseconds: TIME_LIMIT_MS, steps: Infinity, untilRound: true };

function warning(text: string): Outlook {
  return { text, isWarning: true };
}

/** As the student gets it, without the lecturer's moves from that round on. */
function startAt(remote: Remote, round: Frame): Promise<void> {
  return remote.call("start", { ...round.recipe, moves: movesBefore(round) }, round.index);
}

async function tryOneCut(remote: Remote, round: Frame): Promise<Outlook> {
  await startAt(remote, round);
  return (await remote.call("violatedCuts")).length > 0
    ? { text: "It can be met: the solver finds such a cut." }
    : warning("It may be impossible: the solver finds no cut that this LP violates.");
}

async function tryCutsAlone(remote: Remote, round: Frame): Promise<Outlook> {
  await startAt(remote, round);
  for (let rounds = 0; ; ) {
    const cuts = (await remote.call("violatedCuts")).map(choiceOf);
    if (cuts.length > 0) await remote.call("apply", { cuts });
    rounds += Number(cuts.length > 0);
    const types = (await remote.call("advance", NEXT_ROUND)).map(({ type }) => type);
    const isStuck = types.some((type) => ["branch", "lift", "recurrence"].includes(type));
    if (isStuck) return warning("It may be impossible: all cuts on offer leave a gap.");
    if (types.includes("round")) continue;
    return rounds > 0
      ? { text: `It can be met: all cuts on offer close the gap in ${count(rounds, "round")}.` }
      : warning("It cannot be met: no cut is left to add.");
  }
}

type Branching = { edge: Edge; nodes: number };

/** Each edge as the first branch, with the later ones left to the solver. The best comes first. */
async function tryBranches(remote: Remote, round: Frame): Promise<Branching[]> {
  const tried: Branching[] = [];
  for (const { edge } of round.round ? fractionalEdges(round.round) : []) {
    await startAt(remote, round);
    await remote.call("apply", { branch: edge });
    const last = await remote.call("finish");
    if (last.type === "done") tried.push({ edge, nodes: last.solution.stats.nodes });
  }
  return tried.sort((a, b) => a.nodes - b.nodes);
}

const TRIALS = { violated: tryOneCut, cut: tryCutsAlone, branch: tryBranches };

/** Tries the task of the pin on show, in a worker of its own. */
class Trial extends Part {
  readonly #remote = this.worker();
  readonly #kind = computed(() => this.lab.part(TalkPlayer).pin.value?.task?.kind);

  readonly answer = answerTo((): Promise<Outlook | Branching[]> | undefined => {
    const [remote, kind, round] = [this.#remote, this.#kind.value, this.lab.run.frame.value];
    remote.terminate();
    if (!kind || kind === "lighter" || !round) return undefined;
    const timer = setTimeout(() => remote.terminate(), TIME_LIMIT_MS);
    return TRIALS[kind](remote, round).finally(() => clearTimeout(timer));
  });
}

function ofBranches([best]: Branching[], limit: number): Outlook {
  if (!best) return warning("It cannot be met: no edge is partly used in this round.");
  if (limit < FEWEST_NODES)
    return warning(`It cannot be met: a branch makes ${FEWEST_NODES} nodes.`);
  const found = `the best first branch, on ${edgeName(best.edge)}, takes ${count(best.nodes, "node")}`;
  return best.nodes <= limit
    ? { text: `It can be met: ${found}.` }
    : warning(`It may be impossible: ${found} if the solver picks the others.`);
}

function ofFlips([from, to]: [number, number], limit: number): Outlook {
  if (weight(from) === weight(to))
    return warning("There is nothing to beat: Delaunay's triangulation is the lightest here.");
  if (limit <= to) return warning(`It cannot be met: the lightest weighs ${weight(to)}.`);
  const start = `flips start from Delaunay's triangulation, at ${weight(from)}`;
  return limit > from
    ? warning(`It is met with no flip: ${start}.`)
    : { text: `It can be met: ${start}, and the lightest weighs ${weight(to)}.` };
}

/** For the task of the pin on show. */
export function outlookOf(lab: Lab, { kind, limit = 0 }: Task): Outlook {
  const waiting = { text: "Trying whether it can be met…" };
  const { flipRange } = lab.part(Beat);
  if (kind === "lighter") return flipRange.value ? ofFlips(flipRange.value, limit) : waiting;
  if (lab.run.frame.value?.step.type !== "round")
    return warning("It cannot be met: this step is no LP round.");
  const { value, error } = lab.part(Trial).answer.value;
  if (error) return warning("The solver could not tell whether it can be met, so try it yourself.");
  return Array.isArray(value) ? ofBranches(value, limit) : (value ?? waiting);
}
