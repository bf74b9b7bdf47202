import { BadgeCheck, Square } from "lucide-preact";
import type { JSX } from "preact";
import { gap, weight } from "../base/format.ts";
import type { Solution } from "../base/types.ts";
import { asSentence, pointsHint } from "../explain/hints.ts";
import { useLab } from "../lab/context.ts";
import type { Bounds } from "../run/run.ts";
import { Button } from "../ui/Button.tsx";

function Figure({
  name,
  value,
  tone,
}: {
  name: string;
  value: string;
  tone?: string;
}): JSX.Element {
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
  const lab = useLab();
  const [doing, shown] = [lab.run.activity.value, lab.run.frame.value];
  if (lab.doc.pointCount.value < 3)
    return <span class="status-note">{pointsHint(lab.doc.pointCount.value)}</span>;
  if (lab.run.crossings.value.length > 0)
    return <span class="status-note">Sides cross, so there is no triangulation.</span>;
  if ("message" in doing) return <span class="status-note">{asSentence(doing.message)}</span>;
  if (!shown) return <span class="status-note">Solving…</span>;
  if (shown.step.type === "done") {
    const { solution } = shown.step;
    return solution.status === "stopped" ? (
      <Figures bounds={shown.step} stopped />
    ) : (
      <Proven solution={solution} />
    );
  }
  if (doing.state === "halted" && shown === lab.run.timeline.value.last)
    return <Figures bounds={shown.step} stopped />;
  return (
    <Figures
      bounds={
        (lab.run.waiting.value && lab.run.newest.value) ||
        lab.playback.glide.bounds.value ||
        shown.step
      }
    />
  );
}

export function Status(): JSX.Element {
  const lab = useLab();
  const running =
    lab.run.waiting.value &&
    lab.doc.cursor.value !== "first-round" &&
    !lab.playback.playing.value &&
    !lab.run.isStale.value;
  return (
    <>
      {/* Busy holds back a screen reader, which could not keep up with a running solver. */}
      <div
        class="status"
        role="status"
        aria-busy={
          lab.run.waiting.value || lab.playback.playing.value || lab.playback.glide.isMoving.value
        }
      >
        {lab.run.isStale.value ? <span class="unseen">Solving…</span> : <Report />}
      </div>
      {/* The old figures stay for the eye, which would see a flicker, but are no longer reported. */}
      {lab.run.isStale.value && (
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
          onClick={() => lab.solving.stop()}
        />
      )}
    </>
  );
}
