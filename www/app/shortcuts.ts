import { removeSelected } from "../canvas/actions.ts";
import type { Lab } from "../lab/lab.ts";

type Action = (lab: Lab) => void;

export const ZOOM_STEP = 1.5;

/** Ends the line that is being drawn, and if there is none puts the pen down. */
function letGo(lab: Lab): void {
  if (lab.focus.selectedPoint.value === undefined) lab.tools.isDrawing.value = false;
  lab.focus.selectedPoint.value = undefined;
  lab.focus.drop();
}

/** Page Up and Page Down are what a lecturer's clicker sends. */
const KEYS: Record<string, Action> = {
  " ": ({ playback }) => playback.togglePlay(),
  ArrowLeft: ({ playback }) => playback.stepBack(),
  ArrowRight: ({ playback }) => playback.stepForward(),
  PageUp: ({ playback }) => playback.stepBack(),
  PageDown: ({ playback }) => playback.stepForward(),
  Home: ({ playback }) => playback.goTo(0),
  End: ({ playback }) => playback.finish(),
  Delete: removeSelected,
  Backspace: removeSelected,
  Escape: letGo,
  "+": ({ camera }) => camera.zoomBy(ZOOM_STEP),
  "=": ({ camera }) => camera.zoomBy(ZOOM_STEP),
  "-": ({ camera }) => camera.zoomBy(1 / ZOOM_STEP),
  "0": ({ camera }) => camera.fit(),
};

const UNDO: Action = ({ undo }) => undo.undo();
const REDO: Action = ({ undo }) => undo.redo();

const TAKES_ALL_KEYS =
  "dialog, select, textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])";

/** Whether the focused control has its own use for the key. */
function belongsTo(control: Element, key: string): boolean {
  if (key === " ")
    return control.matches("button, [role=button], summary, input:not([type=range])");
  return /^(Arrow|Home|End|Page)/.test(key) && control.matches("input:not([type=checkbox])");
}

/** Space on a button that the mouse `clicked` plays, rather than presses it again. */
function actionFor(event: KeyboardEvent, clicked: EventTarget | null): Action | undefined {
  const { key, target, shiftKey } = event;
  if (event.defaultPrevented || event.altKey || !(target instanceof Element)) return undefined;
  if (target.closest(TAKES_ALL_KEYS)) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (key.toLowerCase() === "z") return shiftKey ? REDO : UNDO;
    return key === "y" ? REDO : undefined;
  }
  if (shiftKey && key.startsWith("Arrow")) return undefined;
  const wasClicked =
    clicked instanceof Node && target.matches("button") && target.contains(clicked);
  return belongsTo(target, key) && !wasClicked ? undefined : KEYS[key];
}

export function listenForShortcuts(lab: Lab): void {
  let clicked: EventTarget | null = null;
  addEventListener("pointerdown", (event) => {
    clicked = event.target;
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") clicked = null;
    const action = actionFor(event, clicked);
    if (!action) return;
    if (event.key !== "Escape") event.preventDefault();
    action(lab);
  });
}
