import type { JSX } from "preact";
import { count } from "../base/format.ts";
import { triangulate } from "../base/triangulate.ts";
import type { Cut } from "../base/types.ts";
import { valuesOf } from "../base/values.ts";
import { fitView, pointAt, toScreen } from "../base/view.ts";
import { useLab } from "../lab/context.ts";
import { showsTriangulation } from "../picture/cut.ts";

const SIZE = 84;

/** The triangulation that the canvas draws in a large polygon, here without the LP's edges over it. */
export function CutFigure({ cut }: { cut: Cut }): JSX.Element | null {
  const lab = useLab();
  const shown = lab.run.frame.value;
  if (!shown || !showsTriangulation(cut)) return null;
  const { points } = shown.recipe;
  const corners = Float64Array.from(cut.boundary.flatMap((corner) => pointAt(points, corner)));
  const view = fitView(corners, SIZE, SIZE);
  const place = (index: number): string => toScreen(view, pointAt(points, index)).join();
  const edges = triangulate(points, cut, valuesOf(shown.round));
  return (
    <figure class="cut-figure">
      <svg width={SIZE} height={SIZE} role="img" aria-label="One triangulation of the polygon">
        <polygon points={cut.boundary.map(place).join(" ")} />
        <path d={edges.map(([a, b]) => `M${place(a)}L${place(b)}`).join("")} />
      </svg>
      <figcaption>{count(edges.length, "edge")} inside</figcaption>
    </figure>
  );
}
