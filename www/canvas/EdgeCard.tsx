import type { JSX } from "preact";
import { edgeName, fraction, weight } from "../base/format.ts";
import type { Cut, Edge } from "../base/types.ts";
import { distance, pointAt, toScreen } from "../base/view.ts";
import { factsOf } from "../explain/edge-facts.ts";
import { countByKind, FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { CutGlyph } from "../ui/CutGlyph.tsx";
import { useNaming } from "../ui/naming.ts";
import { Prose } from "../ui/Prose.tsx";

function CutCounts({ label, cuts }: { label: string; cuts: readonly Cut[] }): JSX.Element | null {
  if (cuts.length === 0) return null;
  return (
    <p class="edge-card-cuts">
      {label}
      {countByKind(cuts).map(([kind, number]) => (
        <span key={kind}>
          <CutGlyph kind={kind} /> {number} {FAMILIES[kind].name.toLowerCase()}
        </span>
      ))}
    </p>
  );
}

/** The corner of the canvas farthest from the edge, where the card hides neither it nor its discs. */
function farCorner(lab: Lab, [a, b]: Edge): string {
  const [from, to] = [a, b].map((end) =>
    toScreen(lab.camera.view.value, pointAt(lab.doc.points.value, end)),
  );
  const beyondMiddle = (axis: 0 | 1, size: number): boolean =>
    (from?.[axis] ?? 0) + (to?.[axis] ?? 0) > size;
  const { width, height } = lab.camera.view.value;
  return `${beyondMiddle(1, height) ? "top" : "bottom"} ${beyondMiddle(0, width) ? "left" : "right"}`;
}

function Card({ edge }: { edge: Edge }): JSX.Element {
  const named = useNaming();
  const lab = useLab();
  const { ownPicture, edgeNote } = lab.tools.mode.value;
  const shown = ownPicture || edgeNote ? undefined : lab.run.frame.value;
  const facts = shown && factsOf(edge, shown);
  const why = edgeNote?.(edge) ?? facts?.why;
  const length = distance(
    pointAt(lab.doc.points.value, edge[0]),
    pointAt(lab.doc.points.value, edge[1]),
  );
  return (
    <div class="edge-card" role="tooltip" data-corner={farCorner(lab, edge)}>
      <p class="edge-card-head">
        <strong>Edge {named(edgeName(edge))}</strong>
        {facts?.value !== undefined && (
          <span class="edge-card-value">
            <var>x</var> = <Prose text={fraction(facts.value)} />
          </span>
        )}
        <span>length {weight(length)}</span>
      </p>
      {why && <p>{named(why)}</p>}
      <CutCounts label="Held by" cuts={facts?.tight ?? []} />
      <CutCounts label="Breaks" cuts={facts?.broken ?? []} />
    </div>
  );
}

/** The story of the edge that is pointed at. */
export function EdgeCard(): JSX.Element {
  const lab = useLab();
  return (
    <div aria-live="polite">
      {lab.focus.pointedEdge.value && <Card edge={lab.focus.pointedEdge.value} />}
    </div>
  );
}
