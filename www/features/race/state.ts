import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Answer, answerTo } from "../../client/answer.ts";
import { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { drawTreeAt, type NamedTree } from "../../panels/drawn-tree.ts";
import { effortsOf } from "../../run/effort.ts";
import { MOST_POINTS_TO_WATCH } from "../../state/settings.ts";
import { type Pair, type Race, raceOf, skeletonToRace } from "./pairs.ts";
import { differences, MOST_SECONDS, namesOf, type Runner } from "./words.ts";

/** The race on one lab's points. Each side runs in a lab of its own. */
export class Racing extends Part {
  readonly #prober = this.worker();
  readonly #skeleton = answerTo(() => skeletonToRace(this.#prober, this.lab.doc.recipe.value));
  readonly #sides = signal<{ name: string; lab: Lab }[]>([]);
  /** A classic pair is fitted to whatever points are there. Any other race is run as it is given. */
  readonly chosen = signal<Pair | Race>("cuts");
  /** How many LPs each side has solved in the picture. Infinity shows all. */
  readonly lpsShown = signal(Infinity);

  /** The race to run on the document's points, or why there is none. */
  readonly lineUp = computed((): Answer<Race> => {
    if (this.lab.doc.pointCount.value > MOST_POINTS_TO_WATCH) {
      return { error: `A race works for up to ${MOST_POINTS_TO_WATCH} points.` };
    }
    if (typeof this.chosen.value !== "string") return { value: this.chosen.value };
    const { value, error } = this.#skeleton.value;
    return { value: value && raceOf(this.chosen.value, value), error };
  });

  readonly runners: ReadonlySignal<Runner[]> = computed(() =>
    this.#sides.value.map(({ name, lab: { run } }) => {
      const { frames } = run.timeline.value;
      return { name, frames, efforts: effortsOf(frames), activity: run.activity.value };
    }),
  );

  /** The trees as far as the LPs on show, once both sides have a step. */
  readonly trees = computed((): NamedTree[] => {
    const trees = this.runners.value.flatMap((runner) => {
      const shown = runner.frames[this.indexShown(runner)];
      return shown ? drawTreeAt(shown, runner.name) : [];
    });
    return trees.length === 2 ? trees : [];
  });

  /** The index of the side's last step within the LPs on show, or −1. */
  indexShown({ efforts }: Runner): number {
    return efforts.findLastIndex(({ lps }) => lps <= this.lpsShown.value);
  }

  /** Runs both sides to the end, a full timeline or the time limit. The function returned ends them. */
  start(race: Race): () => void {
    const { doc, host } = this.lab;
    const [{ moves: own }, size] = [doc.problem.value, doc.pointCount.value];
    // Under equal settings, the race is between the learner's moves and the solver's.
    const racesMoves = own.length > 0 && differences(race, size).length === 0;
    const names = racesMoves ? ["Yours", "Built-in"] : namesOf(race, size);
    const sides = race.sides.map((settings, side) => {
      const moves = racesMoves && side === 0 ? own : [];
      const lab = new Lab({ ...doc.problem.value, settings, moves, step: "end" }, host);
      const limit = setTimeout(() => lab.solving.stop(), 1000 * MOST_SECONDS);
      lab.life.atEnd(() => clearTimeout(limit));
      lab.life.watch(lab.run.timeline, ({ full, done }) => full && !done && lab.solving.stop());
      return { name: names[side], lab };
    });
    this.lpsShown.value = Infinity;
    this.#sides.value = sides;
    return () => {
      for (const { lab } of sides) lab.dispose();
      this.#sides.value = [];
    };
  }
}
