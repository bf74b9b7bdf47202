import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { count, integer } from "../base/format.ts";
import { mix } from "../base/mix.ts";
import { tell } from "../explain/story.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import type { Bounds } from "../run/run.ts";
import { placeOf, shownBefore } from "../run/timeline.ts";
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

/** Where on the timeline the picture is, which in a glide is between two stops. */
function placeOnShow({ run, playback: { glide } }: Lab): number {
  const shown = glide.frame.value;
  if (!shown?.bite || run.standIn.value) return run.position.value;
  return mix(placeOf(shownBefore(shown) ?? shown), placeOf(shown), glide.share.value);
}

function Playhead({ scales, size }: { scales: Scales; size: Size }): JSX.Element | null {
  const lab = useLab();
  const bounds = lab.playback.glide.bounds.value;
  if (!bounds) return null;
  const x = scales.x(placeOnShow(lab));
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
      <circle class="chart-dot best" cx={x} cy={scales.y(bounds.best)} r={3} />
      <circle class="chart-dot bound" cx={x} cy={scales.y(bounds.bound)} r={3} />
      <circle class="chart-thumb" cx={x} cy={size.height - TRACK_HEIGHT / 2} r={7.5} />
    </g>
  );
}

/** A preview has the number of another run. */
function numberOnShow({ run }: Lab): number {
  const shown = run.standIn.value ? run.timeline.value.frames[run.position.value] : run.frame.value;
  return shown?.number ?? 1;
}

/** It lies unseen over the whole chart, so that a click or a drag anywhere on it goes there. */
function Scrubber({ scales }: { scales: Scales }): JSX.Element {
  const lab = useLab();
  const { run, playback } = lab;
  const [shown, { last }] = [run.frame.value, run.timeline.value];
  const stepByKey = (event: KeyboardEvent): void => {
    if (/^(Arrow(Left|Down)|PageUp)$/.test(event.key)) playback.stepBack();
    else if (/^(Arrow|Page)/.test(event.key)) playback.stepForward();
    else return;
    event.preventDefault();
  };
  return (
    <input
      class="scrubber"
      type="range"
      aria-label="Timeline"
      aria-valuetext={shown && `${numberOnShow(lab)} of ${last?.number}: ${tell(shown).title}`}
      style={{ width: `${Math.max(scales.x(last?.index ?? 0) + INSET.side, 2 * INSET.side)}px` }}
      min={0}
      max={last?.index ?? 0}
      step="any"
      value={shown?.bite ? placeOf(shown) : run.position.value}
      onInput={(event) => playback.scrubTo(event.currentTarget.valueAsNumber)}
      onChange={() => playback.endScrub()}
      onKeyDown={stepByKey}
    />
  );
}

function Position(): JSX.Element {
  const lab = useLab();
  const { last, done } = lab.run.timeline.value;
  const total = `${integer(last?.number ?? 0)}${done ? "" : "+"}`;
  return (
    <span class="chart-position">
      {lab.run.frame.value && `${integer(numberOnShow(lab))} / ${total}`}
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
