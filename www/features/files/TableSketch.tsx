import type { ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { count } from "../../base/format.ts";
import type { Grid, GridRow } from "../../base/types.ts";
import { fitView, toScreen } from "../../base/view.ts";
import { isWithin, type Ranges } from "./table-choices.ts";

type Props = { grid: Grid; marked: Ranges; pointed: ReadonlySignal<GridRow | undefined> };

const [WIDTH, HEIGHT] = [300, 240];

/** The table's points, with a ring round those of the marked rows and of the row pointed at. */
export function TableSketch({ grid, marked, pointed }: Props): JSX.Element {
  const doubted = grid.rows.flatMap(({ number, point }) =>
    point && isWithin(marked, number) ? [point] : [],
  );
  const dots = [...grid.sketch, ...doubted];
  const view = fitView(Float64Array.from(dots.flat()), WIDTH, HEIGHT);
  const ring = (point: [number, number], look: string): JSX.Element => {
    const [cx, cy] = toScreen(view, point);
    return <circle class={look} cx={cx} cy={cy} r={7} />;
  };
  const place = pointed.value?.point;
  return (
    <figure class="table-sketch">
      <svg class="thumbnail" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        <path
          d={dots.map((point) => `M${toScreen(view, point).join(" ")}h0`).join("")}
          stroke-width={Math.min(Math.max(45 / Math.sqrt(dots.length), 1.8), 6)}
        />
        {doubted.map((point) => ring(point, "marked"))}
        {place && ring(place, "pointed")}
      </svg>
      <figcaption>{count(grid.count, "point")}</figcaption>
    </figure>
  );
}
