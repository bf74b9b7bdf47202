import { signal } from "@preact/signals";
import { Dices, Download, Play, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { count } from "../../base/format.ts";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { download } from "../../ui/download.ts";
import { Switcher } from "../../ui/fields.tsx";
import { Paragraph, Prose } from "../../ui/Prose.tsx";
import { addressOf } from "../lessons/index.ts";
import { EXPERIMENTS, TIME_LIMIT } from "./catalogue.ts";
import { SETS, toCsv, valuesOf, wasStopped } from "./experiment.ts";
import { Figure } from "./Figure.tsx";
import { Numbers } from "./Numbers.tsx";
import { Session } from "./session.ts";
import "./experiments.css";

type Props = { session: Session };

/** The samples stay while the dialog is closed. */
class Sessions {
  readonly all = EXPERIMENTS.map((experiment) => new Session(experiment));
  readonly chosen = signal(this.all[0]);
}

function Finding({ session }: Props): JSX.Element {
  const samples = session.samples.value;
  if (session.failure.value) return <p role="alert">{session.failure.value}</p>;
  if (session.complete) {
    const text = session.experiment.finding((...which) => valuesOf(samples, ...which));
    return <Paragraph>{text}</Paragraph>;
  }
  const state = session.running.value ? "Running" : "Stopped";
  return (
    <label class="number">
      {state}: {samples.length} of {session.total} trials done
      <progress max={session.total} value={samples.length} />
    </label>
  );
}

/** One button throughout, so that it keeps the keyboard's focus when the run ends. */
function RunButton({ session }: Props): JSX.Element {
  const action = session.running.value
    ? { label: "Stop", icon: Square, onClick: (): void => session.stop() }
    : session.complete
      ? { label: "Run on new sets", icon: Dices, onClick: (): void => session.repeat() }
      : { label: "Resume", icon: Play, onClick: (): void => void session.resume() };
  return <Button look="outline" {...action} />;
}

function Results({ session }: Props): JSX.Element {
  const { experiment } = session;
  const samples = session.samples.value;
  const stopped = samples.filter(wasStopped).length;
  // An experiment runs only while it is on show.
  useEffect(() => {
    void session.resume();
    return (): void => session.stop();
  }, [session]);
  const save = (): void => download(`mwt-${experiment.id}.csv`, toCsv(samples), "text/csv");
  return (
    <section class="experiment stack loose" aria-label={experiment.name}>
      <header class="actions">
        <h3>{experiment.question}</h3>
        <div class="actions">
          <RunButton session={session} />
          <Button
            label="Export CSV"
            icon={Download}
            look="outline"
            disabled={samples.length === 0}
            onClick={save}
          />
        </div>
        <p class="note">
          <Prose text={experiment.method} /> Each dot is one of {SETS} random sets in a square
          {experiment.sizes.length > 1 &&
            `, and lines join their ${experiment.measures[0].summary}s`}
          .{stopped > 0 && ` Rings mark ${count(stopped, "run")} stopped after ${TIME_LIMIT} s.`}
        </p>
      </header>
      <div class="experiment-plots">
        {experiment.measures.map((measure) => (
          <Figure
            key={measure.column}
            experiment={experiment}
            measure={measure}
            samples={samples}
          />
        ))}
      </div>
      <div class="experiment-verdict">
        <div class="experiment-claim">
          <h4 class="eyebrow">The paper, {experiment.claim.source}</h4>
          <Paragraph>{experiment.claim.text}</Paragraph>
        </div>
        <div class="experiment-finding" aria-live="polite" aria-busy={session.running.value}>
          <h4 class="eyebrow">Measured here</h4>
          <Finding session={session} />
        </div>
      </div>
      <Numbers experiment={experiment} samples={samples} />
    </section>
  );
}

export function Experiments({ onClose }: { onClose: () => void }): JSX.Element {
  const { all, chosen } = useLab().part(Sessions);
  return (
    <Dialog title="Experiments" onClose={onClose} wide>
      <Switcher
        label="Experiment"
        value={chosen.value}
        options={all.map((session) => [session, session.experiment.name] as const)}
        onChange={(session) => (chosen.value = session)}
      />
      <Results session={chosen.value} />
      <p class="note">
        New to these methods? <a href={addressOf("million")}>A million points</a> explains the
        skeletons, and <a href={addressOf("cuts")}>Three kinds of cut</a> the cuts.
      </p>
    </Dialog>
  );
}
