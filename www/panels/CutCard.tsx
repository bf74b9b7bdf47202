import type { JSX } from "preact";
import { asRatio, fraction, type Notation, subscriptOf } from "../base/format.ts";
import { LETTERS_IN_BRIEF } from "../base/names.ts";
import type { Cut, Edge } from "../base/types.ts";
import { type ValueRow, valueRows } from "../explain/cut-values.ts";
import { ringRows } from "../explain/rounding.ts";
import { FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
import { useNaming } from "../ui/naming.ts";
import { Prose } from "../ui/Prose.tsx";
import { Rounding } from "./Rounding.tsx";

function Value({ value, write }: { value: number; write: Notation }): JSX.Element {
  const ratio = write === fraction && asRatio(value);
  if (!ratio || ratio.numerator === 0) return <mn>{write(value)}</mn>;
  return (
    <mrow>
      {ratio.whole > 0 && <mn>{ratio.whole}</mn>}
      <mfrac>
        <mn>{ratio.numerator}</mn>
        <mn>{ratio.denominator}</mn>
      </mfrac>
    </mrow>
  );
}

function Variable({ edge }: { edge: Edge }): JSX.Element {
  const named = useNaming();
  return (
    <msub>
      <mi mathvariant="normal" class="variable">
        x
      </mi>
      <mn>{named(subscriptOf(edge), LETTERS_IN_BRIEF)}</mn>
    </msub>
  );
}

function Row({
  name,
  terms,
  sign,
  last,
}: {
  name: string;
  terms: JSX.Element[];
  sign: string;
  last: JSX.Element;
}): JSX.Element {
  const cells = terms.flatMap((term, index) =>
    index === 0 ? [term] : [<mo key={index}>+</mo>, term],
  );
  return (
    <mtr data-row={name}>
      {[<mtext key="name">{name}</mtext>, ...cells, <mo key="sign">{sign}</mo>, last].map(
        (cell, index) => (
          <mtd key={index}>{cell}</mtd>
        ),
      )}
    </mtr>
  );
}

/** The inequality, over its values. Terms that do not fit are summed. */
function Inequality({ cut }: { cut: Cut }): JSX.Element {
  const lab = useLab();
  // The row after the cut may arrive later.
  void lab.run.outcome.value;
  const rows = valueRows(cut, lab.run.frame.value);
  const [{ listed }] = rows;
  const fits = listed.length === cut.edges.length;
  const valueRow = ({ name, parts, total, write }: ValueRow): JSX.Element => {
    const terms = parts.map((part, index) => <Value key={index} value={part} write={write} />);
    return <Row name={name} terms={terms} sign="=" last={<Value value={total} write={write} />} />;
  };
  const variables = listed.map((edge, index) => <Variable key={index} edge={edge} />);
  const rest = <mtext class="rest">{`${cut.edges.length - listed.length} more`}</mtext>;
  return (
    <math class="inequality">
      <mtable>
        <Row
          name="cut"
          terms={fits ? variables : [...variables, rest]}
          sign={cut.sense === "<=" ? "≤" : "≥"}
          last={<mn>{cut.rhs}</mn>}
        />
        {rows.map(valueRow)}
      </mtable>
    </math>
  );
}

/** `isTold` leaves out the sentence, which the step's own words then have. */
type Props = { cut: Cut; violated?: boolean; isTold?: boolean };

export function CutCard({ cut, violated = true, isTold }: Props): JSX.Element {
  const lab = useLab();
  const rows = lab.run.frame.value && ringRows(cut, lab.run.frame.value.recipe.points);
  return (
    <div class="cut-card" data-kind={cut.kind}>
      {!isTold && (
        <p>
          <Prose text={FAMILIES[cut.kind].explain(cut, violated)} />
        </p>
      )}
      {cut.edges.length > 0 && <Inequality cut={cut} />}
      {rows && (
        <details
          class="more"
          onToggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: "nearest" })}
        >
          <summary>Derive this cut</summary>
          <p class="note">
            Each edge crosses the next, round a ring. In a triangulation the sum is whole, so we may
            round down.
          </p>
          <Rounding rows={rows} />
        </details>
      )}
    </div>
  );
}
