import type { Recipe } from "../../base/types.ts";
import { Cancelled, Remote } from "../../client/remote.ts";
import type { Frame } from "../../run/timeline.ts";

/** The run's own worker has usually gone on ahead, so another replays it up to the round. */
const remote = new Remote();

let standing: { recipe: Recipe; index: number } | undefined;
let wanted: Frame | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function goTo({ recipe, index }: Frame): Promise<void> {
  const isBehind = standing?.recipe === recipe && standing.index <= index;
  standing = undefined;
  await (isBehind ? remote.call("reach", index) : remote.call("start", recipe, index));
  standing = { recipe, index };
}

/** Asks the solver as it stood at a round. Questions about rounds that were left are skipped. */
export function askAt<Answer>(
  round: Frame,
  ask: (solver: Remote) => Promise<Answer>,
): Promise<Answer> {
  if (remote.busy && wanted?.recipe !== round.recipe) remote.terminate();
  wanted = round;
  const answer = queue.then(async () => {
    if (wanted !== round) throw new Cancelled("Cancelled.");
    await goTo(round);
    return ask(remote);
  });
  queue = answer.catch(() => {
    if (wanted === round) standing = undefined;
  });
  return answer;
}
