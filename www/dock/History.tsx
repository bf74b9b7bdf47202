import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { count, integer } from "../base/format.ts";
import { tell } from "../explain/story.ts";
import { useLab } from "../lab/context.ts";
import type { Bounds } from "../run/run.ts";
import { type Size, useSize } from "../ui/use-size.ts";
import { Jumps } from "./Jumps.tsx";
import { marks } from "./marks.ts";
import { INSET, type Scales, scalesFor, trace } from "./plot.ts";

/** The strip under the chart that holds the marks and the scrubber. */
const TRACK_HEIGHT = 22;

function Curves({
  curve,
  scales,
  size,
}: {
  curve: Bounds[];
  scales: Scales;
  size: Size;
}): JSX.Element {
  const lab = useLab();
  const [bound, best] = [trace(curve, "bound", scales), trace(curve, "best", scales)];
  const trackY = size.height - TRACK_HEIGHT / 2;
  const paths = [...marks(lab.run.timeline.peek().frames, scales, trackY)];
  return (
    <g>
      <polygon class="chart-gap" points={[...bound, ...best.toReversed()].join(" ")} />
      <polyline class="chart-best" points={best.join(" ")} />
      <polyline class="chart-bound" points={bound.join(" ")} />
      <path class="chart-track" d={`M${INSET.side} ${trackY}H${scales.x(curve.length - 1)}`} />
      {paths.map(([name, path]) => (
        <path key={name} class="chart-mark" data-kind={name} d={path} />
      ))}
    </g>
  );
}

function Playhead({ scales, size }: { scales: Scales; size: Size }): JSX.Element | null {
  const lab = useLab();
  const shown = lab.run.frame.value;
  if (!shown) return null;
  const x = scales.x(lab.run.position.value);
  const chartHeight = size.height - TRACK_HEIGHT;
  return (
    <g>
      <rect
        class="chart-future"
        x={x + 1}
        width={Math.max(size.width - x, 0)}
        height={chartHeight}
      />
      <path class="chart-now" d={`M${x} 0V${chartHeight + 3}`} />
      <circle class="chart-dot best" cx={x} cy={scales.y(shown.step.best)} r={3} />
      <circle class="chart-dot bound" cx={x} cy={scales.y(shown.step.bound)} r={3} />
      <circle class="chart-thumb" cx={x} cy={size.height - TRACK_HEIGHT / 2} r={7.5} />
    </g>
  );
}

/** It lies unseen over the whole chart, so that a click or a drag anywhere on it jumps there. */
function Scrubber({ scales }: { scales: Scales }): JSX.Element {
  const lab = useLab();
  const shown = lab.run.frame.value;
  const { frames } = lab.run.timeline.value;
  const last = Math.max(frames.length - 1, 0);
  return (
    <input
      class="scrubber"
      type="range"
      aria-label="Timeline"
      aria-valuetext={
        shown &&
        `${frames[lab.run.position.value]?.number} of ${frames[last]?.number}: ${tell(shown).title}`
      }
      style={{ width: `${Math.max(scales.x(last) + INSET.side, 2 * INSET.side)}px` }}
      min={0}
      max={last}
      value={lab.run.position.value}
      onInput={(event) => lab.playback.scrubTo(event.currentTarget.valueAsNumber)}
    />
  );
}

function Position(): JSX.Element {
  const lab = useLab();
  const shown = lab.run.frame.value;
  const { frames, last, done } = lab.run.timeline.value;
  const more = done ? "" : "+";
  return (
    <span class="chart-position">
      {shown &&
        `${integer(frames[lab.run.position.value]?.number ?? 1)} / ${integer(last?.number ?? 0)}${more}`}
    </span>
  );
}

/** The bounds over time, and under them the timeline with its marks. */
export function History(): JSX.Element {
  const lab = useLab();
  const [box, size] = useSize<HTMLDivElement>();
  const [run, previous] = [lab.run.timeline.value, lab.run.previousCurve.value];
  const curve = useMemo(() => run.frames.map(({ step }) => step), [run]);
  const scales = scalesFor(curve, previous, run.last?.round ? (run.firstRound ?? 0) : 1, {
    ...size,
    height: size.height - TRACK_HEIGHT,
  });
  const drawable = curve.length > 0 && size.width > 0;
  return (
    <div class="history">
      <p class="chart-key">
        <Jumps />
        {previous.length > 0 && (
          <span data-key="previous">
            previous run, {count(previous.at(-1)?.number ?? 0, "step")}
          </span>
        )}
        <Position />
      </p>
      <div class="chart" ref={box}>
        <Scrubber scales={scales} />
        <svg role="img" aria-label="Lower bound and best weight over time">
          {drawable && <Curves curve={curve} scales={scales} size={size} />}
          {drawable && <Playhead scales={scales} size={size} />}
          {drawable && previous.length > 0 && (
            <polyline class="chart-previous" points={trace(previous, "bound", scales).join(" ")} />
          )}
        </svg>
      </div>
    </div>
  );
}
