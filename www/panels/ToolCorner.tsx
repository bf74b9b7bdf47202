import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { EDIT, switchMode } from "../state/mode.ts";
import { Button } from "../ui/Button.tsx";
import "./tool-corner.css";

/** The way out of a tool that has no button in the toolbar. It sits in the side panel's corner. */
export function ToolCorner({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <div class="tool-corner">
      {children}
      <Button
        label="Back to the story"
        icon={X}
        compact="always"
        onClick={() => switchMode(EDIT)}
      />
    </div>
  );
}
