import type { JSX } from "preact";
import { summarise } from "./experiment.ts";
import { Dot, hue, type PlotProps, spread, valueAxis } from "./marks.tsx";

const MARGIN = { left: 84, right: 64, top: 4, bottom: 24 };

/** A measure at one size, in a row for each series: a dot for each set, and a bar at their summary. */
export function Strips(props: PlotProps): JSX.Element {
  const { experiment, measure, samples, width } = props;
  const rowHeight = width < 340 ? 32 : 44;
  const bottom = MARGIN.top + rowHeight * experiment.series.length;
  const { place: x, ticks } = valueAxis(props, [MARGIN.left, width - MARGIN.right]);
  return (
    <svg
      class="plot-area"
      role="img"
      aria-label={`${measure.label} by cut family`}
      width={width}
      height={bottom + MARGIN.bottom}
    >
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)})`}>
          <path class="plot-grid" d={`M0 ${MARGIN.top}V${bottom}`} />
          <text y={bottom + 12}>{measure.format(tick)}</text>
        </g>
      ))}
      {experiment.series.map((series, row) => {
        const summary = summarise(samples, series, experiment.sizes[0], measure);
        const middle = MARGIN.top + rowHeight * (row + 0.5);
        return (
          <g key={series.id} style={hue(series)} transform={`translate(0 ${middle})`}>
            <text class="plot-name">{series.name}</text>
            {samples
              .filter((sample) => sample.series === series)
              .map((sample) => (
                <Dot
                  key={sample.seed}
                  sample={sample}
                  measure={measure}
                  x={x(Number(sample.readings[measure.column]))}
                  y={spread(sample) * rowHeight * 0.27}
                />
              ))}
            {summary !== undefined && (
              <>
                <path
                  class="plot-line"
                  d={`M${x(summary)} ${-0.34 * rowHeight}v${0.68 * rowHeight}`}
                />
                <text class="plot-result" x={width}>
                  {measure.format(summary)}
                </text>
              </>
            )}
          </g>
        );
      })}
    </svg>
  );
}
