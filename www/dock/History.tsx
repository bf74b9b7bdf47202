import type { JSX } from "preact";
import { count, integer } from "../base/format.ts";
import { mix } from "../base/mix.ts";
import { withNames } from "../base/names.ts";
import { tell } from "../explain/story.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { placeOf, shownBefore } from "../run/timeline.ts";
import { Shapes } from "../ui/Shapes.tsx";
import { type Size, useSize } from "../ui/use-size.ts";
import { Jumps } from "./Jumps.tsx";
import { marks } from "./marks.ts";
import { boundChart, INSET, playhead, type Scales } from "./plot.ts";

/** The strip under the chart that holds the marks and the scrubber. */
const TRACK_HEIGHT = 22;

/** The timeline under the chart, with its marks. */
function Track({ scales, size }: { scales: Scales; size: Size }): JSX.Element {
  const { frames } = useLab().run.timeline.peek();
  const y = size.height - TRACK_HEIGHT / 2;
  return (
    <g>
      <path class="chart-track" d={`M${INSET.side} ${y}H${scales.x(frames.length - 1)}`} />
      {[...marks(frames, scales, y)].map(([name, path]) => (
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
  const [place, height] = [placeOnShow(lab), size.height - TRACK_HEIGHT];
  return (
    <g>
      <Shapes shapes={playhead(scales, place, bounds, { ...size, height })} />
      <circle class="chart-thumb" cx={scales.x(place)} cy={height + TRACK_HEIGHT / 2} r={7.5} />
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
      aria-valuetext={
        shown &&
        `${numberOnShow(lab)} of ${last?.number}: ${withNames(tell(shown).title, lab.doc.names.value)}`
      }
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
  const above = { ...size, height: size.height - TRACK_HEIGHT };
  const { scales, curves } = boundChart(run, above, previous);
  const drawable = run.frames.length > 0 && size.width > 0;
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
          {drawable && <Shapes shapes={curves} />}
          {drawable && <Track scales={scales} size={size} />}
          {drawable && <Playhead scales={scales} size={size} />}
        </svg>
      </div>
    </div>
  );
}
