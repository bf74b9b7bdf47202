import { computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { amount, count, edgeName, percent } from "../../base/format.ts";
import { type Scene, WIDTH } from "../../base/scene.ts";
import type { Edge, Triangulation } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { answerTo, until } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { Heading } from "../../panels/Heading.tsx";
import type { Target } from "../../state/focus.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Toggle } from "../../ui/fields.tsx";
import { comparablePoints, difference, isHeavier, optimum, optimumName } from "./optimum.ts";
import { NotReady, Weights } from "./Weights.tsx";

type Game = {
  flips: Signal<readonly Triangulation[]>;
  /** It is shown for as long as the position that it is about. */
  remark: Signal<{ text: string; about: Triangulation } | undefined>;
  revealed: Signal<boolean>;
};

const opening = answerTo((): Promise<Triangulation> | undefined => {
  const wanted = comparablePoints();
  return wanted && call("delaunay", wanted, lab.doc.shapes.value);
});

/** Each set of points has a game of its own, which is still there when Undo or Redo returns to it. */
const games = new WeakMap<Float64Array, Game>();

const game = computed((): Game => {
  const fresh = { flips: signal([]), remark: signal(undefined), revealed: signal(false) };
  if (!games.has(lab.doc.points.value)) games.set(lab.doc.points.value, fresh);
  return games.get(lab.doc.points.value) as Game;
});

const position = computed(
  (): Triangulation | undefined => game.value.flips.value.at(-1) ?? opening.value.value,
);

export const hasMatched = computed((): boolean => {
  const [mine, best] = [position.value, optimum.value.value];
  return !!mine && !!best && !isHeavier(mine.weight, best.weight);
});

async function flip({ edge }: Pick<Target, "edge">): Promise<void> {
  const [{ flips, remark }, before] = [game.value, position.value];
  if (!edge || !before) return;
  try {
    const after = await call(
      "flip",
      lab.doc.points.value,
      before.edges,
      ...edge,
      lab.doc.shapes.value,
    );
    if (position.value !== before) return;
    const change = after.weight - before.weight;
    flips.value = [...flips.value, after];
    const text = `Flipping ${edgeName(edge)} ${change > 0 ? "added" : "saved"} ${amount(Math.abs(change))}.`;
    remark.value = { text, about: after };
    lab.focus.pointed.value = undefined;
  } catch (error) {
    remark.value = { text: asSentence((error as Error).message), about: before };
  }
}

export const ownWeight = computed((): number | undefined => position.value?.weight);

/** The weight at which the flips start, and the least that there is. */
export const flipRange = computed((): [number, number] | undefined => {
  const [first, best] = [opening.value.value, optimum.value.value];
  return first && best && [first.weight, best.weight];
});

/** The edge that each flip took away. */
export function flipsMade(): Edge[] {
  const positions = [opening.value.value ?? [], game.value.flips.value].flat();
  return positions.slice(1).map(({ edges }, at) => edgesNotIn(positions[at].edges, edges) as Edge);
}

/** Starts the game again, and makes these flips. Returns how many of them could be made. */
export async function replayFlips(edges: readonly Edge[]): Promise<number> {
  await until(() => opening.value.value ?? opening.value.error);
  game.value.flips.value = [];
  for (const edge of edges) await flip({ edge });
  return game.value.flips.value.length;
}

function Panel(): JSX.Element {
  const lab = useLab();
  const [mine, best] = [position.value, optimum.value.value];
  if (!mine || !best)
    return <NotReady phase="Beat the solver" error={opening.value.error ?? optimum.value.error} />;
  const { flips, remark, revealed } = game.value;
  const made = flips.value.length;
  const behind = !hasMatched.value;
  const title = behind
    ? `You are ${percent(mine.weight / best.weight - 1)} above ${optimumName(best)}`
    : `You have matched ${optimumName(best)}`;
  const ending =
    made === 0
      ? `${lab.doc.shapes.value ? "The constrained Delaunay" : "Delaunay's"} triangulation is the lightest already. Try other points.`
      : `It took you ${count(made, "flip")}.`;
  const text = behind
    ? `A flip swaps an edge for the other diagonal of its two triangles. Sometimes the way down
      starts with a flip that adds weight.`
    : ending;
  const rows = [
    { name: "Yours", weight: mine.weight, swatch: revealed.value ? "rival" : "fixed" },
    { name: "The solver's", weight: best.weight, swatch: "whole" },
  ];
  return (
    <>
      <Heading phase="Beat the solver" title={title} text={text} />
      <Weights rows={rows} />
      <div class="actions">
        <Button
          label="Undo the flip"
          look="outline"
          disabled={made === 0}
          onClick={() => (flips.value = flips.value.slice(0, -1))}
        />
        <Button
          label="Start again"
          look="outline"
          disabled={made === 0}
          onClick={() => (flips.value = [])}
        />
      </div>
      <Toggle label="Show where the solver differs" state={revealed} />
      <p class="remark" aria-live="polite">
        {remark.value?.about === mine && remark.value.text}
      </p>
    </>
  );
}

function scene(): Scene {
  const [mine, best] = [position.value, optimum.value.value];
  if (!mine) return lab.picture.sceneOf([]);
  if (best && game.value.revealed.value)
    return lab.picture.sceneOf(difference(mine.edges, best.edges));
  const before = game.value.flips.value.at(-2) ?? opening.value.value ?? mine;
  return lab.picture.sceneOf([
    {
      kind: "edges",
      pairs: edgesNotIn(before.edges, mine.edges),
      paint: "muted",
      width: WIDTH.hair,
      dash: [3, 6],
    },
    { kind: "edges", pairs: mine.edges, paint: "ink", width: WIDTH.fixed },
    { kind: "edges", pairs: edgesNotIn(mine.edges, before.edges), paint: "ink", width: WIDTH.bold },
  ]);
}

/** Flipping edges by hand, from Delaunay's triangulation towards the lightest. */
export const BEAT: Mode = {
  hint: "Pick an edge to flip it.",
  ownPicture: true,
  scene,
  edges: () => position.value?.edges ?? [],
  work: () => [game.value.flips, game.value.revealed],
  pick: (target) => void flip(target),
  Panel,
};
