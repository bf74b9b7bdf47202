import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Names, NO_NAMES, namesToShow } from "../base/names.ts";
import type { Attributes, Move, Recipe, Shapes } from "../base/types.ts";
import {
  type Choices,
  choose,
  MOST_POINTS_TO_WATCH,
  type SettingChanges,
  type Settings,
  withChanges,
} from "./settings.ts";

/** What is being solved. It is never changed in place: each change makes a new one. */
export type Problem = {
  /** x, y, x, y, … with y up. */
  points: Float64Array;
  settings: Settings;
  moves: readonly Move[];
  /** Never empty. Other shapes come with another `points` array, which so stands for both. */
  shapes?: Shapes | undefined;
  /** Names, heights and the like, and the map that the points lie on. `points` stands for these too. */
  attributes?: Attributes | undefined;
};

/** The stop to show. One that the run does not have means its last. */
export type Cursor =
  /** The step of that index. At a round, the stop that finds its cuts. */
  | number
  /** The stop before that one, which applies the cuts or the branch that led to the round. */
  | { applied: number }
  /** By the count of stops, from 0. */
  | { stop: number }
  | { round: number; isApplied?: boolean }
  | "first-round"
  | "end";

/** Everything that a link, a saved file or an undo step holds. */
export type Doc = Problem & { step: Cursor };

/** A document, or just its points. */
export type Opening = Pick<Doc, "points"> & Partial<Doc>;

/** `refit` marks a change of scene, as against an edit within one. */
type UndoStep = { doc: Doc; refit: boolean };
type Stack = Signal<readonly UndoStep[]>;

const MOST_UNDO_STEPS = 200;
const MOST_UNDO_BYTES = 128 * 2 ** 20;

/** Small sets open on their first LP. People who bring a large one want its result. */
function openingStep({ points }: Problem): Cursor {
  return points.length / 2 > MOST_POINTS_TO_WATCH ? "end" : "first-round";
}

function withinBudget(entries: UndoStep[]): UndoStep[] {
  const counted = new Set<Float64Array>();
  let bytes = 0;
  let kept = 0;
  for (const { doc } of entries.slice(-MOST_UNDO_STEPS).reverse()) {
    if (!counted.has(doc.points)) bytes += doc.points.byteLength;
    counted.add(doc.points);
    if (bytes > MOST_UNDO_BYTES && kept > 0) break;
    kept += 1;
  }
  return entries.slice(-kept);
}

/** The document of one lab, with its undo history. */
export class OpenDocument {
  readonly #problem = signal<Problem>({ points: new Float64Array(), settings: {}, moves: [] });
  readonly #past: Stack = signal([]);
  readonly #future: Stack = signal([]);
  readonly #openings = signal(0);
  readonly #givenNames = computed(() => this.#problem.value.attributes?.names);
  #settingsMadeByHand: Settings | undefined;

  readonly problem: ReadonlySignal<Problem> = this.#problem;
  readonly cursor = signal<Cursor>("first-round");
  readonly points = computed((): Float64Array => this.problem.value.points);
  readonly shapes = computed((): Shapes | undefined => this.problem.value.shapes);
  readonly names = computed((): Names => {
    const given = this.#givenNames.value;
    return given?.length ? namesToShow(given, this.pointCount.value) : NO_NAMES;
  });
  readonly pointCount = computed((): number => this.points.value.length / 2);
  readonly choices = computed(
    (): Choices => choose(this.problem.value.settings, this.pointCount.value),
  );
  readonly canUndo = computed((): boolean => this.#past.value.length > 0);
  readonly canRedo = computed((): boolean => this.#future.value.length > 0);
  /** Changes whenever other points come into view, so that the camera can frame them. */
  readonly sceneChanges: ReadonlySignal<number> = this.#openings;
  /** The problem as the solver takes it. */
  readonly recipe = computed((): Recipe => {
    const { points, moves, shapes } = this.problem.value;
    return { points, moves, shapes, options: this.choices.value };
  });

  constructor(opening: Opening) {
    this.begin(opening);
  }

  current(): Doc {
    return { ...this.problem.value, step: this.cursor.value };
  }

  /** Sets the document that undo cannot go behind. */
  begin(opening: Opening): void {
    batch(() => {
      this.#past.value = [];
      this.#future.value = [];
      this.open(opening, { amend: true });
    });
  }

  /** Shows another document and frames its points. Undo brings back what was there, unless `amend`. */
  open(opening: Opening, { amend = false } = {}): void {
    this.#commit({ doc: this.#complete(opening), refit: true }, amend);
  }

  /** Changes the problem under an unmoved camera. `amend` extends the last undo step, as in a drag. */
  change(changes: Partial<Doc>, { amend = false } = {}): void {
    const doc = this.#complete({ ...this.problem.peek(), moves: [], ...changes });
    this.#commit({ doc, refit: false }, amend);
  }

  /** Settings that came with an example or a lesson go with its points, and so does a length limit. */
  clear(): void {
    const { points, settings } = this.problem.value;
    if (points.length === 0) return;
    const { length_limit: _, ...own } = settings;
    this.#settingsMadeByHand = settings === this.#settingsMadeByHand ? own : {};
    this.open({ points: new Float64Array(), settings: this.#settingsMadeByHand });
  }

  changeSettings(changes: SettingChanges, from = this.problem.value.settings): void {
    this.#settingsMadeByHand = withChanges(from, changes);
    this.change({ settings: this.#settingsMadeByHand });
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #complete({ step, settings = {}, moves = [], attributes, ...drawn }: Opening): Doc {
    const old = this.problem.peek();
    const shapes =
      drawn.shapes?.polygons.length || drawn.shapes?.segments.length ? drawn.shapes : undefined;
    const isRedrawn =
      drawn.points === old.points && (shapes !== old.shapes || attributes !== old.attributes);
    const points = isRedrawn ? drawn.points.slice() : drawn.points;
    const next = { points, settings, moves, shapes, attributes };
    return { ...next, step: step ?? openingStep(next) };
  }

  #commit(next: UndoStep, amend: boolean): void {
    batch(() => {
      if (!amend) {
        const doc = { ...this.problem.peek(), step: this.cursor.peek() };
        this.#past.value = withinBudget([...this.#past.peek(), { doc, refit: next.refit }]);
        this.#future.value = [];
      }
      this.#show(next);
    });
  }

  #travel(from: Stack, to: Stack): void {
    const entry = from.peek().at(-1);
    if (!entry) return;
    batch(() => {
      to.value = [...to.peek(), { doc: this.current(), refit: entry.refit }];
      from.value = from.peek().slice(0, -1);
      this.#show(entry);
    });
  }

  #show({ doc: { step, ...next }, refit }: UndoStep): void {
    this.#problem.value = next;
    this.cursor.value = step;
    if (refit) this.#openings.value = this.#openings.peek() + 1;
  }
}
