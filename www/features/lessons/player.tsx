// Where the learner is in a lesson, and what that puts on the canvas.

import { batch, computed, signal } from "@preact/signals";
import { withLayers } from "../../base/scene.ts";
import { sameEdge } from "../../base/values.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { TreePair } from "../../panels/TreePair.tsx";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { notify } from "../../ui/notice.ts";
import { Beat } from "../compare/index.ts";
import { Crossings } from "../crossings/index.ts";
import { showProgram } from "../lp/index.ts";
import { WriteYourOwn } from "../own-code/index.ts";
import { Keeper } from "../share/index.ts";
import { Advisor, TakeOver } from "../take-over/index.ts";
import { FacetTest, PackingState, VertexPacking } from "../theory/index.ts";
import type { ListedLesson } from "./catalogue.ts";
import { Examples } from "./example.ts";
import type { Tool } from "./lesson.ts";
import { Progress } from "./progress.ts";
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

type Page = Pick<Bookmark, "lesson" | "pages" | "index" | "answer" | "isRevealed">;

const UNANSWERED = { answer: undefined, isRevealed: false };

/** Takes up the tool that a task is done with. */
export function takeTool(lab: Lab, tool: Tool): void {
  if (tool === "prices") showProgram(lab, "bound");
  else if (tool === "edit") lab.tools.take(EDIT);
  else if (tool === "beat") lab.tools.take(lab.part(Beat));
  else if (tool === "write") lab.tools.take(lab.part(WriteYourOwn));
  else if (tool === "facets") lab.tools.take(lab.part(FacetTest));
  else if (tool === "packing") lab.tools.take(lab.part(VertexPacking));
  else {
    lab.part(Advisor).chosenWay.value = tool;
    lab.tools.take(lab.part(TakeOver));
  }
}

export class LessonPlayer extends Part {
  readonly #remote = this.worker<{ stageLesson: typeof stageLesson }>();
  readonly #examples = this.lab.part(Examples);
  #wanted: ListedLesson | undefined;
  readonly place = signal<Bookmark | undefined>(undefined);
  /** Whether the list of lessons is open. */
  readonly isListed = signal(false);

  /** A lesson waits while the learner steps, edits or uses another tool. */
  readonly isPaused = computed((): boolean => {
    const [at, { tools, doc }] = [this.place.value, this.lab];
    if (!at) return false;
    const isAtPage = this.#examples.isOnShow(at.view.doc) && doc.cursor.value === at.view.doc.step;
    return tools.mode.value !== at.mode || !isAtPage;
  });

  /** Solves the lesson's examples, then shows its page of that index, or the nearest. */
  async open(lesson: ListedLesson, index = 0): Promise<void> {
    this.#wanted = lesson;
    try {
      const at = this.place.value;
      const pages =
        at?.lesson === lesson ? at.pages : await this.#remote.call("stageLesson", lesson);
      if (this.#wanted !== lesson) return;
      this.#show({ lesson, pages, index: Math.min(index, pages.length - 1), ...UNANSWERED });
    } catch (error) {
      notify(`The lesson “${lesson.title}” did not open: ${(error as Error).message}`, "error");
    }
  }

  readonly turnTo = (index: number): void => this.#change({ index, ...UNANSWERED });
  readonly reveal = (): void => this.#change({ isRevealed: true });
  readonly resume = (): void => this.#change({});

  answer(answer: number): void {
    this.#change({ answer, isRevealed: !!this.place.value?.page.question?.keepsPicture });
  }

  /** From an answer back to its question, and from a question to the page before. */
  readonly turnBack = (): void => {
    const at = this.place.value;
    if (at) this.turnTo(at.index - (at.answer === undefined ? 1 : 0));
  };

  /** Hands the page's task to its tool. The lesson waits. */
  readonly practise = (): void => {
    const [at, task] = [this.place.value, this.place.value?.page.practice];
    if (!at || !task) return;
    batch(() => {
      this.place.value = { ...at, task };
      this.#examples.open(task.doc);
      this.lab.part(PackingState).chooseLimit(undefined);
      takeTool(this.lab, task.tool);
    });
  };

  /** Ends the lesson. Unless the learner has made something since, their own work comes back. */
  readonly close = (): void => {
    const at = this.place.value;
    batch(() => {
      if (at && (at.task || !this.isPaused.value)) this.#examples.leave();
      this.#wanted = undefined;
      this.place.value = undefined;
    });
  };

  #change(changes: Partial<Page>): void {
    if (this.place.value) this.#show({ ...this.place.value, ...changes });
  }

  #show(at: Page): void {
    const page = at.pages[at.index];
    if (!page) return;
    const view = (at.isRevealed && page.question?.reveal) || page.view;
    const next = { ...at, page, view, mode: this.#modeOf(view), task: undefined };
    const change = (): void => {
      this.#examples.open(view.doc);
      this.lab.part(PackingState).chooseLimit(view.limit === "full" ? undefined : view.limit);
      this.lab.tools.take(next.mode);
      this.place.value = next;
    };
    this.lab.part(Keeper).withoutKeeping(() => batch(change));
    const isAsking = page.question && at.answer === undefined;
    if (at.index === at.pages.length - 1 && !isAsking)
      this.lab.part(Progress).markFinished(at.lesson.name);
  }

  #modeOf(view: StagedView): Mode {
    const { trees } = view;
    return {
      hint: trees
        ? "Nodes are numbered in the order of their turns."
        : "Point at an edge, or tap it, to see its length.",
      Cover: trees && (() => <TreePair trees={trees} />),
      ownPicture: !view.showsRun,
      graph: view.diagram === "crossings" ? view.graph : undefined,
      hidesCuts: true,
      hidesViews: true,
      scene: (run) =>
        withLayers(sceneFor(this.lab, view, run), [this.lab.part(Crossings).pickedLayer()]),
      pick: (target) => this.#pick(target),
      Panel: () => null,
    };
  }

  #pick({ edge }: Target): void {
    const at = this.place.value;
    const options = at?.page.question?.options ?? [];
    const index = options.findIndex((option) => edge && option.edge && sameEdge(option.edge, edge));
    if (edge && at?.mode.graph) this.lab.part(Crossings).toggle(edge);
    if (index >= 0 && at?.answer === undefined) this.answer(index);
  }
}
