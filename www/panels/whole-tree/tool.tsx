import { Maximize2 } from "lucide-preact";
import type { JSX } from "preact";
import { type Mode, switchMode } from "../../state/mode.ts";
import { byTouch } from "../../state/preferences.ts";
import { Button } from "../../ui/Button.tsx";
import { Advice } from "../Advice.tsx";
import { StepStory } from "../StepPanel.tsx";
import { Tree } from "../Tree.tsx";
import { SmallPicture } from "./SmallPicture.tsx";
import { fit, zoomBy } from "./state.ts";
import { WholeTree } from "./WholeTree.tsx";

/** The tree and the picture change places. */
const WHOLE_TREE: Mode = {
  get hint(): string {
    return byTouch.value
      ? "Tap a node to go there. Dashed is out, solid is in."
      : "Click a node to go there, or use the arrow keys and Enter. Dashed is out, and solid is in.";
  },
  Cover: WholeTree,
  Panel: () => (
    <>
      <StepStory />
      <Advice />
      <SmallPicture />
    </>
  ),
  camera: { fit, zoomBy },
  hidesViews: true,
  pick() {},
};

export function TreeTab(): JSX.Element {
  return (
    <Tree>
      <Button
        label="Whole tree"
        icon={Maximize2}
        look="outline"
        class="whole-tree-offer"
        onClick={() => switchMode(WHOLE_TREE)}
      />
    </Tree>
  );
}
