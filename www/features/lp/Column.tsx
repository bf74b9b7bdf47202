import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { count, edgeName } from "../../base/format.ts";
import type { Edge, PricedFace } from "../../base/types.ts";
import { at } from "../../base/values.ts";
import type { Frame } from "../../run/timeline.ts";
import { Button } from "../../ui/Button.tsx";
import { type Entry, Ledger } from "../../ui/Ledger.tsx";
import { useNaming } from "../../ui/naming.ts";
import { Paragraph } from "../../ui/Prose.tsx";
import { Glyph } from "./Group.tsx";
import { factorOf, groupRows, hasTriangles } from "./program.ts";
import { usePane } from "./state.ts";
import { explainAbsence, explainEdge } from "./words.ts";

/** A variable's cost, less the prices of its constraints. */
export function ReducedCost({ face, column }: { face: PricedFace; column: number }): JSX.Element {
  const { pointTo, precision } = usePane();
  const priced = face.rows.filter((row) => row.price !== 0 && factorOf(row, column) !== 0);
  const prices = groupRows(priced).map(
    ({ kind, name, rows }): Entry => ({
      label: (
        <>
          less the {rows.length === 1 ? "price" : "prices"} of <Glyph kind={kind} />{" "}
          {count(rows.length, `${name.toLowerCase()} constraint`)}
        </>
      ),
      amount: rows.reduce((sum, row) => sum - row.price * factorOf(row, column), 0),
      kind,
      onPoint: pointTo({ rows }),
    }),
  );
  const label = hasTriangles(face) ? "Half the length of its open sides" : "Length";
  return (
    <Ledger
      name="Reduced cost"
      entries={[{ label, amount: at(face.costs, column) }, ...prices]}
      total="Reduced cost"
      precision={precision.value}
    />
  );
}

/** The edge that was picked on the canvas. */
export function PickedEdge({ edge, round }: { edge: Edge; round: Frame }): JSX.Element {
  const named = useNaming();
  const { picked, placeOf, precision } = usePane();
  const [place, card] = [placeOf(edge), useRef<HTMLElement>(null)];
  useEffect(() => {
    card.current?.scrollIntoView({ block: "nearest" });
  }, [edge]);
  return (
    <section class="lp-card card" ref={card} aria-label={`Edge ${named(edgeName(edge))}`}>
      <h3>Edge {named(edgeName(edge))}</h3>
      <Button
        label="Let go of the edge"
        icon={X}
        compact="always"
        onClick={() => (picked.value.edge.value = undefined)}
      />
      {place && !hasTriangles(place.face) && <ReducedCost face={place.face} column={place.index} />}
      <Paragraph>
        {place ? explainEdge(place, precision.value) : explainAbsence(edge, round)}
      </Paragraph>
    </section>
  );
}
