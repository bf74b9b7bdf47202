import { useLab } from "../../lab/context.ts";
import { useNaming } from "../../ui/naming.ts";
import "./talk.css";
import { ArrowLeft, ArrowRight, Check, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../../base/format.ts";
import { tell } from "../../explain/story.ts";
import { Button } from "../../ui/Button.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { Beat } from "../compare/index.ts";
import { listenForKeys, Pages, startAt } from "../lessons/index.ts";
import { Making } from "./Making.tsx";
import type { Staged } from "./pinning.ts";
import { TalkPlayer } from "./player.ts";
import { type Pin, type Task, titleOf } from "./talk.ts";
import { isAtTask, PRACTICE, progressAt, statementOf } from "./tasks.ts";

function Close(): JSX.Element | null {
  const lab = useLab();
  const { role, close } = lab.part(TalkPlayer);
  const label = role.value === "presenting" ? "End the talk" : "Close the talk";
  return lab.host.address?.isEmbedded ? null : (
    <Button label={label} icon={X} compact="always" onClick={close} />
  );
}

function Head({ index }: { index: number }): JSX.Element {
  const lab = useLab();
  const player = lab.part(TalkPlayer);
  const { talk, dialog, turnOn } = player;
  const showPin = (wanted: number): void => void player.showPin(wanted);
  const { pins } = talk.value;
  const titles = pins.map(({ title, label }) => title || label);
  return (
    <div class="talk-head note">
      <Button
        label={titleOf(talk.value)}
        class="link talk-name"
        title="All pins"
        disabled={lab.host.address?.isEmbedded}
        onClick={() => (dialog.value = "pins")}
      />
      <span class="number">{`${index + 1} / ${pins.length}`}</span>
      <Button
        label="Previous pin"
        icon={ArrowLeft}
        compact="always"
        disabled={index === 0}
        onClick={() => showPin(index - 1)}
      />
      <Button
        label="Next pin"
        icon={ArrowRight}
        compact="always"
        look="primary"
        disabled={index + 1 === pins.length}
        onClick={turnOn}
      />
      <Close />
      <Pages label="Pins of the talk" noun="Pin" titles={titles} index={index} onTurn={showPin} />
    </div>
  );
}

/** Where the pin has none of its own, the step's. A pane, a race and a task have theirs below. */
function Words({ title, caption, lp, race, task }: Pin): JSX.Element | null {
  const named = useNaming();
  const lab = useLab();
  const { place } = lab.part(TalkPlayer);
  const isPlain = !lp && !race && !task && place.value?.shown;
  const shown = isPlain ? lab.run.frame.value : undefined;
  const ours = shown && tell(shown, lab.picture.cutInFront(shown));
  const [heading, own] = [title.trim() || named(ours?.title ?? ""), caption.trim()];
  const paragraphs = own ? own.split(/\s*\n\s*/) : [];
  return (
    <div class="story talk-words" aria-live="polite">
      {heading && <h2 dir="auto">{heading}</h2>}
      {paragraphs.map((paragraph, index) => (
        <p key={index} class="story-text" dir="auto">
          {paragraph}
        </p>
      ))}
      {!own && ours && <Paragraph class="story-text">{ours.text}</Paragraph>}
    </div>
  );
}

function TaskCard({
  task,
  start,
  index,
}: {
  task: Task;
  start: Staged;
  index: number;
}): JSX.Element {
  const lab = useLab();
  const player = lab.part(TalkPlayer);
  const { isOnScript, dialog } = player;
  async function startAgain(): Promise<void> {
    if ((await player.showPin(index)) && task.kind === "lighter")
      await lab.part(Beat).replayFlips([]);
  }
  const { isDone, remark } = progressAt(lab, task, start);
  const card = useRef<HTMLElement>(null);
  // A move is made further down the panel, from where its verdict is out of sight.
  const news = isDone || (task.kind !== "lighter" && remark);
  useEffect(() => void (news && startAt(card.current)), [news]);
  return (
    <section
      ref={card}
      tabIndex={-1}
      class="talk-task callout"
      aria-label="Your task"
      data-done={isDone}
      data-shows-tree={task.kind === "branch" && !isOnScript.value}
    >
      <p aria-live="polite">
        {isDone && <Check class="tick" aria-hidden="true" />}
        <strong>{isDone ? "Done." : "Your task."}</strong> {statementOf(task)}
        {!isDone && remark && <em> {remark}</em>}
      </p>
      <div class="actions">
        <Button
          label="Hand in"
          look={isDone ? "primary" : "outline"}
          disabled={!isAtTask(lab, start)}
          onClick={() => (dialog.value = "hand-in")}
        />
        <Button label="Start the task again" class="link" onClick={startAgain} />
      </div>
      <p class="note">{PRACTICE}</p>
    </section>
  );
}

/** A hand-in carries its own task, so it is looked for among the talks that are kept here. */
function Origin({ work, task }: Pin): JSX.Element {
  const { shelf } = useLab().part(TalkPlayer);
  const isSame = (other: Pin): boolean =>
    other.work === work && other.task?.kind === task?.kind && other.task?.limit === task?.limit;
  const own = shelf.kept.value.find((kept) => kept.talk.pins.some(isSame))?.talk;
  return own ? (
    <p>{`It is the task of pin ${own.pins.findIndex(isSame) + 1} in your talk “${titleOf(own)}”.`}</p>
  ) : (
    <p class="fault">
      No talk kept in this browser has this task, so check that it is the one that was set.
    </p>
  );
}

function Checking({ shown, task }: { shown: Pin; task: Task }): JSX.Element {
  const named = useNaming();
  const { verdict, talk } = useLab().part(TalkPlayer);
  const found = verdict.value;
  const made = found && count(found.made, task.kind === "lighter" ? "flip" : "move");
  return (
    <>
      <div class="talk-head note">
        <p class="talk-name">{`A hand-in · ${titleOf(talk.value)}`}</p>
        <Close />
      </div>
      <section
        class="talk-task callout"
        aria-label="Hand-in"
        data-done={!!found?.isDone}
        data-shows-tree={task.kind === "branch"}
      >
        <p aria-live="polite">
          {found?.isDone && <Check class="tick" aria-hidden="true" />}
          <strong>{found ? `The task is ${found.isDone ? "" : "not "}met.` : "Replaying…"}</strong>{" "}
          {`“${statementOf(task)}”`} {made && `The student made ${made}.`}
          {!found?.isDone && found?.remark && <em> {named(found.remark)}</em>}
        </p>
        <Origin {...shown} />
        <p class="note">{PRACTICE}</p>
      </section>
    </>
  );
}

function Presenting({ shown, index }: { shown: Pin; index: number }): JSX.Element {
  const { place, isOnScript, pin, turnOn, turnBack } = useLab().part(TalkPlayer);
  const start = place.value?.shown?.doc;
  // In a task the arrow keys step through the run once the student has begun. A clicker still turns.
  useEffect(
    () => listenForKeys(turnOn, turnBack, () => isOnScript.value || !pin.value?.task),
    [turnOn, turnBack, isOnScript, pin],
  );
  return (
    <>
      <Head index={index} />
      {(isOnScript.value || shown.task) && <Words {...shown} />}
      {shown.task && start && <TaskCard task={shown.task} start={start} index={index} />}
      {!isOnScript.value && !shown.task && (
        <div class="lesson-paused callout actions spread">
          <p>Off the script.</p>
          <Button label={`Return to pin ${index + 1}`} look="outline" onClick={turnBack} />
        </div>
      )}
    </>
  );
}

/** The talk, at the top of the side panel. */
export function Guide(): JSX.Element {
  const { pin, place, role, isOnScript } = useLab().part(TalkPlayer);
  const [shown, { index = 0, fault } = {}] = [pin.value, place.value];
  const top = useRef<HTMLElement>(null);
  useLayoutEffect(() => startAt(top.current), [index]);
  const isPlaying = role.value !== "making" && role.value !== "checking";
  return (
    <section
      ref={top}
      class="talk stack"
      aria-label="Talk"
      aria-busy={!!place.value && !place.value.shown && !fault}
      data-tells={isPlaying && isOnScript.value && !shown?.race && !shown?.task}
      tabIndex={-1}
    >
      {role.value === "making" && <Making />}
      {role.value === "checking" && shown?.task && <Checking shown={shown} task={shown.task} />}
      {isPlaying && shown && <Presenting shown={shown} index={index} />}
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
