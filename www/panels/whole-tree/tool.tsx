import { Maximize2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Part } from "../../lab/part.ts";
import { byTouch } from "../../state/device.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Advice } from "../Advice.tsx";
import { StepStory } from "../StepPanel.tsx";
import { Tree } from "../Tree.tsx";
import { SmallPicture } from "./SmallPicture.tsx";
import { TreeView } from "./state.ts";
import { WholeTree } from "./WholeTree.tsx";

/** The tree and the picture change places. */
export class WholeTreeTool extends Part implements Mode {
  readonly camera = this.lab.part(TreeView);
  readonly hidesViews = true;
  readonly Cover = WholeTree;
  readonly diagram: NonNullable<Mode["diagram"]> = (size) => this.camera.diagram(size);
  readonly Panel = (): JSX.Element => (
    <>
      <StepStory />
      <Advice />
      <SmallPicture />
    </>
  );

  get hint(): string {
    return byTouch.value
      ? "Tap a node to go there. Dashed is out, solid is in."
      : "Click a node to go there, or use the arrow keys and Enter. Dashed is out, and solid is in.";
  }

  pick(): void {}
}

export function TreeTab(): JSX.Element {
  const lab = useLab();
  return (
    <Tree>
      <Button
        label="Whole tree"
        icon={Maximize2}
        look="outline"
        class="whole-tree-offer"
        onClick={() => lab.tools.take(lab.part(WholeTreeTool))}
      />
    </Tree>
  );
}
