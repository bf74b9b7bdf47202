import { batch, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Scene } from "../../base/scene.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { packingLayers } from "../../picture/packing.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { LimitSlider } from "./LimitSlider.tsx";
import { MOST_POINTS_TO_PACK, PackingState, type Relaxation } from "./packing-state.ts";
import { tellPacking } from "./packing-story.ts";

/** A triangulation exists only for U above the least, so the shortcut goes this much beyond it. */
const JUST_ABOVE = 1.001;

function story(lab: Lab): { title: string; text: string } {
  const { isPackable, relaxation } = lab.part(PackingState);
  if (lab.doc.shapes.value) {
    const text =
      "The paper packs edges among all pairs of points, with no outline and no required edge.";
    return { title: "For free points only", text };
  }
  if (!isPackable.value) {
    const text = `This works for up to ${MOST_POINTS_TO_PACK} points, since it looks at every pair of edges.`;
    return { title: "Too many points", text };
  }
  const { value, error } = relaxation.value;
  if (error) return { title: "Nothing to pack yet", text: asSentence(error) };
  return value ? tellPacking(value) : { title: "Solving…", text: "Finding the network flow." };
}

function solveUnder(lab: Lab, length_limit: number): void {
  batch(() => {
    lab.doc.change({ settings: { ...lab.doc.problem.value.settings, length_limit }, step: "end" });
    lab.tools.take(EDIT);
  });
}

function Shortcuts({ range, limit }: Relaxation): JSX.Element {
  const lab = useLab();
  const limits = [
    ["Least U", JUST_ABOVE * range.least],
    ["2 × shortest edge", 2 * range.shortest],
    ["Full U", undefined],
  ] as const;
  return (
    <>
      <div class="actions">
        {limits.map(([label, value]) => (
          <Button
            key={label}
            label={label}
            look="outline"
            onClick={() => lab.part(PackingState).chooseLimit(value)}
          />
        ))}
      </div>
      {range.least < limit && limit <= range.longest && (
        <Button
          label="Run the solver with only edges shorter than U"
          class="link"
          onClick={() => solveUnder(lab, limit)}
        />
      )}
    </>
  );
}

/** The slider comes before the story, whose changing height would move it under the hand. */
function Panel(): JSX.Element {
  const lab = useLab();
  const shown = lab.part(PackingState).relaxation.value.value;
  return (
    <div class="stack loose" data-apart-from-run="true">
      <div class="story">
        <p class="eyebrow">Vertex packing · section 6</p>
        <p class="story-text">
          A whole edge earns <var>U</var> minus its length, and two that cross may add up to at most
          1. The picture shows the values that earn most.
        </p>
      </div>
      <LimitSlider />
      <Heading phase="Result" {...story(lab)} />
      {shown && <Shortcuts {...shown} />}
    </div>
  );
}

/** Section 6 of the paper: the vertex packing relaxation under a U of the learner's choice. */
export class VertexPacking extends Part implements Mode {
  readonly hint = "Edges as long as U are not drawn. You can still edit.";
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly work = (): Signal<unknown>[] => [this.lab.part(PackingState).limit.value];

  readonly scene = (): Scene => {
    const shown = this.lab.part(PackingState).relaxation.value.value;
    return this.lab.picture.sceneOf(shown ? packingLayers(shown) : []);
  };
}
