import { computed, signal } from "@preact/signals";
import * as v from "valibot";
import { CLIQUES_OF_THREE, POINTS_WITH_A_CLIQUE } from "../../base/separators.ts";
import { Cancelled } from "../../client/remote.ts";
import { Part } from "../../lab/part.ts";
import type { Problem } from "../../state/document.ts";
import { choose, type Settings } from "../../state/settings.ts";
import type { runCode } from "./run-code.ts";
import type { Trial } from "./trial.ts";

const KEY = "mwt-lab:code:1";

/** A learner's code, and what came of running it. Only its moves get into the document. */
export class OwnCode extends Part {
  readonly #remote = this.worker<{ runCode: typeof runCode }>();
  readonly #last = signal<{ problem: Problem; trial: Trial } | undefined>(undefined);
  readonly source = signal(this.#stored() ?? CLIQUES_OF_THREE);
  readonly isKept = signal(true);
  readonly isRunning = signal(false);
  /** Why the last run came to nothing. */
  readonly failure = signal<string | undefined>(undefined);

  /** The last run's outcome, for as long as the document holds its moves. */
  readonly trial = computed((): Trial | undefined => {
    const last = this.#last.value;
    return last?.problem === this.lab.doc.problem.value ? last.trial : undefined;
  });

  edit(source: string): void {
    this.source.value = source;
    this.isKept.value = this.lab.host.storage?.shared.write(KEY, { source }) ?? false;
  }

  /** Replaces the document's moves by the code's, in one undo step. Any edit meanwhile stops it. */
  async run(): Promise<void> {
    const { doc, playback } = this.lab;
    const [asked, settings] = [doc.problem.value, this.#settings()];
    const recipe = { ...doc.recipe.value, options: choose(settings, doc.pointCount.value) };
    const stopWatching = doc.problem.subscribe((now) => now !== asked && this.stop());
    [this.isRunning.value, this.failure.value, this.#last.value] = [true, undefined, undefined];
    try {
      const trial = await this.#remote.call("runCode", this.source.value, recipe);
      const { moves, fault } = trial;
      const first = moves.find(({ action }) => "cuts" in action) ?? moves.at(0);
      doc.change({ settings, moves, step: fault?.step ?? (first ? first.step + 1 : "end") });
      this.#last.value = { problem: doc.problem.value, trial };
      if (first && !fault) playback.goTo(first.step + 1, { isPlaying: true });
    } catch (error) {
      this.failure.value = error instanceof Cancelled ? "stopped" : (error as Error).message;
    } finally {
      stopWatching();
      // The next run starts afresh, whatever this one left behind.
      this.stop();
      this.isRunning.value = false;
    }
  }

  /** Few sets have a clique that x breaks. Undo brings the learner's points back. */
  runOnClique(): Promise<void> {
    const points = Float64Array.from(POINTS_WITH_A_CLIQUE);
    this.lab.doc.open({ points, settings: { skeleton: "none" } });
    return this.run();
  }

  stop(): void {
    this.#remote.terminate();
  }

  /** Callbacks need the edge model. Where crossing rows are added unseen, every move is the code's. */
  #settings(): Settings {
    const { settings } = this.lab.doc.problem.value;
    const { method, cut_choice } = this.lab.doc.choices.value;
    if (method === "paper" || (method === "guided" && cut_choice !== "clearest")) return settings;
    return { ...settings, method: "guided", cut_choice: "smallest" };
  }

  #stored(): string | undefined {
    try {
      const record = this.lab.host.storage?.shared.read(KEY);
      return v.is(v.object({ source: v.string() }), record) ? record.source : undefined;
    } catch {
      return undefined;
    }
  }
}
