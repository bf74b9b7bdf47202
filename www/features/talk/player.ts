// Where one is in the talk in hand, and what one is doing with it.

import { batch, computed, signal } from "@preact/signals";
import { integer } from "../../base/format.ts";
import { asSentence } from "../../explain/hints.ts";
import { lab } from "../../lab/page.ts";
import type { Doc } from "../../state/document.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { notify } from "../../ui/notice.ts";
import { Examples, LessonPlayer, takeTool } from "../lessons/index.ts";
import { RaceTool } from "../race/index.ts";
import { pinOnShow, stagePin } from "./pinning.ts";
import { edit, held, hold, NO_TALK, readShelf, shelf, talk } from "./shelf.ts";
import { MOST, type Pin } from "./talk.ts";
import { TASKS } from "./tasks.ts";

/** Presenting is one's own talk on a projector. Reading is any other turning of its pins. */
export const role = signal<"making" | "presenting" | "reading" | "checking" | undefined>(undefined);
export const dialog = signal<"pins" | "share" | "slides" | "hand-in" | undefined>(undefined);

/** `shown` is what the pin put on screen, once it has arrived. */
type Place = { index: number; shown?: { doc: Doc; mode: Mode }; fault?: string };

export const place = signal<Place | undefined>(undefined);
export const pin = computed(
  (): Pin | undefined => place.value && talk.value.pins[place.value.index],
);

export const isOnScript = computed((): boolean => {
  const shown = place.value?.shown;
  if (!shown) return !!pin.value;
  const isSame = lab.part(Examples).isOnShow(shown.doc) && lab.doc.cursor.value === shown.doc.step;
  return !!pin.value && isSame && lab.tools.mode.value === shown.mode;
});

/** Resolves once the pin is on screen, and says whether it is. */
export async function showPin(index: number, setsTask = role.value !== "making"): Promise<boolean> {
  const wanted = talk.value.pins[index];
  if (!wanted) return false;
  const [onTheWay, task] = [{ index }, setsTask ? wanted.task : undefined];
  const isWanted = (): boolean => place.value === onTheWay;
  place.value = onTheWay;
  try {
    const doc = await stagePin(wanted, !!task, isWanted);
    if (!isWanted()) return false;
    if (task) takeTool(lab, TASKS[task.kind].tool);
    place.value = { index, shown: { doc, mode: lab.tools.mode.value } };
    return true;
  } catch (error) {
    const fault = `Pin ${index + 1} cannot be shown. ${asSentence((error as Error).message)}`;
    if (isWanted()) place.value = { index, fault };
    return false;
  }
}

export function turnOn(): void {
  void showPin((place.value?.index ?? -1) + 1);
}

/** From off the script back to the pin, and from a pin to the one before. */
export function turnBack(): void {
  void showPin((place.value?.index ?? 0) - Number(isOnScript.value));
}

export function begin(next: NonNullable<typeof role.value>): void {
  lab.part(LessonPlayer).close();
  batch(() => {
    role.value = next;
    dialog.value = undefined;
    lab.part(LessonPlayer).isListed.value = false;
    if (next === "presenting") lab.preferences.presenting.value = true;
  });
}

export function present(index = 0): void {
  begin("presenting");
  void showPin(index);
}

/** Takes up the talk in hand, or else the one that was changed last. */
export async function makeTalk(): Promise<void> {
  await readShelf();
  if (!held.value.id && shelf.value.length > 0) hold(shelf.value[0]);
  else if (!held.value.id) hold(NO_TALK);
  place.value = undefined;
  begin("making");
  if (talk.value.pins.length > 0) dialog.value = "pins";
}

/** A presentation ends in the making. A reader's own work comes back, unless they made more. */
export function closeTalk(): void {
  const [was, index] = [role.value, place.value?.index ?? 0];
  if (was === "presenting") {
    lab.preferences.presenting.value = false;
    role.value = "making";
    if (isOnScript.value) void showPin(index);
    return;
  }
  batch(() => {
    if (was !== "making") lab.part(Examples).leave();
    role.value = undefined;
    place.value = undefined;
  });
}

export function changePin(index: number, changes: Partial<Pin>, field?: string): void {
  const { pins } = talk.value;
  edit({ pins: pins.with(index, { ...pins[index], ...changes }) }, field && `${field} ${index}`);
}

/** Pins what is on screen after the pin last shown. `replacing`, it keeps that one's words and task. */
export async function pinThis({ replacing = false } = {}): Promise<void> {
  if (lab.doc.pointCount.value > MOST.points)
    return notify(`A pin may hold ${integer(MOST.points)} points.`, "error");
  const isOtherTool = lab.tools.mode.value.ownPicture && !lab.part(RaceTool).race.value;
  if (isOtherTool) notify("A pin holds the run's step, and not this tool's own picture.");
  if (isOtherTool || lab.tools.mode.value.hidesCuts) lab.tools.take(EDIT);
  const [shown, old] = [{ doc: lab.doc.current(), mode: lab.tools.mode.value }, pin.value];
  const made = await pinOnShow().catch(({ message }: Error) =>
    notify(`Nothing was pinned. ${asSentence(message)}`, "error"),
  );
  if (!made) return;
  const { pins } = talk.value;
  const index = (place.value?.index ?? pins.length - 1) + (replacing ? 0 : 1);
  const words = replacing && old && { title: old.title, caption: old.caption, task: old.task };
  batch(() => {
    const next = pins.toSpliced(index, Number(replacing), { ...made, ...words });
    if (edit({ pins: next })) place.value = { index, shown };
  });
}
