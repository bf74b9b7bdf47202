// The bar for pinning, and under it the words and the task of the pin on show.

import { Pin as PinIcon, X } from "lucide-preact";
import type { JSX } from "preact";
import { count, weight } from "../../base/format.ts";
import { fractionalEdges } from "../../base/values.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Button } from "../../ui/Button.tsx";
import { Field, Select } from "../../ui/fields.tsx";
import { useNaming } from "../../ui/naming.ts";
import { Beat } from "../compare/index.ts";
import { RaceTool } from "../race/index.ts";
import { FEWEST_NODES, outlookOf } from "./outlook.ts";
import { hasArrived } from "./pinning.ts";
import { TalkPlayer } from "./player.ts";
import { MOST, type Pin, type Task } from "./talk.ts";
import { PRACTICE, TASKS } from "./tasks.ts";

type Props = { shown: Pin; index: number };

const LIMITS: Partial<Record<Task["kind"], string>> = {
  branch: "Most nodes",
  lighter: "Weight to beat",
};

/** With a limit to begin with. */
function newTask(lab: Lab, kind: Task["kind"]): Task {
  const [from, to] = lab.part(Beat).flipRange.value ?? [1, 1];
  if (kind === "lighter") return { kind, limit: Number(weight(from / 2 + to / 2)) };
  const nodes = Math.max(lab.run.solution.value?.stats.nodes ?? 0, FEWEST_NODES);
  return kind === "branch" ? { kind, limit: nodes } : { kind };
}

function TaskFields({ shown: { task }, index }: Props): JSX.Element {
  const named = useNaming();
  const lab = useLab();
  const [player, { flipRange }] = [lab.part(TalkPlayer), lab.part(Beat)];
  const step = lab.run.frame.value?.step;
  const isRound = step?.type === "round";
  const branch = isRound && fractionalEdges(step).length > 0;
  const isOffered = { violated: isRound, cut: isRound, branch, lighter: !!flipRange.value };
  const kinds = (Object.keys(TASKS) as Task["kind"][]).filter(
    (kind) => isOffered[kind] || kind === task?.kind,
  );
  const limitName = task && LIMITS[task.kind];
  const outlook = task && outlookOf(lab, task);
  const setLimit = ({ validity, valueAsNumber }: HTMLInputElement): void => {
    if (task && validity.valid && valueAsNumber > 0)
      player.changePin(index, { task: { ...task, limit: valueAsNumber } }, "limit");
  };
  return (
    <>
      <div class="talk-task-fields">
        <Select<Task["kind"] | "">
          label="Task"
          value={task?.kind ?? ""}
          options={[
            ["", branch ? "None" : "None (a round with fractions offers more)"],
            ...kinds.map((kind) => [kind, TASKS[kind].name] as const),
          ]}
          onChange={(kind) =>
            player.changePin(index, { task: kind ? newTask(lab, kind) : undefined })
          }
        />
        {task && limitName && (
          <Field
            key={task.kind}
            label={limitName}
            type="number"
            min={0}
            step={task.kind === "branch" ? 1 : "any"}
            required
            defaultValue={task.limit}
            onType={setLimit}
          />
        )}
      </div>
      {outlook && (
        <p class={outlook.isWarning ? "note fault" : "note"} aria-live="polite">
          {named(outlook.isWarning ? outlook.text : `${outlook.text} ${PRACTICE}`)}
        </p>
      )}
    </>
  );
}

function Fields({ shown, index }: Props): JSX.Element {
  const player = useLab().part(TalkPlayer);
  const left = MOST.caption - shown.caption.length;
  return (
    <>
      <Field
        label={`Heading of pin ${index + 1}`}
        value={shown.title}
        maxLength={MOST.title}
        placeholder="Empty keeps the one below"
        onType={({ value }) => player.changePin(index, { title: value }, "title")}
      />
      <label class="field">
        {left < MOST.caption / 4
          ? `Caption, with room for ${count(left, "more character")}`
          : "Caption"}
        <textarea
          rows={3}
          value={shown.caption}
          maxLength={MOST.caption}
          placeholder="Empty keeps the words below"
          onInput={(event) =>
            player.changePin(index, { caption: event.currentTarget.value }, "caption")
          }
        />
      </label>
      <TaskFields shown={shown} index={index} />
    </>
  );
}

export function Making(): JSX.Element {
  const lab = useLab();
  const player = lab.part(TalkPlayer);
  const { pin, place, talk, dialog, isOnScript } = player;
  const [shown, index, { pins }] = [pin.value, place.value?.index ?? 0, talk.value];
  const mode = lab.tools.mode.value;
  const canPin =
    !!lab.run.frame.value && hasArrived(lab) && !(mode instanceof RaceTool && !mode.race.value);
  return (
    <div class="talk-making stack">
      <div class="talk-head note">
        <Button
          label="Pin this"
          icon={PinIcon}
          look="primary"
          disabled={!canPin}
          onClick={() => player.pinThis()}
        />
        <Button
          label={pins.length > 0 ? `${count(pins.length, "pin")}…` : "Your talks…"}
          onClick={() => (dialog.value = "pins")}
        />
        <span class="talk-name" />
        <Button label="Put the talk away" icon={X} compact="always" onClick={player.close} />
      </div>
      {pins.length === 0 && (
        <p class="note">
          Set up the page as your class should see it, and pin it. Then go on to the next.
        </p>
      )}
      {shown && isOnScript.value && place.value?.shown && (
        <Fields key={index} shown={shown} index={index} />
      )}
      {shown && (
        <div class="ways">
          <Button
            label={`Replace pin ${index + 1} with this`}
            class="link"
            disabled={!canPin}
            onClick={() => player.pinThis({ replacing: true })}
          />
          <Button
            label={`Present from pin ${index + 1}`}
            class="link"
            onClick={() => player.present(index)}
          />
        </div>
      )}
    </div>
  );
}
