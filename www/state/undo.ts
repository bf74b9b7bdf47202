import { batch, computed, type Signal, signal, untracked } from "@preact/signals";
import type { OpenDocument, Problem } from "./document.ts";
import type { Lifetime } from "./lifetime.ts";
import type { Tools } from "./tools.ts";

/** A slider's numbers that come this close together are one step. */
const SLIDE_MS = 500;

type Cells = readonly Signal<unknown>[];
/** What the cells held, and the problem on which they were changed. */
type ToolStep = { values: unknown[]; on: Problem };
type Stacks = { past: Signal<readonly ToolStep[]>; future: Signal<readonly ToolStep[]> };

/** Undo and Redo as a person means them: first their work in the tool in hand, then the document. */
export class Undo {
  readonly #doc: OpenDocument;
  readonly #tools: Tools;
  /** By the first cell of each piece of work, so that a history lasts as long as its work does. */
  readonly #histories = new WeakMap<Signal<unknown>, Stacks>();
  #isTravelling = false;
  readonly #work = computed((): (Stacks & { cells: Cells }) | undefined => {
    const cells = this.#tools.mode.value.work?.();
    if (!cells) return undefined;
    const stacks = this.#histories.get(cells[0]) ?? { past: signal([]), future: signal([]) };
    this.#histories.set(cells[0], stacks);
    return { ...stacks, cells };
  });
  readonly canUndo = computed((): boolean => this.#isNext("past") || this.#doc.canUndo.value);
  readonly canRedo = computed((): boolean => this.#isNext("future") || this.#doc.canRedo.value);

  constructor(doc: OpenDocument, tools: Tools, life: Lifetime) {
    this.#doc = doc;
    this.#tools = tools;
    this.#recordToolWork(life);
  }

  undo(): void {
    if (this.#isNext("past")) this.#travel("past", "future");
    else this.#doc.undo();
  }

  redo(): void {
    if (this.#isNext("future")) this.#travel("future", "past");
    else this.#doc.redo();
  }

  /** Whether the document is as it was at the stack's newest entry, so that no edit lies between. */
  #isNext(stack: keyof Stacks): boolean {
    const on = this.#work.value?.[stack].value.at(-1)?.on;
    const parts = ["points", "settings", "moves"] as const;
    return !!on && parts.every((part) => on[part] === this.#doc.problem.value[part]);
  }

  #travel(from: keyof Stacks, to: keyof Stacks): void {
    const own = this.#work.peek();
    const entry = own?.[from].peek().at(-1);
    if (!own || !entry) return;
    this.#isTravelling = true;
    batch(() => {
      own[to].value = [
        ...own[to].peek(),
        { ...entry, values: own.cells.map((cell) => cell.peek()) },
      ];
      own[from].value = own[from].peek().slice(0, -1);
      for (const [index, cell] of own.cells.entries()) cell.value = entry.values[index];
    });
  }

  /** Makes each change of a tool's `work` an undo step. */
  #recordToolWork(life: Lifetime): void {
    let seen: { own: unknown; values: unknown[] } | undefined;
    let changedAt = Number.NEGATIVE_INFINITY;
    life.effect(() => {
      const own = this.#work.value;
      const values = own?.cells.map((cell) => cell.value) ?? [];
      // Read so that every journey is seen here, even one that changes no value.
      void own?.future.value;
      const [before, wasTravelling] = [seen, this.#isTravelling];
      [seen, this.#isTravelling] = [{ own, values }, false];
      if (!own || before?.own !== own || wasTravelling) return;
      const changed = values.filter((value, index) => value !== before.values[index]);
      if (changed.length === 0) return;
      untracked(() => {
        const isNumber = changed.every((value) => typeof value === "number");
        const isSliding =
          isNumber && performance.now() - changedAt < SLIDE_MS && this.#isNext("past");
        changedAt = isNumber ? performance.now() : Number.NEGATIVE_INFINITY;
        const step = { values: before.values, on: this.#doc.problem.value };
        if (!isSliding) own.past.value = [...own.past.value, step];
        if (own.future.value.length > 0) own.future.value = [];
      });
    });
  }
}
