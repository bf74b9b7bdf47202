import { ArrowLeft, ArrowRight, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { EDIT, type Mode } from "../../state/mode.ts";
import { Button } from "../../ui/Button.tsx";
import { BEAT } from "../compare/index.ts";
import { TAKE_OVER } from "../take-over/index.ts";
import { FACETS, LimitSlider, PACKING } from "../theory/index.ts";
import { LESSONS } from "./catalogue.ts";
import { Diagram } from "./Diagram.tsx";
import { listenForKeys } from "./keys.ts";
import type { Tool } from "./lesson.ts";
import {
  close,
  isPaused,
  openLesson,
  type Place,
  place,
  practise,
  resume,
  turnBack,
  turnTo,
} from "./player.ts";
import { Question, Verdict } from "./Question.tsx";
import { showsRun } from "./scene.ts";
import { Paragraphs, Text } from "./Text.tsx";
import "./lessons.css";

const TOOLS: Record<Tool, Mode> = {
  edit: EDIT,
  beat: BEAT,
  "take-over": TAKE_OVER,
  facets: FACETS,
  packing: PACKING,
};

function isAsking({ page, answer }: Place): boolean {
  return !!page.question && answer === undefined;
}

function Head({ lesson, pages, index }: Place): JSX.Element {
  return (
    <div class="lesson-head">
      <p>
        <strong>Lesson {lesson.number}</strong> · {lesson.title}
      </p>
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
      <nav class="lesson-pages" aria-label="Pages of the lesson">
        {pages.map((page, other) => (
          <button
            key={other}
            type="button"
            aria-label={`Page ${other + 1} of ${pages.length}`}
            aria-current={other === index}
            title={page.title.replaceAll("*", "")}
            onClick={() => turnTo(other)}
          />
        ))}
      </nav>
    </div>
  );
}

function Forward(at: Place): JSX.Element | null {
  const forward = { icon: ArrowRight, look: "primary", class: "icon-last" } as const;
  const following = LESSONS[at.lesson.number];
  if (isAsking(at)) return null;
  if (at.index + 1 < at.pages.length) {
    return <Button label="Next" {...forward} onClick={() => turnTo(at.index + 1)} />;
  }
  if (!following) return <Button label="Done" look="primary" onClick={close} />;
  return <Button label="Next lesson" {...forward} onClick={() => void openLesson(following)} />;
}

function Page(at: Place): JSX.Element {
  const { index, page, answer, view } = at;
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that was pressed is gone, so the keyboard and screen readers start again from the top.
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.closest(".side-main")?.scrollTo(0, 0);
    // On a phone, the header and toolbar make way for the text.
    scrollBy(0, document.querySelector(".toolbar")?.getBoundingClientRect().bottom ?? 0);
  }, [view]);
  useEffect(listenForKeys, []);
  const practice = !isAsking(at) && page.practice;
  return (
    <article class="lesson" data-apart-from-run={!showsRun(view)}>
      <Head {...at} />
      <div class="story" aria-live="polite">
        <h2 ref={heading} tabIndex={-1}>
          <Text text={page.title} />
        </h2>
        {page.question && answer !== undefined && <Verdict {...page.question} chosen={answer} />}
        <Paragraphs text={view.text} />
      </div>
      {view.limit !== undefined && <LimitSlider />}
      <Diagram view={view} />
      {page.question && isAsking(at) && <Question {...page.question} />}
      {practice && (
        <button
          type="button"
          class="practice"
          onClick={() => practise(practice.doc, TOOLS[practice.tool])}
        >
          <strong>Try it yourself.</strong> {practice.text}
        </button>
      )}
      <div class="lesson-foot">
        {(index > 0 || answer !== undefined) && (
          <Button label="Previous" icon={ArrowLeft} onClick={turnBack} />
        )}
        <Forward {...at} />
      </div>
    </article>
  );
}

function Paused({ lesson }: Place): JSX.Element {
  return (
    <div class="lesson-paused">
      <p>Lesson {lesson.number} is waiting.</p>
      <Button label="Return to it" look="outline" onClick={resume} />
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
    </div>
  );
}

/** The open lesson, at the top of the side panel. */
export function Guide(): JSX.Element | null {
  if (!place.value) return null;
  return isPaused.value ? <Paused {...place.value} /> : <Page {...place.value} />;
}
