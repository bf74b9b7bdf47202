import { type Signal, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { count, integer } from "../../base/format.ts";
import { tell } from "../../explain/story.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Frame } from "../../run/timeline.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Select } from "../../ui/fields.tsx";
import { type PaneState, paneOnShow } from "../lp/index.ts";
import { slideOf } from "./compose.ts";
import { SlideForm } from "./SlideForm.tsx";

/** A longer run offers this many steps, from the one on show. */
const USUAL_STEPS = 60;

const BESIDE: readonly [PaneState["tab"] | "words", string][] = [
  ["words", "Its sentences and its cut"],
  ["bound", "Why the LP's bound is true"],
  ["shadow", "The LP's shadow, sliced"],
];

class SlidesDialog {
  readonly isOpen = signal(false);
}

export function openSlides(lab: Lab): void {
  lab.part(SlidesDialog).isOpen.value = true;
}

function frameNamed({ run }: Lab, typed: string): Frame | undefined {
  return run.timeline.value.stops.find(({ number }) => number === Number(typed));
}

type EndProps = { label: string; typed: Signal<string> };

function End({ label, typed }: EndProps): JSX.Element {
  const lab = useLab();
  const id = useId();
  const frame = frameNamed(lab, typed.value);
  const story = frame && tell(frame);
  const last = lab.run.timeline.value.last?.number ?? 0;
  return (
    <div class="field slides-end">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="number"
        min={1}
        max={last}
        value={typed.value}
        aria-invalid={!frame}
        aria-describedby={`${id}-story`}
        onInput={(event) => (typed.value = event.currentTarget.value)}
      />
      <p id={`${id}-story`}>
        {story ? `${story.phase}: ${story.title}` : `Give a step from 1 to ${integer(last)}.`}
      </p>
    </div>
  );
}

function Form(): JSX.Element {
  const lab = useLab();
  const [{ done, stops: frames }, { isOpen }] = [lab.run.timeline.value, lab.part(SlidesDialog)];
  const onShow = lab.run.frame.peek()?.number ?? 1;
  const start = frames.length <= USUAL_STEPS ? 0 : onShow - 1;
  const from = useSignal(String(start + 1));
  const to = useSignal(String(Math.min(start + USUAL_STEPS, frames.length)));
  const openTab = paneOnShow(lab)?.tab;
  const beside = useSignal(BESIDE.find(([name]) => name === openTab)?.[0] ?? "words");
  // Slides are drawn on the document's points, so another run ends them, as closing does.
  useLayoutEffect(() => {
    const opened = lab.doc.recipe.peek();
    return lab.doc.recipe.subscribe((next) => (isOpen.value &&= next === opened));
  }, []);
  const [first, last] = [frameNamed(lab, from.value), frameNamed(lab, to.value)];
  const range = first && last ? frames.slice(first.number - 1, last.number) : [];
  const paneAt = ({ step, bite }: Frame): PaneState | undefined => {
    const tab = beside.value;
    const hasIt = (step.type === "round" && !bite) || (step.type === "branch" && tab === "shadow");
    return tab !== "words" && hasIt ? { tab } : undefined;
  };
  return (
    <SlideForm
      title={`Minimum weight triangulation of ${count(lab.doc.pointCount.value, "point")}`}
      fileName="mwt-slides"
      noun="step"
      slides={range.map((frame) => () => slideOf(lab, frame, paneAt(frame)))}
    >
      <End label="From step" typed={from} />
      <End label="To step" typed={to} />
      <Select
        label="Beside an LP round"
        value={beside.value}
        options={BESIDE}
        onChange={(next) => (beside.value = next)}
      />
      {!done && <p>The run has not ended. Press Finish first to have its later steps.</p>}
      {first && last && range.length === 0 && <p>The first step comes after the last.</p>}
    </SlideForm>
  );
}

export function Slides(): JSX.Element | null {
  const { isOpen } = useLab().part(SlidesDialog);
  if (!isOpen.value) return null;
  return (
    <Dialog title="Slides" onClose={() => (isOpen.value = false)}>
      <Form />
    </Dialog>
  );
}
