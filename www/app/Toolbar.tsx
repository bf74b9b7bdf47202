import {
  ChevronDown,
  Eraser,
  Hand,
  Layers,
  type LucideIcon,
  Maximize,
  Minus,
  PenLine,
  Pentagon,
  Plus,
  Redo2,
  Ruler,
  ScanSearch,
  Sigma,
  SlidersHorizontal,
  Swords,
  Undo2,
} from "lucide-preact";
import type { JSX } from "preact";
import { fit, zoomBy } from "../canvas/camera.ts";
import { BEAT } from "../features/compare/beat.tsx";
import { COMPARE } from "../features/compare/compare.tsx";
import { TAKE_OVER } from "../features/take-over/take-over.tsx";
import { FACETS } from "../features/theory/facet.tsx";
import { PACKING } from "../features/theory/packing.tsx";
import { clearPoints } from "../state/edits.ts";
import { EDIT, INSPECT, type Mode, mode, switchMode } from "../state/mode.ts";
import {
  chosenTheme,
  isNarrow,
  presenting,
  showFractions,
  showNumbers,
  snapToGrid,
  theme,
} from "../state/preferences.ts";
import { canRedoLast, canUndoLast, redoLast, undoLast } from "../state/undo.ts";
import { Button } from "../ui/Button.tsx";
import { Checkbox, Toggle } from "../ui/fields.tsx";
import { Menu } from "../ui/Menu.tsx";
import { ZOOM_STEP } from "./shortcuts.ts";

const MODES: readonly [Mode, string, LucideIcon][] = [
  [EDIT, "Edit", PenLine],
  [INSPECT, "Inspect", ScanSearch],
  [TAKE_OVER, "Your move", Hand],
  [COMPARE, "Compare", Layers],
  [BEAT, "Beat the solver", Swords],
];

/** Sections 5 and 6 of the paper. They have a menu of their own, since the row is full. */
const THEORY: typeof MODES = [
  [FACETS, "Facet test", Pentagon],
  [PACKING, "Vertex packing", Ruler],
];

function clear(): void {
  switchMode(EDIT);
  clearPoints();
}

function ViewMenu(): JSX.Element {
  return (
    <Menu label="View" icon={SlidersHorizontal} compact="tight">
      <Toggle label="Label fractions" state={showFractions} />
      <Toggle label="Number each point" state={showNumbers} />
      <Toggle label="Snap to grid" state={snapToGrid} />
      <hr />
      <Checkbox
        label="Dark theme"
        checked={theme.value === "dark"}
        onChange={(dark) => (chosenTheme.value = dark ? "dark" : "light")}
      />
      <Toggle label="Presentation" state={presenting} />
    </Menu>
  );
}

function toolButtons(tools: typeof MODES, compact?: "tight"): JSX.Element[] {
  return tools.map(([choice, label, icon]) => (
    <Button
      key={label}
      label={label}
      icon={icon}
      compact={compact}
      aria-pressed={mode.value === choice}
      onClick={() => switchMode(choice)}
    />
  ));
}

/** A row of buttons, or a menu where the row would have no room for their names. */
function Tools(): JSX.Element {
  const all = [...MODES, ...THEORY];
  const [, current = "Tools"] = all.find(([choice]) => choice === mode.value) ?? [];
  return (
    <fieldset class="modes" aria-label="Tool">
      {isNarrow.value ? (
        <Menu label={current} icon={ChevronDown} aria-label={`Tool: ${current}`}>
          {toolButtons(all)}
        </Menu>
      ) : (
        <>
          {toolButtons(MODES, "tight")}
          <div class="theory-menu" data-active={THEORY.some(([choice]) => choice === mode.value)}>
            <Menu label="Theory" icon={Sigma} compact="always">
              {toolButtons(THEORY)}
            </Menu>
          </div>
        </>
      )}
    </fieldset>
  );
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      <Tools />
      <div class="toolbar-group">
        <Button
          label="Undo"
          icon={Undo2}
          compact="always"
          disabled={!canUndoLast.value}
          onClick={undoLast}
        />
        <Button
          label="Redo"
          icon={Redo2}
          compact="always"
          disabled={!canRedoLast.value}
          onClick={redoLast}
        />
        <Button label="Clear" icon={isNarrow.value ? undefined : Eraser} onClick={clear} />
        <span class="divider" />
        <Button
          label="Zoom out"
          icon={Minus}
          compact="always"
          class="wide-only"
          onClick={() => zoomBy(1 / ZOOM_STEP)}
        />
        <Button
          label="Zoom in"
          icon={Plus}
          compact="always"
          class="wide-only"
          onClick={() => zoomBy(ZOOM_STEP)}
        />
        <Button label="Fit" icon={Maximize} compact="always" onClick={fit} />
        <ViewMenu />
      </div>
    </div>
  );
}
