import type { JSX } from "preact";
import { fractionalEdges } from "../../base/values.ts";
import { rowsAmong } from "../../explain/rounding.ts";
import { useLab } from "../../lab/context.ts";
import { Candidates } from "../../panels/Candidates.tsx";
import { Rounding, RoundingByHand } from "../../panels/Rounding.tsx";
import { Tree } from "../../panels/Tree.tsx";
import { Prices } from "./Prices.tsx";
import type { StagedView } from "./stage.ts";

export function Diagram({ view }: { view: StagedView }): JSX.Element | null {
  const lab = useLab();
  if (view.prices) return <Prices prices={view.prices} slider={view.diagram === "price-slider"} />;
  if (view.code) return <pre class="lesson-code">{view.code}</pre>;
  if (!view.diagram || view.diagram === "crossings") return null;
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
      <Tree />
    </div>
  );
}
