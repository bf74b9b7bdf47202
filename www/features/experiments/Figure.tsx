import type { JSX } from "preact";
import { useSize } from "../../ui/use-size.ts";
import { Curves } from "./Curves.tsx";
import type { Experiment } from "./experiment.ts";
import { hue, type PlotProps, SHAPES } from "./marks.tsx";
import { Strips } from "./Strips.tsx";

function Legend({ experiment }: { experiment: Experiment }): JSX.Element {
  return (
    <ul class="plot-legend">
      {experiment.series.map((series, index) => (
        <li key={series.id} style={hue(series)} data-series={index}>
          <svg viewBox="-11 -7 22 14" aria-hidden="true">
            <path class="plot-line" d="M-10 0h20" />
            <path class="plot-summary" d={`M0 0${SHAPES[index]}`} />
          </svg>
          {series.name}
        </li>
      ))}
    </ul>
  );
}

export function Figure(props: Omit<PlotProps, "width">): JSX.Element {
  const { experiment, measure } = props;
  const [box, { width }] = useSize<HTMLDivElement>();
  const bySize = experiment.sizes.length > 1;
  const Plot = bySize ? Curves : Strips;
  return (
    <figure class="plot">
      <figcaption>
        <span class="eyebrow">{measure.label}</span>
        {bySize ? <Legend experiment={experiment} /> : <span>{measure.summary}</span>}
      </figcaption>
      <div ref={box}>{width > 0 && <Plot {...props} width={width} />}</div>
    </figure>
  );
}
