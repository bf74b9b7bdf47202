import { ArrowLeft, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { LimitSlider } from "../theory/index.ts";
import { labelOf, tripsFrom } from "./catalogue.ts";
import { Diagram } from "./Diagram.tsx";
import { listenForKeys, startAt } from "./keys.ts";
import { LessonLink } from "./LessonLink.tsx";
import { Onward } from "./Onward.tsx";
import {
  close,
  isPaused,
  type Place,
  place,
  practise,
  resume,
  turnBack,
  turnTo,
} from "./player.tsx";
import { Question, Verdict } from "./Question.tsx";
import { showsRun } from "./scene.ts";
import { Task } from "./Task.tsx";
import { Paragraphs, Text } from "./Text.tsx";
import "./lessons.css";

function isAsking({ page, answer }: Place): boolean {
  return !!page.question && answer === undefined;
}

function Head({ lesson, pages, index }: Place): JSX.Element {
  return (
    <div class="lesson-head">
      <p>
        <strong>{labelOf(lesson)}</strong> · {lesson.title}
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

function Trips({ lesson }: Place): JSX.Element | null {
  const trips = tripsFrom(lesson);
  if (trips.length === 0) return null;
  return (
    <p class="note lesson-trips">
      {trips.length > 1 ? "Side trips:" : "Side trip:"}
      {trips.map((trip) => (
        <LessonLink key={trip.name} lesson={trip}>
          {trip.title}
        </LessonLink>
      ))}
    </p>
  );
}

function Page(at: Place): JSX.Element {
  const { index, page, answer, view } = at;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => startAt(heading.current), [view]);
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
        <button type="button" class="practice" onClick={practise}>
          <strong>Try it yourself.</strong> <Text text={practice.text} />
        </button>
      )}
      {!isAsking(at) && index + 1 === at.pages.length && <Trips {...at} />}
      <div class="lesson-foot">
        {(index > 0 || answer !== undefined) && (
          <Button label="Previous" icon={ArrowLeft} onClick={turnBack} />
        )}
        {!isAsking(at) && <Onward at={at} look="primary" />}
      </div>
    </article>
  );
}

function Paused({ lesson }: Place): JSX.Element {
  return (
    <div class="lesson-paused">
      <p>{lesson.number ? labelOf(lesson) : "The side trip"} is waiting.</p>
      <Button label="Return to it" look="outline" onClick={resume} />
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
    </div>
  );
}

/** The open lesson, at the top of the side panel. */
export function Guide(): JSX.Element | null {
  if (!place.value) return null;
  if (place.value.task) return <Task at={place.value} task={place.value.task} />;
  return isPaused.value ? <Paused {...place.value} /> : <Page {...place.value} />;
}
