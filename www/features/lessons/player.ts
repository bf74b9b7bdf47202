// Where the learner is in a lesson, and what that puts on the canvas.

import { batch, computed, signal } from "@preact/signals";
import { sameEdge } from "../../base/values.ts";
import { Remote } from "../../client/remote.ts";
import { cursor, type Doc, open, type Problem, problem, undo } from "../../state/document.ts";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode, mode, switchMode } from "../../state/mode.ts";
import { notify } from "../../state/notice.ts";
import { withoutKeeping } from "../share/index.ts";
import { chooseLimit } from "../theory/index.ts";
import type { Entry } from "./catalogue.ts";
import { sceneFor, showsRun } from "./scene.ts";
import type { StagedPage, StagedView, stageLesson } from "./stage.ts";

export type Place = {
  lesson: Entry;
  pages: readonly StagedPage[];
  index: number;
  page: StagedPage;
  /** The option that was chosen, once the page's question is answered. */
  answer: number | undefined;
  view: StagedView;
  mode: Mode;
};

export const place = signal<Place | undefined>(undefined);

const remote = new Remote<{ stageLesson: typeof stageLesson }>();
let wanted: Entry | undefined;
/** The example that a lesson opened last. While it is untouched, the next takes its undo step. */
let opened: Problem | undefined;

function isOnShow(example: Problem | undefined): boolean {
  const parts = ["points", "settings", "moves"] as const;
  return parts.every((part) => problem.value[part] === example?.[part]);
}

/** A lesson waits while the learner steps, edits or uses another tool. */
export const isPaused = computed((): boolean => {
  if (!place.value) return false;
  const { doc } = place.value.view;
  return mode.value !== place.value.mode || !isOnShow(doc) || cursor.value !== doc.step;
});

function pick({ edge }: Target): void {
  const options = place.value?.page.question?.options ?? [];
  const index = options.findIndex((option) => edge && option.edge && sameEdge(option.edge, edge));
  if (index >= 0 && place.value?.answer === undefined) answer(index);
}

function modeOf(view: StagedView): Mode {
  return {
    hint: "Point at an edge, or tap it, to see its length.",
    ownPicture: !showsRun(view),
    hidesCuts: true,
    hidesViews: true,
    scene: (run) => sceneFor(view, run),
    pick,
    Panel: () => null,
  };
}

function openExample(doc: Doc): void {
  if (isOnShow(doc)) cursor.value = doc.step;
  else open(doc, { amend: isOnShow(opened) });
  opened = doc;
}

function show(at: Pick<Place, "lesson" | "pages" | "index" | "answer">): void {
  const page = at.pages[at.index];
  if (!page) return;
  const view = (at.answer !== undefined && page.question?.reveal) || page.view;
  const next = { ...at, page, view, mode: modeOf(view) };
  const change = (): void => {
    openExample(view.doc);
    chooseLimit(view.limit === "full" ? undefined : view.limit);
    switchMode(next.mode);
    place.value = next;
  };
  withoutKeeping(() => batch(change));
}

/** Solves the lesson's examples, then shows its page of that index, or the nearest. */
export async function openLesson(lesson: Entry, index = 0): Promise<void> {
  wanted = lesson;
  try {
    const current = place.value;
    const pages =
      current?.lesson === lesson ? current.pages : await remote.call("stageLesson", lesson);
    if (wanted !== lesson) return;
    show({ lesson, pages, index: Math.min(index, pages.length - 1), answer: undefined });
  } catch (error) {
    notify(`The lesson “${lesson.title}” did not open: ${(error as Error).message}`, "error");
  }
}

export function turnTo(index: number): void {
  if (place.value) show({ ...place.value, index, answer: undefined });
}

export function answer(option: number): void {
  if (place.value) show({ ...place.value, answer: option });
}

/** From an answer back to its question, and from a question to the page before. */
export function turnBack(): void {
  if (place.value) turnTo(place.value.index - (place.value.answer === undefined ? 1 : 0));
}

export function resume(): void {
  if (place.value) show(place.value);
}

function end(): void {
  wanted = undefined;
  place.value = undefined;
}

/** Ends the lesson, and leaves one of its examples to another tool. */
export function practise(doc: Doc, tool: Mode): void {
  batch(() => {
    end();
    openExample(doc);
    switchMode(tool);
  });
}

/** Ends the lesson. Unless the learner has moved on already, their own work comes back. */
export function close(): void {
  batch(() => {
    if (place.value && !isPaused.value) {
      switchMode(EDIT);
      undo();
    }
    end();
  });
}
