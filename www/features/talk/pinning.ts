// From the screen to a pin, and back.

import { batch } from "@preact/signals";
import { integer } from "../../base/format.ts";
import type { WorkPosition } from "../../base/types.ts";
import { distance, fitView, type View } from "../../base/view.ts";
import { until } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { tell } from "../../explain/story.ts";
import { lab } from "../../lab/page.ts";
import { SideTabs } from "../../panels/Side.tsx";
import { WholeTreeTool } from "../../panels/whole-tree/tool.tsx";
import { cutsOf } from "../../run/timeline.ts";
import { reducedMotion } from "../../state/device.ts";
import type { Doc, Problem } from "../../state/document.ts";
import { EDIT } from "../../state/tools.ts";
import { Examples } from "../lessons/index.ts";
import { PANE_TITLES, paneOnShow, showPane } from "../lp/index.ts";
import { RaceTool } from "../race/index.ts";
import { documentOf, encodeWork, seek, withoutKeeping } from "../share/index.ts";
import { MOST, type Pin } from "./talk.ts";

/** Pins of one problem share it, so that turning between them solves nothing again. */
const problems = new Map<string, Problem>();

function keyOf({ points, settings, moves, boundary, shapes }: Problem): string {
  return JSON.stringify([points.join(), settings, moves, boundary?.join(), shapes]);
}

async function readWork({ work }: Pin): Promise<Doc & { position: WorkPosition }> {
  const found = await call("readLink", work);
  if (found.outcome === "refused") throw new Error(found.message);
  if (!found.state) throw new Error("it holds no work");
  if (found.points.length / 2 > MOST.points)
    throw new Error(`a pin may hold ${integer(MOST.points)} points`);
  return { ...documentOf(found.points, found.state), position: found.state.position };
}

function viewOnShow(): Pin["view"] {
  const [{ centre, scale, width, height }, whole] = [
    lab.camera.isGliding.value ? lab.follower.actionView.value : lab.camera.view.value,
    lab.camera.wholeView.value,
  ];
  const isWhole = scale === whole.scale && distance(centre, whole.centre) * scale < 1;
  return isWhole ? undefined : { centre, size: [width / scale, height / scale] };
}

/** The largest view of that size which shows all that the pin's did. */
export function viewOf(pin: Pin, width: number, height: number): View {
  if (!pin.view) return fitView(lab.doc.points.value, width, height);
  const { centre, size } = pin.view;
  return { width, height, emphasis: 1, centre, scale: Math.min(width / size[0], height / size[1]) };
}

export function aimAt(pin: Pin, { gently = false } = {}): void {
  lab.camera.isOwnView.value = false;
  const { width, height } = lab.camera.view.peek();
  lab.camera.moveTo(viewOf(pin, width, height), { gently: gently && !reducedMotion.peek() });
}

/** What is on screen, with the step's own words. */
export async function pinOnShow(): Promise<Pin> {
  const [shown, own] = [lab.run.frame.value, lab.doc.problem.value];
  if (!shown) throw new Error("there is no step to pin");
  const cut = lab.focus.leadingCut(cutsOf(shown.step));
  const [lp, isTree] = [
    shown.round && paneOnShow(lab),
    lab.tools.mode.value instanceof WholeTreeTool,
  ];
  const { race } = lab.part(RaceTool);
  const what = race.value ? "A race" : tell(shown).title;
  const side = lab.part(SideTabs).shown.value;
  const pin: Pin = {
    label: lp
      ? `LP round ${shown.round?.round}: ${PANE_TITLES[lp.tab]}`
      : isTree
        ? `The tree: ${what}`
        : what,
    title: "",
    caption: "",
    view: viewOnShow(),
    cut: cut && {
      kind: cut.kind,
      edges: cut.edges.flat(),
      isFocused: cut === lab.focus.pinnedCut.value,
    },
    side: side === "settings" ? undefined : side,
    lp,
    tree: isTree || undefined,
    race: race.value,
    work: await encodeWork("code"),
  };
  problems.set(keyOf(await readWork(pin)), own);
  return pin;
}

/** Whether the run is at the step that was asked for, or never will be. */
export function hasArrived(): boolean {
  const isCurrent = lab.run.timeline.value.recipe === lab.doc.recipe.value;
  return "message" in lab.run.activity.value || (isCurrent && !lab.run.waiting.value);
}

function showCut({ cut }: Pin): void {
  const cuts = lab.run.frame.value ? cutsOf(lab.run.frame.value.step) : [];
  lab.focus.lastCut.value = cuts.find(
    ({ kind, edges }) => kind === cut?.kind && edges.join() === cut.edges.join(),
  );
  lab.focus.pinnedCut.value = cut?.isFocused ? lab.focus.lastCut.value : undefined;
}

/**
 * Puts the pin on screen, for as long as it `isWanted`, and gives its document. For a task, the
 * lecturer's moves from its step on are left for the student to find.
 */
export async function stagePin(pin: Pin, asTask: boolean, isWanted: () => boolean): Promise<Doc> {
  const { position, step, ...read } = await readWork(pin);
  if (asTask) read.moves = read.moves.filter((move) => !(move.step >= Number(step)));
  const key = keyOf(read);
  const doc = { ...(problems.get(key) ?? read), step };
  problems.set(key, doc);
  if (!isWanted()) return doc;
  withoutKeeping(() =>
    batch(() => {
      lab.tools.take(EDIT);
      lab.part(Examples).open(doc);
      lab.part(SideTabs).chosen.value = pin.side;
    }),
  );
  aimAt(pin, { gently: lab.run.timeline.peek().frames.length > 0 });
  if (typeof position !== "string") await seek(position.at);
  await until(() => hasArrived() || !isWanted());
  if (!isWanted() || !lab.part(Examples).isOnShow(doc)) return doc;
  const arrived = { ...doc, step: lab.doc.cursor.value };
  if (asTask) return arrived;
  if (pin.race) lab.part(RaceTool).open(pin.race);
  else if (pin.tree) lab.tools.take(lab.part(WholeTreeTool));
  else if (pin.lp) await showPane(lab, pin.lp);
  if (isWanted()) showCut(pin);
  return arrived;
}
