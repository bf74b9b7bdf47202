import { computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { amount, count, edgeName, percent } from "../../base/format.ts";
import type { Layer, Scene } from "../../base/scene.ts";
import type { Edge, Solution, Triangulation } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { answerTo, until } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { replacement } from "../../picture/replacement.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Switcher, Toggle } from "../../ui/fields.tsx";
import { Comparison, type Rival } from "./Comparison.tsx";
import { difference, isHeavier, Optimum, optimumName } from "./optimum.ts";
import { type NamedWeight, NotReady, Weights } from "./Weights.tsx";

type Game = {
  flips: Signal<readonly Triangulation[]>;
  /** It is shown for as long as the position that it is about. */
  remark: Signal<{ text: string; about: Triangulation } | undefined>;
  revealed: Signal<boolean>;
};

const CHALLENGERS = [
  [undefined, "Your flips"],
  ["delaunay", "Delaunay"],
  ["greedy", "Greedy"],
] as const;

function Flips({ mine, best }: { mine: Triangulation; best: Solution }): JSX.Element {
  const lab = useLab();
  const { game, hasMatched } = lab.part(Beat);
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
  const rows: NamedWeight[] = [
    { name: "Yours", weight: mine.weight, swatch: revealed.value ? "rival" : "first" },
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

function Panel(): JSX.Element {
  const { rival, challenger, lightest } = useLab().part(Beat);
  const [{ value: other, error }, best] = [challenger.value, lightest.value.value];
  return (
    <>
      <Switcher
        label="Against the solver"
        value={rival.value}
        options={CHALLENGERS}
        onChange={(next) => (rival.value = next)}
      />
      {!other || !best ? (
        <NotReady phase="Beat the solver" error={error ?? lightest.value.error} />
      ) : rival.value ? (
        <Comparison rival={rival.value} other={other} best={best} />
      ) : (
        <Flips mine={other} best={best} />
      )}
    </>
  );
}

/** The lightest triangulation against flips by hand from Delaunay's, or against a rule's. */
export class Beat extends Part implements Mode {
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly opening = answerTo(() => this.lab.part(Optimum).rival("delaunay"));
  readonly lightest = this.lab.part(Optimum).lightest;
  /** The rule that is on show in place of the flips. */
  readonly rival = signal<Rival | undefined>(undefined);
  readonly #byRule = answerTo(
    () => this.rival.value && this.lab.part(Optimum).rival(this.rival.value),
  );
  readonly challenger = computed(() =>
    this.rival.value ? this.#byRule.value : { ...this.opening.value, value: this.position.value },
  );

  /** Each set of points has a game of its own, which is still there when Undo or Redo returns to it. */
  readonly #games = new WeakMap<Float64Array, Game>();
  readonly game = computed((): Game => {
    const points = this.lab.doc.points.value;
    const fresh = { flips: signal([]), remark: signal(undefined), revealed: signal(false) };
    if (!this.#games.has(points)) this.#games.set(points, fresh);
    return this.#games.get(points) as Game;
  });

  readonly position = computed(
    (): Triangulation | undefined => this.game.value.flips.value.at(-1) ?? this.opening.value.value,
  );

  readonly hasMatched = computed((): boolean => {
    const [mine, best] = [this.position.value, this.lightest.value.value];
    return !!mine && !!best && !isHeavier(mine.weight, best.weight);
  });

  /** The weight at which the flips start, and the least that there is. */
  readonly flipRange = computed((): [number, number] | undefined => {
    const [first, best] = [this.opening.value.value, this.lightest.value.value];
    return first && best && [first.weight, best.weight];
  });

  readonly edges = (): ArrayLike<number> => this.challenger.value.value?.edges ?? [];
  readonly work = (): Signal<unknown>[] => [
    this.game.value.flips,
    this.game.value.revealed,
    this.rival,
  ];
  readonly scene = (): Scene => this.lab.picture.sceneOf(this.#layers());

  constructor(lab: Lab) {
    super(lab);
    // Lessons and tasks take up the tool for its flips.
    lab.life.watch(lab.tools.mode, () => (this.rival.value = undefined));
  }

  get hint(): string {
    return this.rival.value
      ? "Thin edges are in both. You can still add and drag points."
      : "Pick an edge to flip it.";
  }

  /** Beside a rule's triangulation, a click edits the points. */
  get pick(): Mode["pick"] {
    return this.rival.value ? undefined : ({ edge }) => void (edge && this.#flip(edge));
  }

  /** The edge that each flip took away. */
  flipsMade(): Edge[] {
    const all = [this.opening.value.value ?? [], this.game.value.flips.value].flat();
    return all.slice(1).map(({ edges }, at) => edgesNotIn(all[at].edges, edges) as Edge);
  }

  /** Starts the game again, and makes these flips. Returns how many of them could be made. */
  async replayFlips(edges: readonly Edge[]): Promise<number> {
    await until(() => this.opening.value.value ?? this.opening.value.error);
    this.game.value.flips.value = [];
    for (const edge of edges) await this.#flip(edge);
    return this.game.value.flips.value.length;
  }

  async #flip(edge: Edge): Promise<void> {
    const [{ flips, remark }, before] = [this.game.value, this.position.value];
    const { points, shapes } = this.lab.doc.problem.value;
    if (!before) return;
    try {
      const after = await call("flip", points, before.edges, ...edge, shapes);
      if (this.position.value !== before) return;
      const change = after.weight - before.weight;
      flips.value = [...flips.value, after];
      const text = `Flipping ${edgeName(edge)} ${change > 0 ? "added" : "saved"} ${amount(Math.abs(change))}.`;
      remark.value = { text, about: after };
      this.lab.focus.pointed.value = undefined;
    } catch (error) {
      remark.value = { text: asSentence((error as Error).message), about: before };
    }
  }

  #layers(): Layer[] {
    const [mine, best] = [this.challenger.value.value, this.lightest.value.value];
    const { flips, revealed } = this.game.value;
    if (!mine) return [];
    if (best && (revealed.value || this.rival.value)) return difference(mine.edges, best.edges);
    return replacement((flips.value.at(-2) ?? this.opening.value.value ?? mine).edges, mine.edges);
  }
}
