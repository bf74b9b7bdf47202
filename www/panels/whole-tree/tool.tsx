import { Maximize2 } from "lucide-preact";
import type { JSX } from "preact";
import type { Diagram } from "../../draw/diagram.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { byTouch } from "../../state/device.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import type { Size } from "../../ui/use-size.ts";
import { Advice } from "../Advice.tsx";
import { StepStory } from "../StepPanel.tsx";
import { Tree } from "../Tree.tsx";
import { NODE_ROOM, treeDiagram } from "./diagram.ts";
import { SmallPicture } from "./SmallPicture.tsx";
import { current, fit, layout, zoomBy } from "./state.ts";
import { WholeTree } from "./WholeTree.tsx";

/** A picture of its own grows with the tree, up to this many pixels a side. */
const MOST_PIXELS = 4000;

function diagram(size?: Size): Diagram | undefined {
  const { columns, rows } = layout.value;
  if (!lab.run.frame.value || rows.length === 0) return undefined;
  const natural = {
    width: Math.min(columns * NODE_ROOM.width, MOST_PIXELS),
    height: Math.min(rows.length * NODE_ROOM.height, MOST_PIXELS),
  };
  const options = { current: current.value, isWhole: true };
  return treeDiagram(layout.value, lab.run.frame.value, size ?? natural, options);
}

/** The tree and the picture change places. */
export const WHOLE_TREE: Mode = {
  get hint(): string {
    return byTouch.value
      ? "Tap a node to go there. Dashed is out, solid is in."
      : "Click a node to go there, or use the arrow keys and Enter. Dashed is out, and solid is in.";
  },
  Cover: WholeTree,
  diagram,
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
  const lab = useLab();
  return (
    <Tree>
      <Button
        label="Whole tree"
        icon={Maximize2}
        look="outline"
        class="whole-tree-offer"
        onClick={() => lab.tools.take(WHOLE_TREE)}
      />
    </Tree>
  );
}
