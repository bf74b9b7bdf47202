import { ArrowLeft, ArrowRight, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { LimitSlider } from "../theory/index.ts";
import { labelOf, tripsFrom } from "./catalogue.ts";
import { Diagram } from "./Diagram.tsx";
import { listenForKeys, startAt } from "./keys.ts";
import { LessonLink } from "./LessonLink.tsx";
import { Onward } from "./Onward.tsx";
import { Pages } from "./Pages.tsx";
import { type Bookmark, LessonPlayer } from "./player.tsx";
import { Question, Verdict } from "./Question.tsx";
import { Task } from "./Task.tsx";
import { Paragraphs, Text } from "./Text.tsx";
import "./lessons.css";

function Head({ lesson, pages, index }: Bookmark): JSX.Element {
  const { close, turnTo } = useLab().part(LessonPlayer);
  const titles = pages.map(({ title }) => title.replaceAll("*", ""));
  return (
    <div class="lesson-head note">
      <p>
        <strong>{labelOf(lesson)}</strong> · {lesson.title}
      </p>
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
      <Pages
        label="Pages of the lesson"
        noun="Page"
        titles={titles}
        index={index}
        onTurn={turnTo}
      />
    </div>
  );
}

function Trips({ lesson }: Bookmark): JSX.Element | null {
  const trips = tripsFrom(lesson);
  if (trips.length === 0) return null;
  return (
    <p class="note lesson-trips actions">
      {trips.length > 1 ? "Side trips:" : "Side trip:"}
      {trips.map((trip) => (
        <LessonLink key={trip.name} lesson={trip}>
          {trip.title}
        </LessonLink>
      ))}
    </p>
  );
}

/** To the next page, or to a question that is still open. */
function goOn(): void {
  const option = document.querySelector<HTMLElement>(".lesson .option");
  if (option) option.focus();
  else document.querySelector<HTMLElement>(".lesson-foot .primary")?.click();
}

function Page(at: Bookmark): JSX.Element {
  const { index, page, answer, isRevealed, view } = at;
  const { turnBack, reveal, practise } = useLab().part(LessonPlayer);
  const { question } = page;
  const showsPremise = !isRevealed || !!question?.keepsPicture;
  const isOver = !question || isRevealed;
  const heading = useRef<HTMLHeadingElement>(null);
  const isAsking = answer === undefined;
  useLayoutEffect(() => {
    if (isAsking || !showsPremise) startAt(heading.current);
  }, [page, isAsking, showsPremise]);
  useEffect(() => listenForKeys(goOn, turnBack), [turnBack]);
  const practice = isOver && page.practice;
  return (
    <article class="lesson" data-apart-from-run={!view.showsRun}>
      <Head {...at} />
      <div class="story" aria-live="polite">
        <h2 ref={heading} tabIndex={-1}>
          <Text text={page.title} />
        </h2>
        {showsPremise && <Paragraphs text={page.view.text} />}
        {question && isRevealed && (
          <>
            <Verdict {...question} chosen={showsPremise ? answer : undefined} />
            <Paragraphs text={view.text} />
          </>
        )}
      </div>
      {view.limit !== undefined && <LimitSlider />}
      <Diagram view={view} />
      {question && isAsking && <Question {...question} />}
      {question && !isAsking && !isRevealed && <Verdict {...question} chosen={answer} />}
      {practice && (
        <button type="button" class="practice" onClick={practise}>
          <strong>Try it yourself.</strong> <Text text={practice.text} />
        </button>
      )}
      {isOver && index + 1 === at.pages.length && <Trips {...at} />}
      <div class="lesson-foot">
        {(index > 0 || !isAsking) && (
          <Button label="Previous" icon={ArrowLeft} onClick={turnBack} />
        )}
        {!isAsking && !isOver && (
          <Button
            label="Show me"
            icon={ArrowRight}
            look="primary"
            class="icon-last"
            onClick={reveal}
          />
        )}
        {isOver && <Onward at={at} look="primary" />}
      </div>
    </article>
  );
}

function Paused({ lesson }: Bookmark): JSX.Element {
  const { resume, close } = useLab().part(LessonPlayer);
  return (
    <div class="lesson-paused callout actions spread">
      <p>{lesson.number ? labelOf(lesson) : "The side trip"} is waiting.</p>
      <Button label="Return to it" look="outline" onClick={resume} />
      <Button label="Close the lesson" icon={X} compact="always" onClick={close} />
    </div>
  );
}

/** The open lesson, at the top of the side panel. */
export function Guide(): JSX.Element | null {
  const { place, isPaused } = useLab().part(LessonPlayer);
  if (!place.value) return null;
  if (place.value.task) return <Task at={place.value} task={place.value.task} />;
  return isPaused.value ? <Paused {...place.value} /> : <Page {...place.value} />;
}
