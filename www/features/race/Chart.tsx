import type { JSX } from "preact";
import { count } from "../../base/format.ts";
import { useLab } from "../../lab/context.ts";
import { Shapes } from "../../ui/Shapes.tsx";
import { useSize } from "../../ui/use-size.ts";
import { raceChart } from "./scene.ts";
import { Racing } from "./state.ts";

/** Both sides' bounds over the LPs that they solved. A drag on it goes back through the race. */
export function Chart(): JSX.Element {
  const [box, size] = useSize<HTMLDivElement>();
  const racing = useLab().part(Racing);
  const { shapes, scales, now, last } = raceChart(racing, size);
  return (
    <div class="race-chart">
      <p class="chart-key">
        Lower bounds, under the best weight
        <span class="chart-position">after {count(now, "LP")}</span>
      </p>
      <div class="chart" ref={box}>
        <input
          class="scrubber"
          type="range"
          aria-label="LPs solved"
          max={last}
          value={now}
          onInput={({ currentTarget: { valueAsNumber: lps } }) => {
            racing.lpsShown.value = lps < last ? lps : Infinity;
          }}
        />
        <svg role="img" aria-label="Both lower bounds over the LPs solved">
          <path class="chart-track" d={`M${scales.x(0)} ${size.height}H${scales.x(last)}`} />
          <path class="chart-track" d={`M${scales.x(now)} 0V${size.height}`} />
          <Shapes shapes={shapes} />
          <circle class="chart-thumb" cx={scales.x(now)} cy={size.height} r={7.5} />
        </svg>
      </div>
    </div>
  );
}
