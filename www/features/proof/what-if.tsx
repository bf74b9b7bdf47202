import { batch, computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { amount, count, edgeName, percent } from "../../base/format.ts";
import { precisionFor } from "../../base/precision.ts";
import { type Layer, type Scene, WIDTH } from "../../base/scene.ts";
import type { Alternative, Edge, Solution } from "../../base/types.ts";
import { edgesNotIn, edgesOf, hasEdge } from "../../base/values.ts";
import { edgeLength } from "../../base/view.ts";
import { answerTo } from "../../client/answer.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { ToolCorner } from "../../panels/ToolCorner.tsx";
import type { Key } from "../../picture/keys.ts";
import type { Target } from "../../state/focus.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { type Entry, Ledger } from "../../ui/Ledger.tsx";
import { Swatch } from "../../ui/Swatch.tsx";
import { difference, isHeavier } from "../compare/index.ts";
import type { proofJobs } from "./jobs.ts";

const PHASE = "What if?";

type Outcome = { edge: Edge; isUsed: boolean; other: Alternative | undefined };

function whyImpossible({ run, doc }: Lab, isUsed: boolean): string {
  if (run.solution.value?.status === "restricted")
    return isUsed
      ? "It passes through a point, or does not fit with the length limit."
      : "Nothing under the length limit can take its place.";
  if (doc.shapes.value)
    return isUsed
      ? "It crosses a required edge, lies outside the region, or passes through a point."
      : "It is required, or nothing in the region can take its place.";
  return isUsed
    ? "It passes through a point, so it is no edge."
    : "No other edge crosses it, so nothing can take its place.";
}

function Impossible({ edge, isUsed }: Outcome): JSX.Element {
  const title = `${isUsed ? "No" : "Every"} triangulation has ${edgeName(edge)}`;
  return <Heading phase={PHASE} title={title} text={whyImpossible(useLab(), isUsed)} />;
}

function Answer({ found, best }: { found: Outcome; best: Solution }): JSX.Element {
  const [{ edge, isUsed, other }, points] = [found, useLab().doc.points.value];
  const weightOf = (pairs: number[]): number =>
    edgesOf(pairs).reduce((sum, own) => sum + edgeLength(points, own), 0);
  if (!other) return <Impossible {...found} />;
  const [condition, excess] = [
    `${isUsed ? "With" : "Without"} ${edgeName(edge)}`,
    other.weight - best.weight,
  ];
  const [gained, lost] = [edgesNotIn(other.edges, best.edges), edgesNotIn(best.edges, other.edges)];
  const changed = count(gained.length / 2, "edge");
  const keyed = (key: Key, text: string): JSX.Element => (
    <>
      <Swatch of={key} /> {text}
    </>
  );
  const entries: Entry[] = [
    { label: "The optimum", amount: best.weight, isFirm: true },
    { label: keyed("rival", `${changed} out`), amount: -weightOf(lost) },
    { label: keyed("whole", `${changed} in`), amount: weightOf(gained) },
  ];
  const heavier = isHeavier(other.weight, best.weight);
  const verdict = heavier ? `weighs ${percent(excess / best.weight)} more` : "is just as light";
  return (
    <>
      <Heading
        phase={PHASE}
        title={`${condition}, ${heavier ? `it is ${amount(excess)} heavier` : "it is a tie"}`}
        text={`The lightest triangulation ${isUsed ? "that has" : "that lacks"} this edge differs from
          the optimum in ${changed}, and ${verdict}.`}
      />
      <Ledger
        name="The weight"
        entries={entries}
        total={condition}
        precision={precisionFor(best.weight)}
      />
    </>
  );
}

function Body(): JSX.Element {
  const lab = useLab();
  const { optimum, asked, ready, outcome } = lab.part(WhatIf);
  const [best, edge] = [optimum.value, asked.value.value];
  const error = ready.value.error ?? outcome.value.error;
  if (!best) {
    return (
      <>
        <Heading
          phase={PHASE}
          title="First, the optimum"
          text="This compares with a finished run's result."
        />
        <Button label="Finish the run" look="outline" onClick={() => lab.playback.finish()} />
      </>
    );
  }
  if (error) return <Heading phase={PHASE} title="There is no answer" text={asSentence(error)} />;
  if (!edge) {
    const text = `Pick an edge to see the lightest triangulation without it. Pick two points to see the
        lightest with the edge between them.`;
    return <Heading phase={PHASE} title="How much does one edge matter?" text={text} />;
  }
  const found = outcome.value.value;
  if (found) return <Answer found={found} best={best} />;
  return (
    <Heading
      phase={PHASE}
      title="Solving…"
      text={`Holding edge ${edgeName(edge)} to your choice.`}
      quiet
    />
  );
}

function Panel(): JSX.Element {
  const tool = useLab().part(WhatIf);
  useEffect(() => () => tool.leave(), [tool]);
  return (
    <>
      <ToolCorner />
      <Body />
    </>
  );
}

/** The lightest triangulation with an edge that the optimum lacks, or without one that it has. */
export class WhatIf extends Part implements Mode {
  readonly hint = "Pick an edge to forbid it, or two points to join them.";
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly #remote = this.worker<typeof proofJobs>();
  /** Counts the times that the worker was ended for nobody looking, so that it is set up anew. */
  readonly #leavings = signal(0);

  readonly optimum = computed((): Solution | undefined => {
    const result = this.lab.run.solution.value;
    return result?.status === "stopped" ? undefined : result;
  });

  /** The edge in question. Other points start with none. */
  readonly asked = computed((): Signal<Edge | undefined> => {
    void this.lab.doc.points.value;
    return signal(undefined);
  });

  readonly ready = answerTo((): Promise<true> | undefined => {
    void this.#leavings.value;
    if (this.#remote.busy) this.#remote.terminate();
    const [{ points, shapes, options }, best] = [this.lab.doc.recipe.value, this.optimum.value];
    const limit = options.length_limit ?? undefined;
    return (
      best && this.#remote.call("startWhatIf", points, best.edges, limit, shapes).then(() => true)
    );
  });

  readonly outcome = answerTo((): Promise<Outcome> | undefined => {
    const [edge, best] = [this.asked.value.value, this.optimum.value];
    if (!edge || !best || !this.ready.value.value) return undefined;
    const isUsed = !hasEdge(best.edges, edge);
    return this.#remote.call("lightest", edge, isUsed).then((other) => ({ edge, isUsed, other }));
  });

  readonly work = (): Signal<unknown>[] => [this.asked.value, this.lab.focus.selectedPoint];

  readonly pick = (target: Target): void => {
    batch(() => {
      this.asked.value.value = this.lab.focus.pickEdge(target);
    });
  };

  readonly scene = (run: Scene): Scene => {
    const [best, other] = [this.optimum.value, this.outcome.value.value?.other];
    if (!best) return run;
    const pairs = this.asked.value.value ?? [];
    const halo: Layer = { kind: "edges", pairs, paint: "ink", width: WIDTH.halo, opacity: 0.16 };
    return this.lab.picture.sceneOf([halo, ...difference(best.edges, (other ?? best).edges)]);
  };

  leave(): void {
    if (!this.#remote.busy) return;
    this.#remote.terminate();
    this.asked.value.value = undefined;
    this.#leavings.value += 1;
  }
}
