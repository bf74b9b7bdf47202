import type { JSX } from "preact";
import { edgeName, fraction, notationFor } from "../../base/format.ts";
import { fractionalEdges, isFractional, valuesOf } from "../../base/values.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { pointsAt } from "../../panels/points-at.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { Paragraph, Prose } from "../../ui/Prose.tsx";
import { Advisor } from "./advisor.ts";

const MOST_EDGES_LISTED = 24;

export function pickForBranch(lab: Lab, { edge }: Partial<Target>, at: Frame): void {
  if (!edge) return;
  const value = valuesOf(at.round)(edge);
  if (isFractional(value)) lab.edits.makeMove(at, { branch: edge });
  else
    lab.part(Advisor).picked.value.remark.value =
      `Edge ${edgeName(edge)} is at ${fraction(value)} already, so one of
      its two branches would change nothing. Pick a partly used edge.`;
}

export function Branch({ at }: { at: Frame }): JSX.Element {
  const lab = useLab();
  const fractional = at.round ? fractionalEdges(at.round) : [];
  const write = notationFor(fractional.map(({ value }) => value));
  if (fractional.length === 0)
    return (
      <Paragraph class="remark">
        No edge is partly used in this round, so there is nothing to branch on.
      </Paragraph>
    );
  return (
    <>
      <p class="remark" aria-live="polite">
        {lab.part(Advisor).picked.value.remark.value ||
          "Pick a partly used edge, here or on the canvas. The search will try it both in and out."}
      </p>
      <div class="edge-list">
        {fractional.slice(0, MOST_EDGES_LISTED).map(({ edge, value }) => (
          <button
            key={edge.join()}
            type="button"
            class="button outline"
            {...pointsAt(lab, edge)}
            onClick={() => pickForBranch(lab, { edge }, at)}
          >
            <Prose text={`${edgeName(edge)} at ${write(value)}`} />
          </button>
        ))}
      </div>
    </>
  );
}
