import { ArrowDown, ArrowUp, Play, Redo2, Trash2, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { count } from "../../base/format.ts";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Field, Select } from "../../ui/fields.tsx";
import { TalkPlayer } from "./player.ts";
import { NO_TALK } from "./shelf.ts";
import { MOST, type Pin, titleOf } from "./talk.ts";
import { TASKS } from "./tasks.ts";

function move(player: TalkPlayer, from: number, to: number): void {
  const { pins } = player.talk.value;
  player.rearrange((shelf) =>
    shelf.edit({ pins: pins.toSpliced(from, 1).toSpliced(to, 0, pins[from]) }),
  );
  // The keyboard's focus goes with the pin, so that the next press moves it on.
  const way = to < from ? "up" : "down";
  const button = `.talk-pins [title="Move pin ${to + 1} ${way}"]`;
  requestAnimationFrame(() => document.querySelector<HTMLElement>(button)?.focus());
}

function Row({ pin, index }: { pin: Pin; index: number }): JSX.Element {
  const player = useLab().part(TalkPlayer);
  const { talk, place, role, dialog } = player;
  function visit(): void {
    dialog.value = undefined;
    void player.showPin(index);
  }
  const [{ pins }, name] = [talk.value, `pin ${index + 1}`];
  const remove = (): void =>
    player.rearrange((shelf) => shelf.edit({ pins: pins.toSpliced(index, 1) }));
  return (
    <li aria-current={index === place.value?.index}>
      <button type="button" onClick={visit}>
        <strong>{`${index + 1}. ${pin.title.trim() || pin.label}`}</strong>{" "}
        <span class="note">
          {[pin.task && `Task: ${TASKS[pin.task.kind].name}.`, pin.caption].join(" ")}
        </span>
      </button>
      {role.value === "making" && (
        <>
          <Button
            label={`Move ${name} up`}
            icon={ArrowUp}
            compact="always"
            disabled={index === 0}
            onClick={() => move(player, index, index - 1)}
          />
          <Button
            label={`Move ${name} down`}
            icon={ArrowDown}
            compact="always"
            disabled={index + 1 === pins.length}
            onClick={() => move(player, index, index + 1)}
          />
          <Button label={`Remove ${name}`} icon={Trash2} compact="always" onClick={remove} />
        </>
      )}
    </li>
  );
}

function Editing(): JSX.Element {
  const player = useLab().part(TalkPlayer);
  const { shelf, talk } = player;
  const { id = "" } = shelf.held.value;
  const kept = shelf.kept.value.map(({ id = "", talk }, index) => {
    return [id, `${index + 1}. ${titleOf(talk)} (${count(talk.pins.length, "pin")})`] as const;
  });
  const take = (wanted: string): void =>
    player.rearrange((shelf) =>
      shelf.hold(shelf.kept.value.find((other) => other.id === wanted) ?? NO_TALK),
    );
  return (
    <>
      {kept.length > 0 && (
        <Select
          label="Kept in this browser"
          value={talk.value.pins.length > 0 ? id : ""}
          options={[...kept, ["", "A new talk"]]}
          onChange={take}
        />
      )}
      <div class="talk-title">
        <Field
          label="Title"
          value={talk.value.title}
          maxLength={MOST.title}
          onType={({ value }) => shelf.edit({ title: value }, "title")}
        />
        <Button
          label="Undo in the talk"
          icon={Undo2}
          compact="always"
          disabled={!shelf.canUndo.value}
          onClick={() => player.rearrange((shelf) => shelf.travel("undo"))}
        />
        <Button
          label="Redo in the talk"
          icon={Redo2}
          compact="always"
          disabled={!shelf.canRedo.value}
          onClick={() => player.rearrange((shelf) => shelf.travel("redo"))}
        />
      </div>
    </>
  );
}

/** The dialog has the keys to itself, so here Ctrl+Z is the talk's. A text field keeps its own. */
function onKey(player: TalkPlayer, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  if (!(ctrlKey || metaKey) || key.toLowerCase() !== "z" || player.role.value !== "making") return;
  if (!(target instanceof HTMLInputElement))
    player.rearrange((shelf) => shelf.travel(shiftKey ? "redo" : "undo"));
}

export function PinList(): JSX.Element {
  const player = useLab().part(TalkPlayer);
  const { shelf, talk, role, dialog } = player;
  const [{ pins }, isMaking] = [talk.value, role.value === "making"];
  const fault = shelf.writeFault.value || shelf.readFault.value;
  const isEmpty = pins.length === 0;
  useEffect(() => {
    void player.shelf.read();
    const listener = (event: KeyboardEvent): void => onKey(player, event);
    addEventListener("keydown", listener);
    return (): void => removeEventListener("keydown", listener);
  }, [player]);
  function takeUp(): void {
    shelf.keep();
    player.begin("making");
    dialog.value = "pins";
  }
  return (
    <>
      {isMaking && <Editing />}
      {fault && <p class="fault">{fault}</p>}
      {isEmpty ? (
        <p>There is no pin yet. Close this, and press “Pin this” on whatever you want to show.</p>
      ) : (
        <ol class="talk-pins" aria-label="Pins">
          {pins.map((pin, index) => (
            <Row key={index} pin={pin} index={index} />
          ))}
        </ol>
      )}
      <div class="actions talk-actions">
        {isMaking ? (
          <Button
            label="Remove all"
            class="link"
            disabled={isEmpty}
            onClick={() => player.rearrange((shelf) => shelf.edit({ pins: [] }))}
          />
        ) : (
          <Button
            label={shelf.held.value.id ? "Edit the talk" : "Edit a copy"}
            class="link"
            onClick={takeUp}
          />
        )}
        <Button
          label="Share…"
          look="outline"
          disabled={isEmpty}
          onClick={() => (dialog.value = "share")}
        />
        <Button
          label="Slides…"
          look="outline"
          disabled={isEmpty}
          onClick={() => (dialog.value = "slides")}
        />
        <Button
          label="Present"
          icon={Play}
          look="primary"
          disabled={isEmpty}
          onClick={() => player.present()}
        />
      </div>
    </>
  );
}
