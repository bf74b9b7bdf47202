import type { JSX } from "preact";
import { amount, count, percent } from "../../base/format.ts";
import type { Solution, Triangulation } from "../../base/types.ts";
import { edgesNotIn } from "../../base/values.ts";
import { useLab } from "../../lab/context.ts";
import { Heading } from "../../panels/Heading.tsx";
import { isHeavier, optimumName } from "./optimum.ts";
import { type NamedWeight, Weights } from "./Weights.tsx";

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

export type Rival = keyof typeof RIVALS;

type Props = { rival: Rival; other: Triangulation; best: Solution };

/** How the Delaunay or greedy triangulation fares against the lightest. */
export function Comparison({ rival, other, best }: Props): JSX.Element {
  const { name, rule } = (useLab().doc.shapes.value ? RIVALS_AMONG_SHAPES : RIVALS)[rival];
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
      <Heading phase="Beat the solver" title={title} text={`${rule} ${outcome}`} />
      <Weights rows={rows} />
    </>
  );
}
