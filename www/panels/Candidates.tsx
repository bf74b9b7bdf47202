import type { JSX } from "preact";
import { catalogue } from "../../pkg/mwt_catalogue.js";
import { amount, edgeName, notationFor, weight } from "../base/format.ts";
import type { BranchingRule } from "../base/types.ts";
import { sameEdge } from "../base/values.ts";
import { distance, pointAt } from "../base/view.ts";
import { RULES } from "../explain/setting-names.ts";
import { useLab } from "../lab/context.ts";
import { latest } from "../run/forest.ts";
import { useNaming } from "../ui/naming.ts";
import { Prose } from "../ui/Prose.tsx";
import { pointsAt } from "./points-at.ts";
import "../ui/table.css";

const SCORES: Record<BranchingRule, string> = {
  "long-edge": "The score is x × (1 − x) × length.",
  "most-fractional": "The score is how far x is from 0 or 1.",
  pseudocost: `Both bounds are guessed from earlier branches, or from x alone until there are some.
    The score multiplies the shares of the gap that they would close.`,
  strong: `Both LPs were solved on trial. The score multiplies the shares of the gap that they
    close, and ✕ marks one that closes it all.`,
};

/** At a branch, the edges that the rule weighed. The first has won. */
export function Candidates(): JSX.Element | null {
  const named = useNaming();
  const lab = useLab();
  const shown = lab.run.frame.value;
  if (shown?.step.type !== "branch" || !shown.step.candidates?.length) return null;
  const { candidates, face, best } = shown.step;
  const { points, options } = shown.recipe;
  const rule = options.branching ?? catalogue.branching_rules[0];
  const rest = latest(shown.forest.trees.get(face)?.visits ?? [], shown.index)?.rest ?? 0;
  const write = notationFor(candidates.map(({ value }) => value));
  const closes = (bound: number): boolean =>
    rule === "strong" && rest + bound >= best * (1 - 1e-10);
  const columns = [
    ...["Edge", "x"],
    ...(rule === "long-edge" ? ["Length"] : []),
    ...(candidates[0].bounds ? ["If out", "If in"] : []),
    "Score",
  ];
  return (
    <table class="figures candidates number" aria-label="Edges to branch on">
      <caption>
        <strong>{RULES[rule]}.</strong> <Prose text={SCORES[rule]} />
      </caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {candidates.map(({ edge, value, score, bounds }, place) => (
          <tr
            key={edge.join()}
            tabIndex={0}
            aria-current={place === 0}
            data-lit={lab.focus.pointedEdge.value && sameEdge(lab.focus.pointedEdge.value, edge)}
            {...pointsAt(lab, edge)}
          >
            <th scope="row">{named(edgeName(edge))}</th>
            <td>
              <Prose text={write(value)} />
            </td>
            {rule === "long-edge" && (
              <td>{amount(distance(pointAt(points, edge[0]), pointAt(points, edge[1])))}</td>
            )}
            {bounds?.map((bound, side) => (
              <td key={side}>
                {closes(bound) && "✕ "}
                {weight(rest + bound)}
              </td>
            ))}
            <td>{rule === "long-edge" ? amount(score) : score.toFixed(3)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
