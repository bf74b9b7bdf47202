// Runs one experiment's trials in a worker, and keeps the samples.

import { signal } from "@preact/signals";
import { range } from "d3-array";
import { Cancelled, Remote } from "../../client/remote.ts";
import { type Experiment, type Sample, SETS } from "./experiment.ts";
import type { measure } from "./measure.ts";

export class Session {
  readonly samples = signal<readonly Sample[]>([]);
  readonly running = signal(false);
  readonly failure = signal<string | undefined>(undefined);
  readonly #remote = new Remote<{ measure: typeof measure }>();
  #firstSeed = 1;

  constructor(readonly experiment: Experiment) {}

  get total(): number {
    return this.experiment.sizes.length * this.experiment.series.length * SETS;
  }

  get complete(): boolean {
    return this.samples.value.length === this.total;
  }

  /** Runs the trials that have no sample yet. */
  async resume(): Promise<void> {
    if (this.running.value || this.complete) return;
    this.running.value = true;
    this.failure.value = undefined;
    try {
      for (const trial of this.#trials().slice(this.samples.value.length)) {
        const { series, n, seed } = trial;
        const readings = await this.#remote.call("measure", { n, seed, task: series.task });
        this.samples.value = [...this.samples.value, { ...trial, readings }];
      }
    } catch (error) {
      // Whoever cancelled may have started again already.
      if (error instanceof Cancelled) return;
      this.failure.value = (error as Error).message;
    }
    this.stop();
  }

  stop(): void {
    this.#remote.terminate();
    this.running.value = false;
  }

  /** Starts afresh, on sets that have not been used yet. */
  repeat(): void {
    this.stop();
    this.#firstSeed += SETS;
    this.samples.value = [];
    void this.resume();
  }

  /** Small sets come first, so that the plot grows from the left. */
  #trials(): Omit<Sample, "readings">[] {
    const { sizes, series: all } = this.experiment;
    const seeds = range(this.#firstSeed, this.#firstSeed + SETS);
    return sizes.flatMap((n) =>
      seeds.flatMap((seed) => all.map((series) => ({ series, n, seed }))),
    );
  }
}
