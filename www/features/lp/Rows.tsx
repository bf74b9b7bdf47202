import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { count, fraction, integer } from "../../base/format.ts";
import { roundedToAddUp } from "../../base/precision.ts";
import type { PricedFace, PricedRow } from "../../base/types.ts";
import { at, isFractional, TOLERANCE } from "../../base/values.ts";
import { holds } from "../../base/view.ts";
import { pointing } from "../../ui/Ledger.tsx";
import { Paragraph, Prose } from "../../ui/Prose.tsx";
import { ReducedCost } from "./Column.tsx";
import { Formula, Sum, Variable } from "./Formula.tsx";
import { Group } from "./Group.tsx";
import { columnsOf, concerns, cornersOf, groupRows, hasTriangles, isTight } from "./program.ts";
import { type LpPane, usePane } from "./state.ts";
import { explainColumn, explainRow } from "./words.ts";

const TERMS = { narrow: 4, wide: 6, opened: 60 };

function columnGroups(face: PricedFace): [string, number[]][] {
  const columns = columnsOf(face).sort((a, b) => at(face.reduced, a) - at(face.reduced, b));
  const where = (test: (value: number) => boolean): number[] =>
    columns.filter((column) => test(at(face.values, column)));
  return [
    ["Fractional", where(isFractional)],
    ["At 1", where((value) => value >= 1 - TOLERANCE)],
    ["At 0", where((value) => value <= TOLERANCE)],
  ];
}

/** The shaded triangles under the pointer. As text, so that a move within them renders nothing. */
function trianglesPointedAt({ lab, face: shown }: LpPane): string {
  const [face, target] = [shown.value, lab.focus.pointed.value];
  if (!face || !hasTriangles(face) || !target || target.edge) return "";
  const used = columnsOf(face).filter((column) => at(face.values, column) > TOLERANCE);
  const points = lab.doc.points.value;
  return used.filter((column) => holds(points, cornersOf(face, column), target.at)).join();
}

function Heads({ names }: { names: readonly string[] }): JSX.Element {
  return (
    <p class="lp-heads eyebrow">
      {names.map((name) => (
        <span key={name}>{name}</span>
      ))}
    </p>
  );
}

type LineProps = {
  item: PricedRow | number;
  details: () => JSX.Element;
  children: ComponentChildren;
};

function Line({ item, details, children }: LineProps): JSX.Element {
  const { focus, pointTo } = usePane();
  const { opened } = focus.value;
  const isOpen = opened.value === item;
  const subject = typeof item === "number" ? { columns: [item] } : { rows: [item] };
  return (
    <>
      <button
        type="button"
        class="lp-line"
        aria-expanded={isOpen}
        onClick={() => (opened.value = isOpen ? undefined : item)}
        {...pointing(pointTo(subject))}
      >
        {children}
      </button>
      {isOpen && <div class="lp-details stack">{details()}</div>}
    </>
  );
}

function RowLine({ face, row }: { face: PricedFace; row: PricedRow }): JSX.Element {
  const { isWide, precision } = usePane();
  const room = isWide.value ? TERMS.wide : TERMS.narrow;
  const details = (): JSX.Element => (
    <>
      {row.terms.length / 2 > room && <Formula face={face} row={row} room={TERMS.opened} />}
      <Paragraph>{explainRow(row, precision.value)}</Paragraph>
    </>
  );
  return (
    <Line item={row} details={details}>
      <Formula face={face} row={row} room={room} />
      <span data-zero={isTight(row)}>
        <Prose text={fraction(row.slack)} />
      </span>
      <span data-zero={row.price === 0}>{precision.value.write(row.price)}</span>
    </Line>
  );
}

function ColumnLine({ face, column }: { face: PricedFace; column: number }): JSX.Element {
  const { precision } = usePane();
  const [value, reduced] = [at(face.values, column), at(face.reduced, column)];
  const details = (): JSX.Element => (
    <>
      <ReducedCost face={face} column={column} />
      <p>{explainColumn(face, column, precision.value)}</p>
    </>
  );
  return (
    <Line item={column} details={details}>
      <span class="lp-sum">
        <span>
          <span class="lp-factor">{precision.value.write(at(face.costs, column))}</span>
          <Variable face={face} column={column} />
        </span>
      </span>
      <span data-zero={value <= TOLERANCE}>
        <Prose text={fraction(value)} />
      </span>
      <span data-zero={reduced === 0}>{precision.value.write(reduced)}</span>
    </Line>
  );
}

function Objective({ face, outside }: { face: PricedFace; outside: number }): JSX.Element {
  const { isWide, precision } = usePane();
  const { write } = precision.value;
  const terms = face.costs.map((factor, column) => ({ column, factor }));
  const [least = 0, rest = 0] = roundedToAddUp([face.bound, outside], precision.value);
  const noun = hasTriangles(face) ? "triangle" : "edge";
  return (
    <div class="lp-objective stack">
      <Heads names={["Minimise"]} />
      <Sum face={face} terms={terms} room={isWide.value ? 5 : 3} writeFactor={write} />
      <p class="note">
        Over {count(terms.length, noun)}, each from 0 to 1, the least is {write(least)}. All else
        weighs {write(rest)}, which makes <b>{write(least + rest)}</b>. Blue variables are in use.
      </p>
    </div>
  );
}

function tightness(rows: readonly PricedRow[]): string {
  const tight = rows.filter(isTight).length;
  return tight === rows.length
    ? count(tight, "constraint")
    : `${integer(tight)} of ${integer(rows.length)} tight`;
}

function Constraints({ face }: { face: PricedFace }): JSX.Element {
  const edge = usePane().litEdge.value;
  const groups = useMemo(() => groupRows(face.rows), [face]);
  return (
    <div>
      <Heads names={["Subject to", "Slack", "Price"]} />
      {groups.map(({ kind, name, rows }) => (
        <Group
          key={kind}
          kind={kind}
          name={name}
          note={tightness(rows)}
          items={rows}
          isLit={(row) => !!edge && concerns(row, face, edge)}
        >
          {(row) => <RowLine face={face} row={row} />}
        </Group>
      ))}
    </div>
  );
}

function Variables({ face }: { face: PricedFace }): JSX.Element {
  const pane = usePane();
  const edge = pane.litEdge.value;
  const triangles = useComputed(() => trianglesPointedAt(pane)).value.split(",");
  const groups = useMemo(() => columnGroups(face), [face]);
  const isLit = (column: number): boolean =>
    edge
      ? edge.every((end) => cornersOf(face, column).includes(end))
      : triangles.includes(String(column));
  return (
    <div>
      <Heads names={["Variables", "Value", "Reduced"]} />
      {groups.map(([name, columns]) => (
        <Group key={name} name={name} note={integer(columns.length)} items={columns} isLit={isLit}>
          {(column) => <ColumnLine face={face} column={column} />}
        </Group>
      ))}
    </div>
  );
}

/** A face's LP, typeset. `outside` is the weight of all that lies outside the face. */
export function Rows({ face, outside }: { face: PricedFace; outside: number }): JSX.Element {
  return (
    <>
      <Objective face={face} outside={outside} />
      <Constraints face={face} />
      <Variables face={face} />
    </>
  );
}
