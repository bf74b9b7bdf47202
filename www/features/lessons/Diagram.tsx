import type { JSX } from "preact";
import type { Edge } from "../../base/types.ts";
import { fractionalEdges, sameEdge } from "../../base/values.ts";
import { rowsAmong } from "../../explain/rounding.ts";
import { useLab } from "../../lab/context.ts";
import { Candidates } from "../../panels/Candidates.tsx";
import { CrossingGraph } from "../../panels/Crossings.tsx";
import { crossingGroups } from "../../panels/crossing-graph.ts";
import { Rounding, RoundingByHand } from "../../panels/Rounding.tsx";
import { Tree } from "../../panels/Tree.tsx";
import { Prices } from "./Prices.tsx";
import type { StagedView } from "./stage.ts";

function Crossings({ doc, graph: { edges, values, family } }: StagedView): JSX.Element {
  const value = (edge: Edge): number => values[edges.findIndex((e) => sameEdge(e, edge))] ?? 0;
  // In one order, so that the nodes stay in place from a question to its answer.
  const pairs = edges.toSorted(([a, b], [c, d]) => a - c || b - d).flat();
  return <CrossingGraph groups={crossingGroups(pairs, value, doc.points)} kind={family} />;
}

export function Diagram({ view }: { view: StagedView }): JSX.Element | null {
  const lab = useLab();
  if (view.prices) return <Prices prices={view.prices} slider={view.diagram === "price-slider"} />;
  if (!view.diagram) return null;
  const { points } = view.doc;
  if (view.diagram === "candidates") return <Candidates />;
  if (view.diagram === "rounding") return <Rounding rows={rowsAmong(view.graph.edges, points)} />;
  if (view.diagram === "rounding-by-hand") {
    const round = lab.run.frame.value?.recipe.points === points && lab.run.frame.value.round;
    const edges = round ? fractionalEdges(round).map(({ edge }) => edge) : [];
    return <RoundingByHand rows={rowsAmong(edges, points)} />;
  }
  return (
    <div class="lesson-diagram" data-diagram={view.diagram}>
      {view.diagram === "tree" ? <Tree /> : <Crossings {...view} />}
    </div>
  );
}
