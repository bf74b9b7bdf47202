import type { JSX } from "preact";
import { catalogue } from "../../../pkg/mwt_catalogue.js";
import type { Solution } from "../../base/types.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Button } from "../../ui/Button.tsx";
import { showProof } from "./certificate.tsx";
import { WhatIf } from "./what-if.tsx";

/** Points outside the region count too, as a certificate holds them. */
function isTooLarge({ stats }: Solution): boolean {
  return stats.points + (stats.left_out ?? 0) > catalogue.most_points_to_prove;
}

/** Why the run's result can have no certificate, in a few words. */
export function whyNoCertificate(lab: Lab): string | undefined {
  const [result, most] = [lab.run.solution.value, catalogue.most_points_to_prove];
  if (lab.doc.problem.value.settings.length_limit) return "not under a length limit";
  if (!result || result.status === "stopped") return "once it is optimal";
  return isTooLarge(result) ? `only up to ${most} points` : undefined;
}

/** What can still be asked at the end of a run. */
export function ProofOffer(): JSX.Element | null {
  const lab = useLab();
  // Under a dragged point the result comes and goes with every move, and the links would blink.
  if (lab.run.standIn.value && lab.run.activity.value.state === "working") return null;
  const result = lab.run.frame.value?.step.type === "done" ? lab.run.solution.value : undefined;
  if (!result || result.status === "stopped" || isTooLarge(result)) return null;
  return (
    <p class="ways">
      <Button
        label="What if an edge were different?"
        class="link"
        onClick={() => lab.tools.take(lab.part(WhatIf))}
      />
      {!whyNoCertificate(lab) && (
        <Button label="Prove it" class="link" onClick={() => showProof(lab)} />
      )}
    </p>
  );
}
