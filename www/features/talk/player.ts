import { batch, computed, signal } from "@preact/signals";
import { integer } from "../../base/format.ts";
import { asSentence } from "../../explain/hints.ts";
import { Part } from "../../lab/part.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { notify } from "../../ui/notice.ts";
import { Crossings } from "../crossings/index.ts";
import { Examples, LessonPlayer, type TaskProgress, takeTool } from "../lessons/index.ts";
import { RaceTool } from "../race/index.ts";
import { Pinning, type Staged } from "./pinning.ts";
import { NO_TALK, Shelf } from "./shelf.ts";
import { MOST, type Pin } from "./talk.ts";
import { TASKS } from "./tasks.ts";

/** Presenting is one's own talk on a projector. Reading is any other turning of its pins. */
type Role = "making" | "presenting" | "reading" | "checking";

/** `shown` is what the pin put on screen, once it has arrived. */
type Place = { index: number; shown?: { doc: Staged; mode: Mode }; fault?: string };

/** Where one is in the talk in hand, and what one is doing with it. */
export class TalkPlayer extends Part {
  readonly shelf = this.lab.part(Shelf);
  readonly talk = this.shelf.talk;
  readonly role = signal<Role | undefined>(undefined);
  readonly dialog = signal<"pins" | "share" | "slides" | "hand-in" | undefined>(undefined);
  readonly place = signal<Place | undefined>(undefined);
  /** What came of a hand-in's replay. It stands, whatever is done on the page afterwards. */
  readonly verdict = signal<(TaskProgress & { made: number }) | undefined>(undefined);

  readonly pin = computed(
    (): Pin | undefined => this.place.value && this.talk.value.pins[this.place.value.index],
  );

  readonly isOnScript = computed((): boolean => {
    const [shown, { doc, tools }] = [this.place.value?.shown, this.lab];
    if (!shown || !this.pin.value) return !!this.pin.value;
    const isAtStop = JSON.stringify(doc.cursor.value) === JSON.stringify(shown.doc.step);
    return (
      isAtStop && this.lab.part(Examples).isOnShow(shown.doc) && tools.mode.value === shown.mode
    );
  });

  /** Resolves once the pin is on screen, and says whether it is. */
  async showPin(index: number, setsTask = this.role.value !== "making"): Promise<boolean> {
    const { lab, place } = this;
    const wanted = this.talk.value.pins[index];
    if (!wanted) return false;
    const [onTheWay, task] = [{ index }, setsTask ? wanted.task : undefined];
    const isWanted = (): boolean => place.value === onTheWay;
    place.value = onTheWay;
    try {
      const doc = await lab.part(Pinning).stage(wanted, !!task, isWanted);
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

  readonly turnOn = (): void => void this.showPin((this.place.value?.index ?? -1) + 1);

  /** From off the script back to the pin, and from a pin to the one before. */
  readonly turnBack = (): void =>
    void this.showPin((this.place.value?.index ?? 0) - Number(this.isOnScript.value));

  begin(role: Role): void {
    const lessons = this.lab.part(LessonPlayer);
    lessons.close();
    batch(() => {
      this.role.value = role;
      this.dialog.value = undefined;
      lessons.isListed.value = false;
      if (role === "presenting") this.lab.preferences.presenting.value = true;
    });
  }

  present(index = 0): void {
    this.begin("presenting");
    void this.showPin(index);
  }

  /** Takes up the talk in hand, or else the one that was changed last. */
  async make(): Promise<void> {
    await this.shelf.read();
    if (!this.shelf.held.value.id) this.shelf.hold(this.shelf.kept.value[0] ?? NO_TALK);
    this.place.value = undefined;
    this.begin("making");
    if (this.talk.value.pins.length > 0) this.dialog.value = "pins";
  }

  /** A presentation ends in the making. A reader's own work comes back, unless they made more. */
  readonly close = (): void => {
    const { lab, role, place } = this;
    if (role.value === "presenting") {
      lab.preferences.presenting.value = false;
      role.value = "making";
      if (this.isOnScript.value) void this.showPin(place.value?.index ?? 0);
      return;
    }
    batch(() => {
      if (role.value !== "making") {
        lab.part(Examples).leave();
        lab.part(Crossings).isOpen.value = false;
      }
      role.value = undefined;
      place.value = undefined;
    });
  };

  changePin(index: number, changes: Partial<Pin>, field?: string): void {
    const pins = this.talk.value.pins.with(index, { ...this.talk.value.pins[index], ...changes });
    this.shelf.edit({ pins }, field && `${field} ${index}`);
  }

  /** After this, no pin is the one on show, and the next goes at the end. */
  rearrange(change: (shelf: Shelf) => void): void {
    this.role.value = "making";
    this.place.value = undefined;
    change(this.shelf);
  }

  /** Pins what is on screen after the pin last shown. `replacing`, it keeps that one's words and task. */
  async pinThis({ replacing = false } = {}): Promise<void> {
    const { lab, place } = this;
    const { doc, tools } = lab;
    if (doc.pointCount.value > MOST.points)
      return notify(`A pin may hold ${integer(MOST.points)} points.`, "error");
    const isOtherTool = tools.mode.value.ownPicture && !lab.part(RaceTool).race.value;
    if (isOtherTool) notify("A pin holds the run's step, and not this tool's own picture.");
    if (isOtherTool || tools.mode.value.hidesCuts) tools.take(EDIT);
    const [shown, old] = [{ doc: doc.current(), mode: tools.mode.value }, this.pin.value];
    const pinning = lab.part(Pinning).pinOnShow();
    const made = await pinning.catch(({ message }: Error) =>
      notify(`Nothing was pinned. ${asSentence(message)}`, "error"),
    );
    if (!made) return;
    const { pins } = this.talk.value;
    const index = (place.value?.index ?? pins.length - 1) + (replacing ? 0 : 1);
    const words = replacing && old && { title: old.title, caption: old.caption, task: old.task };
    batch(() => {
      const next = pins.toSpliced(index, Number(replacing), { ...made, ...words });
      if (this.shelf.edit({ pins: next })) place.value = { index, shown };
    });
  }
}
