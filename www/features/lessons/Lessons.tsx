import { Check, GraduationCap } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Glossary } from "../../ui/Term.tsx";
import { Thumbnail } from "../../ui/Thumbnail.tsx";
import { junctionOf, type ListedLesson, MAIN_PATH, SIDE_TRIPS } from "./catalogue.ts";
import { LessonLink } from "./LessonLink.tsx";
import type { Tool } from "./lesson.ts";
import { LessonPlayer, takeTool } from "./player.tsx";
import { Progress } from "./progress.ts";
import "./list.css";

function Badge({ lesson }: { lesson: ListedLesson }): JSX.Element | null {
  const { finished } = useLab().part(Progress);
  const isFinished = ({ name }: ListedLesson): boolean => finished.value.includes(name);
  if (isFinished(lesson)) {
    return (
      <em class="lesson-badge" data-finished>
        <Check class="tick" aria-hidden="true" /> Finished
      </em>
    );
  }
  if (lesson !== MAIN_PATH.find((other) => !isFinished(other))) return null;
  return <em class="lesson-badge">{lesson.number === 1 ? "Start here" : "Up next"}</em>;
}

function Cards({ lessons }: { lessons: readonly ListedLesson[] }): JSX.Element {
  return (
    <ol class="lesson-cards">
      {lessons.map((lesson) => (
        <li key={lesson.name}>
          <LessonLink lesson={lesson} class="example">
            <Thumbnail
              make={() => ({ ...lesson.cover, points: Float64Array.from(lesson.cover.points) })}
            />
            <strong>
              {lesson.number && `${lesson.number}. `}
              {lesson.title}
            </strong>{" "}
            <span>
              {lesson.blurb}
              {lesson.after &&
                `${lesson.blurb.endsWith("?") ? "" : "."} After lesson\u00a0${junctionOf(lesson).number}`}
            </span>{" "}
            <Badge lesson={lesson} />
          </LessonLink>
        </li>
      ))}
    </ol>
  );
}

/** The `tools` stand beside those of the theory, and the children under them. */
type ListProps = { tools: ComponentChildren; children: ComponentChildren };

/** It stands apart from its button, as a lesson leads here in a presentation too. */
export function LessonList({ tools, children }: ListProps): JSX.Element | null {
  const lab = useLab();
  const { isListed } = lab.part(LessonPlayer);
  const use = (tool: Tool): void => {
    isListed.value = false;
    takeTool(lab, tool);
  };
  if (!isListed.value) return null;
  return (
    <Dialog title="Lessons" onClose={() => (isListed.value = false)} wide>
      <p class="help-lead">
        A few minutes each, on the live solver. They start from nothing, and follow the paper “A
        Branch-and-Cut Approach for Minimum Weight Triangulation” by Kyoda, Imai, Takeuchi and
        Tajima. Their examples run the paper's own method, unless a page says otherwise.
      </p>
      <h3 class="eyebrow">The main path</h3>
      <Cards lessons={MAIN_PATH} />
      <h3 class="eyebrow">Side trips</h3>
      <Cards lessons={SIDE_TRIPS} />
      <h3 class="eyebrow">The paper's theory on your own set, and its experiments</h3>
      <div class="actions">
        <Button label="Facet test" look="outline" onClick={() => use("facets")} />
        <Button label="Vertex packing" look="outline" onClick={() => use("packing")} />
        {tools}
        {lab.part(Progress).finished.value.length > 0 && (
          <Button
            label="Forget my progress"
            class="link lesson-forget"
            onClick={() => lab.part(Progress).forget()}
          />
        )}
      </div>
      {children}
      <Glossary />
    </Dialog>
  );
}

export function LessonsButton(): JSX.Element {
  const { isListed } = useLab().part(LessonPlayer);
  return (
    <Button
      label="Lessons"
      icon={GraduationCap}
      compact="narrow"
      onClick={() => (isListed.value = true)}
    />
  );
}
