// A student's moves, handed in as a link and replayed.

import { sentences } from "../../base/format.ts";
import type { Move } from "../../base/types.ts";
import { until } from "../../client/answer.ts";
import type { Lab } from "../../lab/lab.ts";
import { aboutUnmadeMoves } from "../../run/moves.ts";
import type { Doc } from "../../state/document.ts";
import { Beat } from "../compare/index.ts";
import { Examples, type TaskProgress } from "../lessons/index.ts";
import { encode } from "./code.ts";
import { hasArrived, openOverWork, type Staged } from "./pinning.ts";
import { TalkPlayer } from "./player.ts";
import type { HandIn, Pin, Task } from "./talk.ts";
import { ownMovesMade, progressAt } from "./tasks.ts";

const OTHER_STEPS = "The solver now takes other steps than it did for the student.";

export function handIn(lab: Lab, pin: Pin, task: Task, start: Doc): Promise<string> {
  return encode("hand-in", {
    title: lab.part(TalkPlayer).talk.value.title,
    pin: { ...pin, task },
    from: typeof start.step === "number" ? start.step : undefined,
    moves: lab.doc.problem.value.moves.slice(start.moves.length),
    flips: task.kind === "lighter" ? lab.part(Beat).flipsMade() : [],
  });
}

/** The student's moves, counted from where the task's round is in the run on show. */
function fromTaskRound({ run }: Lab, { moves, from }: HandIn, start: Staged): Move[] {
  const [round, theirs] = [run.frame.value, from ?? start.landmark?.index];
  if (!round || theirs === undefined) return moves;
  return moves.map((move) =>
    move.step === theirs
      ? { ...move, step: round.index, bound: round.step.bound }
      : { ...move, step: Math.max(move.step - theirs + round.index, 0) },
  );
}

/** Gives nothing if the lecturer goes elsewhere meanwhile. */
async function replay(
  lab: Lab,
  task: Task,
  start: Staged,
  moves: readonly Move[],
): Promise<TaskProgress | undefined> {
  const { place } = lab.part(TalkPlayer);
  const at = place.value;
  const step = task.kind === "cut" || task.kind === "branch" ? "end" : start.step;
  const doc: Doc = { ...start, moves: [...start.moves, ...moves], step };
  openOverWork(lab, doc);
  const isLeft = (): boolean => place.value !== at || !lab.part(Examples).isOnShow(doc);
  await until(() => isLeft() || (hasArrived(lab) && lab.run.activity.value.state !== "working"));
  return isLeft() ? undefined : progressAt(lab, task, start);
}

export async function checkHandIn(lab: Lab, handed: HandIn, path: string): Promise<void> {
  const [player, { task }] = [lab.part(TalkPlayer), handed.pin];
  player.verdict.value = undefined;
  player.shelf.hold({ talk: { title: handed.title, pins: [handed.pin] }, path });
  player.begin("checking");
  await player.shelf.read();
  const start = (await player.showPin(0)) && player.place.value?.shown?.doc;
  if (!start) return;
  const [round, moves] = [lab.run.frame.value, fromTaskRound(lab, handed, start)];
  const flips = task.kind === "lighter" ? await lab.part(Beat).replayFlips(handed.flips) : 0;
  let progress = await replay(lab, task, start, moves);
  const made = ownMovesMade(lab, start);
  const hasMoved = start.hasMoved || moves.some(({ step }, index) => made[index]?.step !== step);
  const cuts = moves.flatMap(({ action }) => ("cuts" in action ? action.cuts : []));
  if (progress?.isDone === false && hasMoved && task.kind === "cut" && round && cuts.length > 0) {
    // Another solver may need the same cuts in another order, so it gets them all at once.
    const atOnce = { step: round.index, bound: round.step.bound, action: { cuts } };
    progress = await replay(lab, task, start, [atOnce]);
  }
  if (!progress) return;
  const unmade = lab.run.frame.value ? aboutUnmadeMoves(lab.run.frame.value.start) : "";
  const remark = sentences(progress.remark ?? "", unmade, start.hasMoved ? OTHER_STEPS : "");
  player.verdict.value = { ...progress, remark, made: flips + moves.length };
  const first = ownMovesMade(lab, start).find(Boolean);
  lab.doc.cursor.value = first ? first.step + 1 : start.step;
}
