// Where the learner is in a lesson, and what that puts on the canvas.

import { batch, computed, signal } from "@preact/signals";
import { sameEdge } from "../../base/values.ts";
import { Remote } from "../../client/remote.ts";
import { lab } from "../../lab/page.ts";
import { TreePair } from "../../panels/TreePair.tsx";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { notify } from "../../ui/notice.ts";
import { BEAT } from "../compare/index.ts";
import { showProgram } from "../lp/index.ts";
import { withoutKeeping } from "../share/index.ts";
import { chosenWay, TAKE_OVER } from "../take-over/index.ts";
import { chooseLimit, FACETS, PACKING } from "../theory/index.ts";
import type { ListedLesson } from "./catalogue.ts";
import { isOnShow, leaveExample, openExample } from "./example.ts";
import type { Tool } from "./lesson.ts";
import { markFinished } from "./progress.ts";
import { sceneFor } from "./scene.ts";
import type { StagedPage, StagedPractice, StagedView, stageLesson } from "./stage.ts";

export type Bookmark = {
  lesson: ListedLesson;
  pages: readonly StagedPage[];
  index: number;
  page: StagedPage;
  /** The option that was chosen, once the page's question is answered. */
  answer: number | undefined;
  /** Whether the view is the question's reveal. */
  isRevealed: boolean;
  view: StagedView;
  mode: Mode;
  /** Set while the learner is at the page's task. */
  task?: StagedPractice | undefined;
};

export const place = signal<Bookmark | undefined>(undefined);

/** Whether the list of lessons is open. */
export const isListed = signal(false);

const remote = new Remote<{ stageLesson: typeof stageLesson }>();
let wanted: ListedLesson | undefined;

const UNANSWERED = { answer: undefined, isRevealed: false };

/** A lesson waits while the learner steps, edits or uses another tool. */
export const isPaused = computed((): boolean => {
  if (!place.value) return false;
  const { doc } = place.value.view;
  return (
    lab.tools.mode.value !== place.value.mode || !isOnShow(doc) || lab.doc.cursor.value !== doc.step
  );
});

function pick({ edge }: Target): void {
  const options = place.value?.page.question?.options ?? [];
  const index = options.findIndex((option) => edge && option.edge && sameEdge(option.edge, edge));
  if (index >= 0 && place.value?.answer === undefined) answer(index);
}

function modeOf(view: StagedView): Mode {
  const { trees } = view;
  return {
    hint: trees
      ? "Nodes are numbered in the order of their turns."
      : "Point at an edge, or tap it, to see its length.",
    Cover: trees && (() => <TreePair trees={trees} />),
    ownPicture: !view.showsRun,
    hidesCuts: true,
    hidesViews: true,
    scene: (run) => sceneFor(view, run),
    pick,
    Panel: () => null,
  };
}

function show(at: Pick<Bookmark, "lesson" | "pages" | "index" | "answer" | "isRevealed">): void {
  const page = at.pages[at.index];
  if (!page) return;
  const view = (at.isRevealed && page.question?.reveal) || page.view;
  const next = { ...at, page, view, mode: modeOf(view), task: undefined };
  const change = (): void => {
    openExample(view.doc);
    chooseLimit(view.limit === "full" ? undefined : view.limit);
    lab.tools.take(next.mode);
    place.value = next;
  };
  withoutKeeping(() => batch(change));
  const isAsking = page.question && at.answer === undefined;
  if (at.index === at.pages.length - 1 && !isAsking) markFinished(at.lesson.name);
}

/** Solves the lesson's examples, then shows its page of that index, or the nearest. */
export async function openLesson(lesson: ListedLesson, index = 0): Promise<void> {
  wanted = lesson;
  try {
    const current = place.value;
    const pages =
      current?.lesson === lesson ? current.pages : await remote.call("stageLesson", lesson);
    if (wanted !== lesson) return;
    show({ lesson, pages, index: Math.min(index, pages.length - 1), ...UNANSWERED });
  } catch (error) {
    notify(`The lesson “${lesson.title}” did not open: ${(error as Error).message}`, "error");
  }
}

export function turnTo(index: number): void {
  if (place.value) show({ ...place.value, index, ...UNANSWERED });
}

export function answer(option: number): void {
  const isRevealed = !!place.value?.page.question?.keepsPicture;
  if (place.value) show({ ...place.value, answer: option, isRevealed });
}

export function reveal(): void {
  if (place.value) show({ ...place.value, isRevealed: true });
}

/** From an answer back to its question, and from a question to the page before. */
export function turnBack(): void {
  if (place.value) turnTo(place.value.index - (place.value.answer === undefined ? 1 : 0));
}

export function resume(): void {
  if (place.value) show(place.value);
}

function takeOver(by: "choose" | "propose" | "branch"): void {
  chosenWay.value = by;
  lab.tools.take(TAKE_OVER);
}

export const TOOLS: Record<Tool, () => void> = {
  edit: () => lab.tools.take(EDIT),
  beat: () => lab.tools.take(BEAT),
  choose: () => takeOver("choose"),
  propose: () => takeOver("propose"),
  branch: () => takeOver("branch"),
  facets: () => lab.tools.take(FACETS),
  packing: () => lab.tools.take(PACKING),
  prices: () => showProgram("bound"),
};

/** Hands the page's task to its tool. The lesson waits. */
export function practise(): void {
  const [at, task] = [place.value, place.value?.page.practice];
  if (!at || !task) return;
  batch(() => {
    place.value = { ...at, task };
    openExample(task.doc);
    chooseLimit(undefined);
    TOOLS[task.tool]();
  });
}

/** Ends the lesson. Unless the learner has made something since, their own work comes back. */
export function close(): void {
  batch(() => {
    if (place.value && (place.value.task || !isPaused.value)) leaveExample();
    wanted = undefined;
    place.value = undefined;
  });
}
