import { signal } from "@preact/signals";
import { GraduationCap } from "lucide-preact";
import type { JSX } from "preact";
import { type Mode, switchMode } from "../../state/mode.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Thumbnail } from "../../ui/Thumbnail.tsx";
import { FACETS, PACKING } from "../theory/index.ts";
import { addressOf } from "./address.ts";
import { type Entry, LESSONS } from "./catalogue.ts";
import { openLesson } from "./player.ts";
import "./lessons.css";

const shown = signal(false);

function hide(): void {
  shown.value = false;
}

function Card({ lesson }: { lesson: Entry }): JSX.Element {
  const { name, number, title, blurb, cover } = lesson;
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    hide();
    void openLesson(lesson);
  }
  return (
    <a class="example" href={addressOf(name)} onClick={onClick}>
      <Thumbnail make={() => Float64Array.from(cover.points)} />
      <strong>
        {number}. {title}
      </strong>{" "}
      <span>{blurb}</span>
    </a>
  );
}

function use(tool: Mode): void {
  hide();
  switchMode(tool);
}

function List(): JSX.Element {
  return (
    <Dialog title="Lessons" onClose={hide} wide>
      <p class="help-lead">
        A few minutes each, on the live solver. They start from nothing, and follow the paper “A
        Branch-and-Cut Approach for Minimum Weight Triangulation” by Kyoda, Imai, Takeuchi and
        Tajima.
      </p>
      <ol class="gallery">
        {LESSONS.map((lesson) => (
          <li key={lesson.name}>
            <Card lesson={lesson} />
          </li>
        ))}
      </ol>
      <h3 class="eyebrow">The paper's theory, on your own set</h3>
      <div class="actions">
        <Button label="Facet test" look="outline" onClick={() => use(FACETS)} />
        <Button label="Vertex packing: slide U" look="outline" onClick={() => use(PACKING)} />
      </div>
    </Dialog>
  );
}

export function LessonsButton(): JSX.Element {
  return (
    <>
      <Button
        label="Lessons"
        icon={GraduationCap}
        compact="narrow"
        onClick={() => (shown.value = true)}
      />
      {shown.value && <List />}
    </>
  );
}
