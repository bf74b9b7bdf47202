import type { JSX } from "preact";
import type { Layer } from "../../base/scene.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Frame } from "../../run/timeline.ts";
import { Paragraph } from "../../ui/Prose.tsx";
import { Choose, chosenLayers } from "./move-choose.tsx";
import { hasPicked, Propose, proposalLayers } from "./move-propose.tsx";

export function rankLayers(lab: Lab, at: Frame): Layer[] {
  return hasPicked(lab) ? proposalLayers(lab, at) : chosenLayers(lab, at);
}

/** The rank cuts that the solver finds, until the learner picks edges of their own. */
export function Rank({ at }: { at: Frame }): JSX.Element {
  if (hasPicked(useLab())) return <Propose at={at} />;
  return (
    <>
      <Paragraph class="remark">
        Pick any edges on the canvas to be told their rank: how many of them fit without crossing.
      </Paragraph>
      <Choose at={at} />
    </>
  );
}
