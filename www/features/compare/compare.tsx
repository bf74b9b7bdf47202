import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { amount, count, percent } from "../../base/format.ts";
import type { Scene } from "../../base/scene.ts";
import type { Solution, Triangulation } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import type { Mode } from "../../state/tools.ts";
import { Switcher } from "../../ui/fields.tsx";
import { difference, isHeavier, Optimum, optimumName } from "./optimum.ts";
import { type NamedWeight, NotReady, Weights } from "./Weights.tsx";

const RIVALS = {
  delaunay: {
    name: "Delaunay",
    rule: "Delaunay's triangulation makes the smallest angle as large as it can be, and pays no heed to length.",
  },
  greedy: {
    name: "Greedy",
    rule: "The greedy triangulation keeps taking the shortest edge that still fits, which can force long ones later.",
  },
};

const RIVALS_AMONG_SHAPES: typeof RIVALS = {
  delaunay: {
    name: "Constrained Delaunay",
    rule: "The constrained Delaunay triangulation makes the smallest angle as large as the required edges allow, and pays no heed to length.",
  },
  greedy: {
    name: "Greedy",
    rule: "The greedy triangulation starts from the required edges, and keeps taking the shortest edge that still fits.",
  },
};

type Rival = keyof typeof RIVALS;

function Outcome({ other, best }: { other: Triangulation; best: Solution }): JSX.Element {
  const lab = useLab();
  const { name, rule } = (lab.doc.shapes.value ? RIVALS_AMONG_SHAPES : RIVALS)[
    lab.part(Compare).rival.value
  ];
  const differing = count(edgesNotIn(other.edges, best.edges).length / 2, "edge");
  const excess = other.weight - best.weight;
  const heavier = isHeavier(other.weight, best.weight);
  const title = heavier
    ? `${name} is ${percent(excess / best.weight)} heavier`
    : `${name} is just as light here`;
  const outcome = heavier
    ? `It differs from ${optimumName(best)} in ${differing}, and weighs ${amount(excess)} more.`
    : "Drag a point, and see if you can make it miss.";
  const rows: NamedWeight[] = [
    { name, weight: other.weight, swatch: "rival" },
    {
      name: best.status === "optimal" ? "Minimum" : "Best found",
      weight: best.weight,
      swatch: "whole",
    },
  ];
  return (
    <>
      <Heading phase="Compare" title={title} text={`${rule} ${outcome}`} />
      <Weights rows={rows} />
    </>
  );
}

function Panel(): JSX.Element {
  const { rival, triangulation, lightest } = useLab().part(Compare);
  const [other, best] = [triangulation.value, lightest.value];
  const options = Object.entries(RIVALS).map(([id, { name }]) => [id as Rival, name] as const);
  return (
    <>
      <Switcher
        label="Triangulation to compare"
        value={rival.value}
        options={options}
        onChange={(next) => (rival.value = next)}
      />
      {other.value && best.value ? (
        <Outcome other={other.value} best={best.value} />
      ) : (
        <NotReady phase="Compare" error={other.error ?? best.error} />
      )}
    </>
  );
}

/** The Delaunay or greedy triangulation, laid over the lightest one. */
export class Compare extends Part implements Mode {
  readonly hint = "Thin edges are in both. You can still add and drag points.";
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly rival = signal<Rival>("delaunay");
  readonly triangulation = answerTo(() => this.lab.part(Optimum).rival(this.rival.value));
  readonly lightest = this.lab.part(Optimum).lightest;
  readonly work = (): Signal<unknown>[] => [this.rival];

  readonly scene = (): Scene => {
    const [other, best] = [this.triangulation.value.value, this.lightest.value.value];
    return this.lab.picture.sceneOf(other && best ? difference(other.edges, best.edges) : []);
  };
}
