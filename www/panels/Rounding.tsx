import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fraction, subscriptOf } from "../base/format.ts";
import { LETTERS_IN_BRIEF } from "../base/names.ts";
import type { Edge } from "../base/types.ts";
import { TOLERANCE, valuesOf } from "../base/values.ts";
import { type CrossingRow, derive, type Sum } from "../explain/rounding.ts";
import { useLab } from "../lab/context.ts";
import { Button } from "../ui/Button.tsx";
import { Checkbox } from "../ui/fields.tsx";
import { useNaming } from "../ui/naming.ts";
import { Paragraph, Prose } from "../ui/Prose.tsx";
import "./rounding.css";

const STAGES = ["Add up", "Halve", "Round down"];

function Inequality({ terms, rhs }: Sum): JSX.Element {
  const named = useNaming();
  const term = ([a, b]: Edge, factor: number, isLast: boolean): JSX.Element => (
    <span key={`${a},${b}`}>
      {factor !== 1 && <Prose text={fraction(factor)} />}
      <var>x</var>
      <sub>{named(subscriptOf([a, b]), LETTERS_IN_BRIEF)}</sub>
      {isLast ? "\u00a0" : "\u00a0+ "}
    </span>
  );
  return (
    <span>
      {terms.length === 0 && "0\u00a0"}
      {terms.map(({ edge, factor }, index) => term(edge, factor, index === terms.length - 1))}
      <b>
        <Prose text={`≤\u00a0${fraction(rhs)}`} />
      </b>
    </span>
  );
}

function Row({ row }: { row: CrossingRow }): JSX.Element {
  return <Inequality terms={row.map((edge) => ({ edge, factor: 1 }))} rhs={1} />;
}

/** The first few stages of the derivation, and what the round's x makes of the last. */
function Stages({ rows, count }: { rows: readonly CrossingRow[]; count: number }): JSX.Element {
  const lab = useLab();
  const sums = derive(rows).slice(0, count);
  const [{ terms, rhs }, values] = [sums[count - 1], valuesOf(lab.run.frame.value?.round)];
  const left = terms.reduce((sum, { edge, factor }) => sum + factor * values(edge), 0);
  return (
    <div aria-live="polite">
      <dl>
        {sums.map((sum, stage) => (
          <div key={stage}>
            <dt>{STAGES[stage]}</dt>
            <dd>
              <Inequality {...sum} />
            </dd>
          </div>
        ))}
      </dl>
      <Paragraph class="note">
        {`The LP's left side is ${fraction(left)}, `}
        {left > rhs + TOLERANCE ? <strong>so this cuts it off.</strong> : "so it obeys this."}
      </Paragraph>
    </div>
  );
}

/** A ring's crossing constraints, added up, halved and rounded down. */
export function Rounding({ rows }: { rows: readonly CrossingRow[] }): JSX.Element {
  return (
    <div class="rounding stack">
      <div class="rounding-rows">
        {rows.map((row) => (
          <Row key={row.join()} row={row} />
        ))}
      </div>
      <Stages rows={rows} count={STAGES.length} />
    </div>
  );
}

/** The same, but the learner picks the rows and takes each stage. */
export function RoundingByHand({ rows }: { rows: readonly CrossingRow[] }): JSX.Element {
  const [ticked, setTicked] = useState<readonly number[]>([]);
  const [count, setCount] = useState(1);
  const tick = (index: number, on: boolean): void =>
    setTicked(on ? [...ticked, index] : ticked.filter((other) => other !== index));
  return (
    <div class="rounding stack">
      <fieldset class="rounding-rows" aria-label="Crossing constraints">
        {rows.map((row, index) => (
          <Checkbox
            key={index}
            label={<Row row={row} />}
            checked={ticked.includes(index)}
            onChange={(on) => tick(index, on)}
          />
        ))}
      </fieldset>
      {ticked.length > 0 && (
        <Stages rows={rows.filter((_, index) => ticked.includes(index))} count={count} />
      )}
      <Button
        label={STAGES[count] ?? "Start again"}
        look="outline"
        disabled={ticked.length === 0}
        onClick={() => {
          if (count === STAGES.length) setTicked([]);
          setCount((count % STAGES.length) + 1);
        }}
      />
    </div>
  );
}
