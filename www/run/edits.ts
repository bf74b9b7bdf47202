import { followed } from "../base/attributes.ts";
import { bent, joined, NO_SHAPES, parted, type Renumbering, renumbered } from "../base/reshape.ts";
import { sidesAlong } from "../base/sides.ts";
import type { Action, Coordinates, Drawing, Edge } from "../base/types.ts";
import type { XY } from "../base/view.ts";
import { invoke, inWorker } from "../client/job.ts";
import type { Cursor, OpenDocument } from "../state/document.ts";
import { movesBefore } from "./moves.ts";
import type { RunState } from "./run.ts";
import type { Frame } from "./timeline.ts";

/** Edits of the points and their shapes. They keep the viewer's place in the run. */
export class Edits {
  readonly #doc: OpenDocument;
  readonly #run: RunState;
  readonly #notify: (text: string) => void;

  constructor(doc: OpenDocument, run: RunState, notify: (text: string) => void) {
    this.#doc = doc;
    this.#run = run;
    this.#notify = notify;
  }

  /** Adds a point, joined to the point `from`. Where it is put `on` a side, it becomes a corner of that. */
  addPoint(at: XY, { from, on }: { from?: number | undefined; on?: Edge | undefined } = {}): void {
    const { points, shapes } = this.#doc.problem.value;
    const added = points.length / 2;
    const next = new Float64Array(points.length + 2);
    next.set(points);
    next.set(at, points.length);
    let drawn = shapes;
    const sides = on ? sidesAlong(next, drawn, on) : [];
    if (drawn && sides.length > 0) drawn = bent(drawn, sides, added);
    if (from !== undefined) drawn = joined(next, drawn ?? NO_SHAPES, [from, added]);
    this.#redraw({ points: next, shapes: drawn });
  }

  movePoint(index: number, to: XY, { amend = false } = {}): void {
    const next = this.#doc.points.value.slice();
    next.set(to, 2 * index);
    this.#redraw({ points: next }, { amend });
  }

  removePoint(index: number): void {
    const { points, shapes } = this.#doc.problem.value;
    const next = points.slice().copyWithin(2 * index, 2 * index + 2);
    const indexOf = (old: number): number | undefined =>
      old === index ? undefined : old - Number(old > index);
    this.#redraw(
      { points: next.slice(0, -2), shapes: shapes && renumbered(shapes, indexOf) },
      { indexOf },
    );
  }

  /** With an empty name, the point goes by its number again. The moves and the stop stay. */
  rename(index: number, name: string): void {
    const { attributes, moves, step } = this.#doc.current();
    const old = attributes?.names ?? [];
    if (name === (old[index] ?? "") || index >= this.#doc.pointCount.value) return;
    const names = Array.from({ length: Math.max(old.length, index + 1) }, (_, at) => old[at] ?? "");
    this.#doc.change({
      attributes: { ...attributes, names: names.with(index, name) },
      moves,
      step,
    });
  }

  /** Requires an edge, and says whether that closed a loop. */
  join(edge: Edge): boolean {
    const { points, shapes: before = NO_SHAPES } = this.#doc.problem.value;
    const after = joined(points, before, edge);
    if (after !== before) this.#redraw({ shapes: after });
    return after.polygons !== before.polygons;
  }

  /** Frees an edge, and says whether it was required. */
  removeSide(edge: Edge): boolean {
    const { points, shapes } = this.#doc.problem.value;
    const sides = sidesAlong(points, shapes, edge);
    if (shapes && sides.length > 0) this.#redraw({ shapes: parted(shapes, sides) });
    return sides.length > 0;
  }

  /** Makes sides meet only at corners, as opening a file does. */
  async tidy(): Promise<void> {
    const before = this.#doc.problem.value;
    try {
      const [after, notices] = await inWorker((remote) => invoke(remote, "withTidyShapes", before));
      if (this.#doc.problem.value !== before) return;
      this.#redraw(after);
      this.#notify(notices.join(" "));
    } catch (error) {
      this.#notify(`The sides stay as they are: ${(error as Error).message}.`);
    }
  }

  /** Takes the points' own coordinates to be of this kind. A length limit was in the old unit. */
  async setCoordinates(kind: Coordinates): Promise<void> {
    const before = this.#doc.problem.value;
    const { length_limit: _, ...settings } = before.settings;
    try {
      const after = await inWorker((remote) => invoke(remote, "withCoordinates", before, kind));
      if (this.#doc.problem.value !== before) return;
      this.#doc.open({ ...after, settings, step: this.#place() });
    } catch (error) {
      this.#notify(`The points stay in the plane: ${(error as Error).message}.`);
    }
  }

  /** Replaces whatever followed that round by the learner's action, and shows it. */
  makeMove(round: Frame, action: Action): void {
    const move = { step: round.index, bound: round.step.bound, action };
    this.#doc.change({ moves: [...movesBefore(round), move], step: round.index + 1 });
  }

  /** The place in the run, in terms that a run on other points has too. */
  #place(): Cursor {
    const [wanted, shown] = [this.#doc.cursor.value, this.#run.frame.value];
    if (typeof wanted === "string" || (typeof wanted === "object" && "round" in wanted))
      return wanted;
    if (shown?.step.type === "done") return "end";
    if (shown?.round) return { round: shown.round.round, isApplied: !!shown.bite };
    return !shown || shown.step.type === "incumbent" ? "first-round" : shown.index;
  }

  #redraw(
    changes: Partial<Drawing>,
    { amend = false, indexOf }: { amend?: boolean; indexOf?: Renumbering } = {},
  ): void {
    const before = this.#doc.problem.value;
    const attributes = changes.attributes ?? followed(before, { ...before, ...changes }, indexOf);
    const { length_limit, ...settings } = before.settings;
    const dropsLimit = !!length_limit && !!changes.shapes;
    if (dropsLimit) this.#notify("The length limit is off, since it is for free points only.");
    this.#doc.change(
      { ...changes, attributes, ...(dropsLimit && { settings }), step: this.#place() },
      { amend },
    );
  }
}
