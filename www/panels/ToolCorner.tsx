import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLab } from "../lab/context.ts";
import { EDIT } from "../state/tools.ts";
import { Button } from "../ui/Button.tsx";
import "./tool-corner.css";

/** The way out of a tool that has no button in the toolbar. It sits in the side panel's corner. */
export function ToolCorner({ children }: { children?: ComponentChildren }): JSX.Element {
  const lab = useLab();
  return (
    <div class="tool-corner">
      {children}
      <Button
        label="Back to the story"
        icon={X}
        compact="always"
        onClick={() => lab.tools.take(EDIT)}
      />
    </div>
  );
}
