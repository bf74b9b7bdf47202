import {
  ChevronDown,
  Code,
  Eraser,
  Flag,
  Hand,
  type LucideIcon,
  Maximize,
  Minimize2,
  Minus,
  PenLine,
  Plus,
  Redo2,
  ScanSearch,
  SlidersHorizontal,
  Spline,
  Swords,
  Undo2,
} from "lucide-preact";
import type { JSX } from "preact";
import { Beat } from "../features/compare/beat.tsx";
import { WriteYourOwn } from "../features/own-code/index.ts";
import { RaceTool } from "../features/race/race.tsx";
import { TakeOver } from "../features/take-over/take-over.tsx";
import { MakeTalk } from "../features/talk/entry.tsx";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { isNarrow } from "../state/device.ts";
import { EDIT, INSPECT, type Mode } from "../state/tools.ts";
import { Button } from "../ui/Button.tsx";
import { Checkbox, Toggle } from "../ui/fields.tsx";
import { Menu } from "../ui/Menu.tsx";
import { ZOOM_STEP } from "./shortcuts.ts";

/** A tool that keeps state is a part of the lab. */
type Tool = Mode | (new (lab: Lab) => Mode);
type ToolButton = readonly [Tool, string, LucideIcon];

function modeOf(lab: Lab, tool: Tool): Mode {
  return typeof tool === "function" ? lab.part(tool) : tool;
}

const MAIN_TOOLS: readonly ToolButton[] = [
  [EDIT, "Edit", PenLine],
  [TakeOver, "Your move", Hand],
];

const MORE_TOOLS: readonly ToolButton[] = [
  [INSPECT, "Inspect", ScanSearch],
  [RaceTool, "Race", Flag],
  [WriteYourOwn, "Write your own", Code],
  [Beat, "Beat the solver", Swords],
];

function ZoomButtons(): JSX.Element {
  const lab = useLab();
  const zoom = (factor: number) => (event: Event) => {
    // The menu stays open for the next press.
    event.stopPropagation();
    lab.camera.zoomBy(factor);
  };
  return (
    <>
      <Button label="Zoom in" icon={Plus} onClick={zoom(ZOOM_STEP)} />
      <Button label="Zoom out" icon={Minus} onClick={zoom(1 / ZOOM_STEP)} />
    </>
  );
}

function ViewMenu(): JSX.Element {
  const lab = useLab();
  return (
    <Menu label="View" icon={SlidersHorizontal} compact="narrow">
      <ZoomButtons />
      <hr />
      <Toggle label="Label fractions" state={lab.preferences.showFractions} />
      <Toggle label="Number each point" state={lab.preferences.showNumbers} />
      <Toggle label="Follow the action" state={lab.preferences.followsAction} />
      <Toggle label="Snap to grid" state={lab.preferences.snapToGrid} />
      <hr />
      <Checkbox
        label="Dark theme"
        checked={lab.preferences.theme.value === "dark"}
        onChange={(dark) => (lab.preferences.chosenTheme.value = dark ? "dark" : "light")}
      />
      <Toggle label="Presentation" state={lab.preferences.presenting} />
      <MakeTalk />
    </Menu>
  );
}

function toolButtons(lab: Lab, tools: readonly ToolButton[]): JSX.Element[] {
  return tools.map(([choice, label, icon]) => (
    <Button
      key={label}
      label={label}
      icon={icon}
      aria-pressed={lab.tools.mode.value === modeOf(lab, choice)}
      onClick={() => lab.tools.take(modeOf(lab, choice))}
    />
  ));
}

/** The main tools in a row, if there is room, and the rest in a menu that names the one in hand. */
function Tools(): JSX.Element {
  const lab = useLab();
  const inRow = isNarrow.value ? [] : MAIN_TOOLS;
  const inMenu = isNarrow.value ? [...MAIN_TOOLS, ...MORE_TOOLS] : MORE_TOOLS;
  const [, inHand] = inMenu.find(([choice]) => modeOf(lab, choice) === lab.tools.mode.value) ?? [];
  return (
    <fieldset class="modes" aria-label="Tool" data-in-menu={!!inHand}>
      {toolButtons(lab, inRow)}
      <Menu
        label={inHand ?? "More tools"}
        icon={ChevronDown}
        aria-label={inHand && `Tool: ${inHand}`}
      >
        {toolButtons(lab, inMenu)}
        <hr />
        <Button
          label="Draw shapes"
          icon={Spline}
          aria-pressed={lab.tools.isDrawing.value}
          onClick={() => lab.tools.togglePen()}
        />
      </Menu>
    </fieldset>
  );
}

/** All that a presentation leaves of the header and the toolbar. */
export function LeavePresentation(): JSX.Element {
  const lab = useLab();
  return (
    <Button
      label="Leave the presentation"
      icon={Minimize2}
      compact="always"
      class="leave-presentation"
      onClick={() => (lab.preferences.presenting.value = false)}
    />
  );
}

export function Toolbar(): JSX.Element {
  const lab = useLab();
  const clear = (): void => {
    lab.tools.take(EDIT);
    lab.doc.clear();
  };
  return (
    <div class="toolbar">
      <Tools />
      <div class="toolbar-group">
        <Button
          label="Undo"
          class="later"
          icon={Undo2}
          compact="always"
          disabled={!lab.undo.canUndo.value}
          onClick={() => lab.undo.undo()}
        />
        <Button
          label="Redo"
          class="later"
          icon={Redo2}
          compact="always"
          disabled={!lab.undo.canRedo.value}
          onClick={() => lab.undo.redo()}
        />
        <Button label="Clear" icon={isNarrow.value ? undefined : Eraser} onClick={clear} />
        <span class="divider" />
        <Button
          label="Fit"
          class="later"
          icon={Maximize}
          compact="always"
          onClick={() => lab.camera.fit()}
        />
        <ViewMenu />
      </div>
    </div>
  );
}
