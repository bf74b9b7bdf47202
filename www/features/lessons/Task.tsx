import { ArrowLeft, Check, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { labelOf } from "./catalogue.ts";
import { standing } from "./goals.ts";
import { startAt } from "./keys.ts";
import { Onward } from "./Onward.tsx";
import { type Bookmark, LessonPlayer } from "./player.tsx";
import type { StagedPractice } from "./stage.ts";
import { Text } from "./Text.tsx";

/** A lesson's task, which stays over the tool's own panel while the learner works at it. */
export function Task({ at, task }: { at: Bookmark; task: StagedPractice }): JSX.Element {
  const lab = useLab();
  const { close, resume } = lab.part(LessonPlayer);
  const [wasDone, setDone] = useState(false);
  const { isDone, remark } = wasDone
    ? { isDone: true, remark: "" }
    : standing(lab, task.goal, task.doc);
  useEffect(() => setDone(isDone), [isDone]);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => startAt(card.current), []);
  return (
    <section
      ref={card}
      class="lesson-task"
      aria-label="Your task"
      data-done={isDone}
      data-tool={task.tool}
      tabIndex={-1}
    >
      <p aria-live="polite">
        {isDone && <Check class="tick" aria-hidden="true" />}
        <strong>{isDone ? "Done." : "Your task."}</strong>{" "}
        <Text text={isDone ? task.done : task.text} />
        {!isDone && remark && <span class="note"> {remark}</span>}
      </p>
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
      <div class="actions">
        <Button
          label={labelOf(at.lesson)}
          aria-label={`${labelOf(at.lesson)}: return to it`}
          icon={ArrowLeft}
          onClick={resume}
        />
        <Onward at={at} look={isDone ? "primary" : "quiet"} />
      </div>
    </section>
  );
}
