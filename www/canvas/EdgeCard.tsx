import type { JSX } from "preact";
import { edgeName, fraction, weight } from "../base/format.ts";
import type { Cut, Edge } from "../base/types.ts";
import { edgeLength, toScreen, type View, type XY } from "../base/view.ts";
import { factsOf } from "../explain/edge-facts.ts";
import { countByKind, FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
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
function farCorner(view: View, middle: XY): string {
  const [x, y] = toScreen(view, middle);
  return `${2 * y > view.height ? "top" : "bottom"} ${2 * x > view.width ? "left" : "right"}`;
}

function Card({ edge }: { edge: Edge }): JSX.Element {
  const named = useNaming();
  const lab = useLab();
  const { ownPicture, edgeNote } = lab.tools.mode.value;
  const shown = ownPicture || edgeNote ? undefined : lab.run.frame.value;
  const facts = shown && factsOf(edge, shown);
  const why = edgeNote?.(edge) ?? facts?.why;
  const corner = farCorner(lab.camera.view.value, lab.focus.edgeTarget(edge).at);
  return (
    <div class="edge-card" role="tooltip" data-corner={corner}>
      <p class="edge-card-head">
        <strong>Edge {named(edgeName(edge))}</strong>
        {facts?.value !== undefined && (
          <span class="edge-card-value">
            <var>x</var> = <Prose text={fraction(facts.value)} />
          </span>
        )}
        <span>length {weight(edgeLength(lab.doc.points.value, edge))}</span>
      </p>
      {why && <p>{named(why)}</p>}
      <CutCounts label="Held by" cuts={facts?.tight ?? []} />
      <CutCounts label="Breaks" cuts={facts?.broken ?? []} />
    </div>
  );
}

/** The story of the edge that is pointed at. */
export function EdgeCard(): JSX.Element {
  const edge = useLab().focus.pointedEdge.value;
  return <div aria-live="polite">{edge && <Card edge={edge} />}</div>;
}
