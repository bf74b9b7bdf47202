import { useLab } from "../../lab/context.ts";
import "./slides.css";
import { signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { count, integer } from "../../base/format.ts";
import { Cancelled, WorkerLost } from "../../client/remote.ts";
import { printPalette } from "../../draw/palette.ts";
import { Button } from "../../ui/Button.tsx";
import { download } from "../../ui/download.ts";
import { Select, Switcher } from "../../ui/fields.tsx";
import { type Making, makeSlides } from "./make.ts";
import type { Format, Slide } from "./slide.ts";

const FORMATS: readonly [Format, string][] = [
  ["pdf", "PDF"],
  ["tex", "Beamer"],
  ["gif", "Animation"],
];
const FILES: Record<Format, { type: string; about: string }> = {
  pdf: { type: "application/pdf", about: "One page a step, sharp at any size, with its words." },
  tex: {
    type: "application/x-tex",
    about: "One overlay a step, with words to edit, for pdflatex.",
  },
  gif: { type: "image/gif", about: "A GIF that loops in PowerPoint, Keynote or a web page." },
};
const PACES = [1, 2, 4, 8, 15].map((pace) => [pace, count(pace, "second")] as const);

const MOST_LACKING_NAMED = 12;

/** Kept for the next time that the form opens. */
class Choices {
  readonly format = signal<Format>("pdf");
  readonly seconds = signal(4);
}

function reasonFor(error: Error): string {
  return error instanceof WorkerLost
    ? "Their writer could not be loaded, or ran out of memory. Check the connection, or take fewer steps."
    : error.message;
}

function aboutLacking(kind: Format, lacking: readonly string[]): string {
  if (lacking.length === 0) return "";
  const more = lacking.length > MOST_LACKING_NAMED ? " …" : "";
  const named = lacking.slice(0, MOST_LACKING_NAMED).join(" ") + more;
  return kind === "tex"
    ? `Saved, but pdfLaTeX's fonts lack ${named}, and it prints a box for each. They are in the file, for LuaLaTeX with a font that has them.`
    : `Saved, but the slides' fonts lack ${named}, so each shows as a box. The fonts have Latin, Greek and Cyrillic letters.`;
}

type Props = {
  title: string;
  fileName: string;
  /** What a slide is made from: a step, or a pin. */
  noun: string;
  slides: readonly (() => Promise<Slide>)[];
  /** Called when the work has ended, in whatever way. */
  onEnd?: () => void;
  children?: ComponentChildren;
};

/** The choice of a format, and the saving. The work stops when the form goes. */
export function SlideForm({ title, fileName, noun, slides, onEnd, children }: Props): JSX.Element {
  const lab = useLab();
  const { format, seconds } = lab.part(Choices);
  const done = useSignal<number | undefined>(undefined);
  const fault = useSignal("");
  const making = useRef<Making>(undefined);
  useEffect(() => () => making.current?.stop(), []);
  const isBusy = done.value !== undefined;

  async function save(): Promise<void> {
    const kind = format.value;
    // A Beamer frame is white whatever the theme.
    const palette = printPalette(kind === "tex" ? "light" : lab.preferences.theme.value);
    [fault.value, done.value] = ["", 0];
    const deck = { title, palette, seconds: seconds.value };
    making.current = makeSlides(kind, deck, slides, (number) => (done.value = number));
    try {
      const { file, lacking } = await making.current.written;
      download(`${fileName}.${kind}`, file, FILES[kind].type);
      fault.value = aboutLacking(kind, lacking);
    } catch (error) {
      if (!(error instanceof Cancelled))
        fault.value = `The slides could not be written. ${reasonFor(error as Error)}`;
    } finally {
      done.value = undefined;
      onEnd?.();
    }
  }

  return (
    <>
      <fieldset class="stack loose" disabled={isBusy}>
        <Switcher
          label="Format"
          value={format.value}
          options={FORMATS}
          onChange={(next) => (format.value = next)}
        />
        <p>{FILES[format.value].about.replace("a step", `a ${noun}`)}</p>
        {children}
        {format.value === "gif" && (
          <Select
            label={`Each ${noun} stays for`}
            value={seconds.value}
            options={PACES}
            onChange={(next) => (seconds.value = next)}
          />
        )}
      </fieldset>
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
      <div class="actions slides-actions">
        {isBusy && (
          <label class="actions number">
            <progress max={slides.length} value={done.value} />
            {integer(done.value ?? 0)} of {integer(slides.length)}
          </label>
        )}
        {/* One button, so that the keyboard's focus stays on it. */}
        <Button
          label={isBusy ? "Stop" : `Save ${count(slides.length, noun)}`}
          look={isBusy ? "outline" : "primary"}
          disabled={!isBusy && slides.length === 0}
          onClick={isBusy ? () => making.current?.stop() : save}
        />
      </div>
    </>
  );
}
