// From the screen to a pin, and back.

import { batch } from "@preact/signals";
import { integer } from "../../base/format.ts";
import { withNames } from "../../base/names.ts";
import type { CutChoice, Landmark } from "../../base/types.ts";
import { distance, fitView, type View } from "../../base/view.ts";
import { until } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { tell } from "../../explain/story.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { SideTabs } from "../../panels/Side.tsx";
import { WholeTreeTool } from "../../panels/whole-tree/tool.tsx";
import { movesBefore } from "../../run/moves.ts";
import { cutsAt } from "../../run/timeline.ts";
import { reducedMotion } from "../../state/device.ts";
import type { Doc, Problem } from "../../state/document.ts";
import { choose } from "../../state/settings.ts";
import { EDIT } from "../../state/tools.ts";
import { Crossings } from "../crossings/index.ts";
import { Examples } from "../lessons/index.ts";
import { PANE_TITLES, paneOnShow, showPane } from "../lp/index.ts";
import { type Race, RaceTool } from "../race/index.ts";
import { documentOf, encodeWork, Keeper, seek } from "../share/index.ts";
import { MOST, type Pin } from "./talk.ts";

/** A pin's document. `hasMoved` says that the solver no longer takes the very step that was pinned. */
export type Staged = Doc & { landmark?: Landmark | undefined; hasMoved?: boolean };

function keyOf({ points, ...others }: Problem): string {
  return JSON.stringify([points.join(), others]);
}

/** A task begins where its round finds cuts, not where the round before applies them. */
async function readWork({ work }: Pin, asTask = false): Promise<Staged> {
  const found = await call("readLink", work);
  if (found.outcome === "refused") throw new Error(found.message);
  if (!found.state) throw new Error("it holds no work");
  if (found.points.length / 2 > MOST.points)
    throw new Error(`a pin may hold ${integer(MOST.points)} points`);
  const { position } = found.state;
  const landmark = typeof position === "string" ? undefined : position.at;
  if (landmark && asTask) landmark.is_applied = false;
  return { ...documentOf(found.points, found.state), landmark };
}

function viewOnShow({ camera, follower }: Lab): Pin["view"] {
  const { centre, scale, width, height } = camera.isGliding.value
    ? follower.actionView.value
    : camera.view.value;
  const whole = camera.wholeView.value;
  const isWhole = scale === whole.scale && distance(centre, whole.centre) * scale < 1;
  return isWhole ? undefined : { centre, size: [width / scale, height / scale] };
}

/** The largest view of that size which shows all that the pin's did. */
export function viewOf({ doc }: Lab, pin: Pin, width: number, height: number): View {
  if (!pin.view) return fitView(doc.points.value, width, height);
  const { centre, size } = pin.view;
  return { width, height, emphasis: 1, centre, scale: Math.min(width / size[0], height / size[1]) };
}

export function aimAt(lab: Lab, pin: Pin, { gently = false } = {}): void {
  lab.camera.isOwnView.value = false;
  const { width, height } = lab.camera.view.peek();
  lab.camera.moveTo(viewOf(lab, pin, width, height), { gently: gently && !reducedMotion.peek() });
}

/** Whether the run is at the step that was asked for, or never will be. */
export function hasArrived({ run, doc }: Lab): boolean {
  const isCurrent = run.timeline.value.recipe === doc.recipe.value;
  return "message" in run.activity.value || (isCurrent && !run.waiting.value);
}

/** Opens a document of the talk's over one's own work, which stays the one that is stored. */
export function openOverWork(lab: Lab, doc: Doc): void {
  lab.part(Keeper).withoutKeeping(() => lab.part(Examples).open(doc));
}

function showCut({ run, focus }: Lab, { cut }: Pin): void {
  const cuts = run.frame.value ? cutsAt(run.frame.value) : [];
  focus.lastCut.value = cuts.find(
    ({ kind, edges }) => kind === cut?.kind && edges.join() === cut.edges.join(),
  );
  focus.pinnedCut.value = cut?.isFocused ? focus.lastCut.value : undefined;
}

function namingCutChoice(
  { sides }: Race,
  { doc }: Lab,
  fallback: (usual: CutChoice) => CutChoice,
): Race {
  const [first, second] = sides.map((side) => {
    return {
      ...side,
      cut_choice: side.cut_choice ?? fallback(choose(side, doc.pointCount.value).cut_choice),
    };
  });
  return { sides: [first, second] };
}

/** A side that names no choice of cuts was pinned when `smallest` stood where `clearest` does. */
export function pinnedRace(race: Race, lab: Lab): Race {
  return namingCutChoice(race, lab, (usual) => (usual === "clearest" ? "smallest" : usual));
}

export class Pinning extends Part {
  /** Pins of one problem share it, so that turning between them solves nothing again. */
  readonly #problems = new Map<string, Problem>();

  /** What is on screen, with the step's own words. */
  async pinOnShow(): Promise<Pin> {
    const { lab } = this;
    const [shown, own] = [lab.run.frame.value, lab.doc.problem.value];
    if (!shown) throw new Error("there is no step to pin");
    const cut = lab.focus.leadingCut(cutsAt(shown));
    const isFocused = cut === lab.focus.pinnedCut.value;
    const [lp, race] = [shown.round && paneOnShow(lab), lab.part(RaceTool).race.value];
    const isTree = lab.tools.mode.value instanceof WholeTreeTool;
    const what = `${isTree ? "The tree: " : ""}${race ? "A race" : tell(shown, cut).title}`;
    const side = lab.part(Crossings).isOpen.value ? "crossings" : lab.part(SideTabs).shown.value;
    const pin: Pin = {
      label: lp
        ? `LP round ${shown.round?.round}: ${PANE_TITLES[lp.tab]}`
        : withNames(what, lab.doc.names.value),
      title: "",
      caption: "",
      view: viewOnShow(lab),
      cut: cut && { kind: cut.kind, edges: cut.edges.flat(), isFocused },
      side: side === "settings" ? undefined : side,
      lp,
      tree: isTree || undefined,
      race: race && namingCutChoice(race, lab, (choice) => choice),
      work: await encodeWork(lab, "code"),
    };
    const { step: _, landmark: __, ...stored } = await readWork(pin);
    this.#problems.set(keyOf(stored), own);
    return pin;
  }

  /**
   * Puts the pin on screen, for as long as it `isWanted`. For a task, the lecturer's moves from its
   * step on are left for the student to find.
   */
  async stage(pin: Pin, asTask: boolean, isWanted: () => boolean): Promise<Staged> {
    const { lab } = this;
    const { landmark, step, ...read } = await readWork(pin, asTask);
    if (asTask && landmark) read.moves = read.moves.filter((move) => move.step < landmark.index);
    const doc = { ...(this.#problems.get(keyOf(read)) ?? read), step };
    this.#problems.set(keyOf(read), doc);
    if (!isWanted()) return doc;
    batch(() => {
      lab.tools.take(EDIT);
      openOverWork(lab, doc);
      lab.part(Crossings).isOpen.value = pin.side === "crossings";
      lab.part(SideTabs).chosen.value = pin.side === "tree" ? pin.side : undefined;
    });
    aimAt(lab, pin, { gently: lab.run.timeline.peek().frames.length > 0 });
    const hasMoved = !!landmark && !(await seek(lab, landmark));
    await until(() => hasArrived(lab) || !isWanted());
    if (!isWanted() || !lab.part(Examples).isOnShow(doc)) return doc;
    const arrived = { ...doc, step: lab.doc.cursor.value, landmark, hasMoved };
    if (asTask) return this.#withoutLaterMoves(arrived);
    if (pin.race) lab.part(RaceTool).open(pinnedRace(pin.race, lab));
    else if (pin.tree) lab.tools.take(lab.part(WholeTreeTool));
    else if (pin.lp) await showPane(lab, pin.lp);
    if (isWanted()) showCut(lab, pin);
    return arrived;
  }

  /** Another solver may come to one of the lecturer's moves only after the task's round, or never. */
  async #withoutLaterMoves(doc: Staged): Promise<Staged> {
    const shown = this.lab.run.frame.value;
    if (!shown || movesBefore(shown).length === doc.moves.length) return doc;
    const start = { ...doc, moves: movesBefore(shown) };
    openOverWork(this.lab, start);
    await until(() => hasArrived(this.lab));
    return start;
  }
}
