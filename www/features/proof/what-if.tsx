import { batch, computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { amount, count, edgeName, percent } from "../../base/format.ts";
import { precisionFor } from "../../base/precision.ts";
import { type Layer, type Scene, WIDTH } from "../../base/scene.ts";
import type { Alternative, Edge, Solution } from "../../base/types.ts";
import { edgesNotIn, hasEdge } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { Remote } from "../../client/remote.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { Heading } from "../../panels/Heading.tsx";
import { ToolCorner } from "../../panels/ToolCorner.tsx";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { type Entry, Ledger } from "../../ui/Ledger.tsx";
import { difference, isHeavier } from "../compare/index.ts";
import type { proofJobs } from "./jobs.ts";
import { edgesOf, lengthOf } from "./prices.ts";

const PHASE = "What if?";

const remote = new Remote<typeof proofJobs>();
/** Counts the times that the worker was ended for nobody looking, so that it is set up anew. */
const leavings = signal(0);

const optimum = computed((): Solution | undefined =>
  lab.run.solution.value?.status === "stopped" || lab.doc.problem.value.boundary
    ? undefined
    : lab.run.solution.value,
);

/** The edge in question. Other points start with none. */
const asked = computed((): Signal<Edge | undefined> => {
  void lab.doc.points.value;
  return signal(undefined);
});

const ready = answerTo((): Promise<true> | undefined => {
  void leavings.value;
  if (remote.busy) remote.terminate();
  const limit = lab.doc.choices.value.length_limit ?? undefined;
  return (
    optimum.value &&
    remote
      .call("startWhatIf", lab.doc.points.value, optimum.value.edges, limit, lab.doc.shapes.value)
      .then(() => true)
  );
});

type Outcome = { edge: Edge; isUsed: boolean; other: Alternative | undefined };

const outcome = answerTo((): Promise<Outcome> | undefined => {
  const [edge, best] = [asked.value.value, optimum.value];
  if (!edge || !best || !ready.value.value) return undefined;
  const isUsed = !hasEdge(best.edges, edge);
  return remote.call("lightest", edge, isUsed).then((other) => ({ edge, isUsed, other }));
});

function leave(): void {
  if (!remote.busy) return;
  remote.terminate();
  asked.value.value = undefined;
  leavings.value += 1;
}

function weightOf(pairs: number[]): number {
  return edgesOf(pairs).reduce((sum, edge) => sum + lengthOf(edge), 0);
}

function whyImpossible(isUsed: boolean): string {
  if (optimum.value?.status === "restricted")
    return isUsed
      ? "It passes through a point, or does not fit with the length limit."
      : "Nothing under the length limit can take its place.";
  if (lab.doc.shapes.value)
    return isUsed
      ? "It crosses a required edge, lies outside the region, or passes through a point."
      : "It is required, or nothing in the region can take its place.";
  return isUsed
    ? "It passes through a point, so it is no edge."
    : "No other edge crosses it, so nothing can take its place.";
}

function Impossible({ edge, isUsed }: Outcome): JSX.Element {
  const title = `${isUsed ? "No" : "Every"} triangulation has ${edgeName(edge)}`;
  return <Heading phase={PHASE} title={title} text={whyImpossible(isUsed)} />;
}

function Answer({ found, best }: { found: Outcome; best: Solution }): JSX.Element {
  const { edge, isUsed, other } = found;
  if (!other) return <Impossible {...found} />;
  const [condition, excess] = [
    `${isUsed ? "With" : "Without"} ${edgeName(edge)}`,
    other.weight - best.weight,
  ];
  const [gained, lost] = [edgesNotIn(other.edges, best.edges), edgesNotIn(best.edges, other.edges)];
  const changed = count(gained.length / 2, "edge");
  const entries: Entry[] = [
    { label: "The optimum", amount: best.weight, isFirm: true },
    {
      label: (
        <>
          <i class="swatch" data-key="rival" /> {changed} out
        </>
      ),
      amount: -weightOf(lost),
    },
    {
      label: (
        <>
          <i class="swatch" data-key="whole" /> {changed} in
        </>
      ),
      amount: weightOf(gained),
    },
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
  const [best, edge, error] = [
    optimum.value,
    asked.value.value,
    ready.value.error ?? outcome.value.error,
  ];
  if (lab.doc.problem.value.boundary)
    return (
      <Heading phase={PHASE} title="Not for a single face" text="Undo returns to the whole set." />
    );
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
  useEffect(() => leave, []);
  return (
    <>
      <ToolCorner />
      <Body />
    </>
  );
}

function scene(run: Scene): Scene {
  const [best, edge, other] = [optimum.value, asked.value.value, outcome.value.value?.other];
  if (!best) return run;
  const halo: Layer = {
    kind: "edges",
    pairs: edge ?? [],
    paint: "ink",
    width: WIDTH.halo,
    opacity: 0.16,
  };
  return lab.picture.sceneOf([halo, ...difference(best.edges, other?.edges ?? best.edges)]);
}

/** The lightest triangulation with an edge that the optimum lacks, or without one that it has. */
export const WHAT_IF: Mode = {
  hint: "Pick an edge to forbid it, or two points to join them.",
  ownPicture: true,
  scene,
  work: () => [asked.value, lab.focus.selectedPoint],
  pick(target) {
    batch(() => {
      asked.value.value = lab.focus.pickEdge(target);
    });
  },
  Panel,
};
