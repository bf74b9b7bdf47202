import { BadgeCheck, Square } from "lucide-preact";
import type { JSX } from "preact";
import { gap, weight } from "../base/format.ts";
import type { Solution } from "../base/types.ts";
import { asSentence, pointsHint } from "../explain/hints.ts";
import { useLab } from "../lab/context.ts";
import type { Bounds } from "../run/run.ts";
import { Button } from "../ui/Button.tsx";

type FigureProps = { name: string; value: string; tone?: string };

function Figure({ name, value, tone }: FigureProps): JSX.Element {
  return (
    <span class="figure" data-tone={tone}>
      <span class="figure-name">{name}</span> <span class="figure-value">{value}</span>{" "}
    </span>
  );
}

function Figures({ bounds, stopped }: { bounds: Bounds; stopped?: boolean }): JSX.Element {
  return (
    <>
      <Figure name="Lower bound" value={weight(bounds.bound)} tone="bound" />
      <Figure
        name={stopped ? "Stopped at" : "Best weight"}
        value={weight(bounds.best)}
        tone="best"
      />
      <Figure name="Gap" value={gap(bounds)} />
    </>
  );
}

function Proven({ solution }: { solution: Solution }): JSX.Element {
  return (
    <>
      <span class="verdict">
        <BadgeCheck aria-hidden="true" />
        {solution.status === "optimal" ? "Optimal" : "Lightest under U"}{" "}
      </span>
      <Figure name="Weight" value={weight(solution.weight)} tone="best" />
      <Figure name="Gap" value="0%" />
    </>
  );
}

function Report(): JSX.Element {
  const { doc, run, playback } = useLab();
  const [doing, shown] = [run.activity.value, run.frame.value];
  if (doc.pointCount.value < 3)
    return <span class="status-note note">{pointsHint(doc.pointCount.value)}</span>;
  if (run.crossings.value.length > 0)
    return <span class="status-note note">Sides cross, so there is no triangulation.</span>;
  if ("message" in doing) return <span class="status-note note">{asSentence(doing.message)}</span>;
  if (!shown) return <span class="status-note note">Solving…</span>;
  const { step } = shown;
  if (step.type === "done" && step.solution.status !== "stopped")
    return <Proven solution={step.solution} />;
  if (step.type === "done" || (doing.state === "halted" && shown === run.timeline.value.last))
    return <Figures bounds={step} stopped />;
  const newest = run.waiting.value ? run.newest.value : undefined;
  return <Figures bounds={newest ?? playback.glide.bounds.value ?? step} />;
}

export function Status(): JSX.Element {
  const { doc, run, playback, solving } = useLab();
  const [waiting, playing, isStale] = [
    run.waiting.value,
    playback.playing.value,
    run.isStale.value,
  ];
  const running = waiting && doc.cursor.value !== "first-round" && !playing && !isStale;
  return (
    <>
      {/* Busy holds back a screen reader, which could not keep up with a running solver. */}
      <div
        class="status"
        role="status"
        aria-busy={waiting || playing || playback.glide.isMoving.value}
      >
        {isStale ? <span class="unseen">Solving…</span> : <Report />}
      </div>
      {/* The old figures stay for the eye, which would see a flicker, but are no longer reported. */}
      {isStale && (
        <div class="status" data-stale="true" aria-hidden="true">
          <Report />
        </div>
      )}
      {running && (
        <Button
          label="Stop"
          icon={Square}
          look="outline"
          class="stop"
          onClick={() => solving.stop()}
        />
      )}
    </>
  );
}
