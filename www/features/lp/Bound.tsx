import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { count, edgeName, integer } from "../../base/format.ts";
import { writeNonzero } from "../../base/precision.ts";
import type { PricedEdge, PricedFace, PricedProgram, PricedRow } from "../../base/types.ts";
import { sameEdge } from "../../base/values.ts";
import { pointsAt } from "../../panels/points-at.ts";
import { Button } from "../../ui/Button.tsx";
import { type Entry, Ledger } from "../../ui/Ledger.tsx";
import { Paragraph, Prose } from "../../ui/Prose.tsx";
import { Formula, Name, RightSide } from "./Formula.tsx";
import { Glyph, Group } from "./Group.tsx";
import {
  concerns,
  gapOf,
  groupRows,
  hasTriangles,
  isBelowBranch,
  negativeTerm,
  outsideTerms,
  type RowGroup,
  unusedEdges,
} from "./program.ts";
import type { PricedRound } from "./slice.ts";
import { type LpPane, usePane } from "./state.ts";
import { explainBound, totalOf } from "./words.ts";

/** Up to this many priced rows are all listed. Of more, each kind is summed until it is asked for. */
const FEW_ROWS = 9;
const MOST_ROWS_OF_A_KIND = 60;

function rowEntries(
  pane: LpPane,
  face: PricedFace,
  { kind, name, rows }: RowGroup,
  most: number,
): Entry[] {
  const { isWide, litEdge, pointTo, precision } = pane;
  const edge = litEdge.value;
  const entryOf = (own: readonly PricedRow[]): Omit<Entry, "label"> => ({
    kind,
    amount: own.reduce((sum, { price, rhs }) => sum + price * rhs, 0),
    isLit: !!edge && own.some((row) => concerns(row, face, edge)),
    onPoint: pointTo({ rows: own }),
  });
  // A balance row's right side is 0, so one line says it all.
  const listed = kind === "balance" ? 0 : rows.length > most + 1 ? most : rows.length;
  const entries = rows.slice(0, listed).map(
    (row): Entry => ({
      ...entryOf([row]),
      label: (
        <span class="lp-labelled" title={name}>
          <Glyph kind={kind} />
          {row.role === "cut" ? (
            <Formula face={face} row={row} room={isWide.value ? 5 : 2} />
          ) : (
            <span class="lp-sum">
              {"edge" in row ? <Prose text={`${name} on ${edgeName(row.edge)}`} /> : "The count"}
              <RightSide row={row} />
            </span>
          )}
        </span>
      ),
      working: `× ${precision.value.write(row.price, row.rhs > 1 ? String(row.rhs).length : 0)}`,
    }),
  );
  const rest = rows.slice(listed);
  if (rest.length === 0) return entries;
  const label = (
    <span class="lp-labelled">
      <Glyph kind={kind} />
      {count(rest.length, `${listed > 0 ? "more " : ""}${name.toLowerCase()} constraint`)}
      {kind === "balance" && ", all = 0"}
    </span>
  );
  return [...entries, { ...entryOf(rest), label }];
}

function Sum({ face, program }: { face: PricedFace; program: PricedProgram }): JSX.Element {
  const isUnfolded = useSignal(false);
  const pane = usePane();
  const { isWide, pointTo, precision } = pane;
  const groups = useMemo(() => groupRows(face.rows.filter(({ price }) => price !== 0)), [face]);
  const listable = groups
    .filter(({ kind }) => kind !== "balance")
    .flatMap(({ rows }) => rows).length;
  const isFolded = listable > FEW_ROWS * (isWide.value ? 2 : 1) && !isUnfolded.value;
  const negative = negativeTerm(face);
  const entries: Entry[] = outsideTerms(program, face);
  entries.push(
    ...groups.flatMap((group) => rowEntries(pane, face, group, isFolded ? 0 : MOST_ROWS_OF_A_KIND)),
  );
  if (negative) entries.push({ ...negative, onPoint: pointTo({ columns: negative.columns }) });
  return (
    <div>
      <Ledger
        name="The bound"
        entries={entries}
        total={totalOf(program)}
        precision={precision.value}
      />
      {isFolded && (
        <Button
          label={`Show the ${count(listable, "price")}`}
          class="link"
          onClick={() => (isUnfolded.value = true)}
        />
      )}
    </div>
  );
}

/** Each unused edge's reduced cost, as a bar against the gap. */
function Unused({ face }: { face: PricedFace }): JSX.Element | null {
  const { lab, litEdge, picked, precision } = usePane();
  const edges = useMemo(() => unusedEdges(face), [face]);
  const [gap, edge] = [gapOf(face), litEdge.value];
  const write = (value: number): string => writeNonzero(value, precision.value);
  if (edges.length === 0) return null;
  // Both lists begin with the close calls.
  const out = edges.filter(({ ruled_out }) => ruled_out);
  const open = edges.filter(({ ruled_out }) => !ruled_out).reverse();
  const isLit = (priced: PricedEdge): boolean => !!edge && sameEdge(priced.edge, edge);
  const line = (priced: PricedEdge): JSX.Element => (
    <button
      type="button"
      class="lp-line lp-unused"
      onClick={() => (picked.value.edge.value = priced.edge)}
      {...pointsAt(lab, priced.edge)}
    >
      <Name corners={priced.edge} isUsed={false} />
      <span
        class="lp-bar"
        data-out={priced.ruled_out}
        data-gap={gap > 0}
        style={{ "--share": priced.extra && Math.min(priced.extra / gap / 2, 1) }}
      />
      <span data-zero={priced.extra === 0}>
        {priced.extra === Infinity ? "never" : `+${write(priced.extra)}`}
      </span>
    </button>
  );
  const least = hasTriangles(face)
    ? "the reduced costs of a triangle on either side"
    : "its reduced cost";
  const marker = gap > 0 ? " (the upright line)" : "";
  const where = isBelowBranch(face) ? " in this branch" : "";
  return (
    <div>
      <h3 class="lp-question">What would an unused edge cost?</h3>
      <Paragraph>
        At least {least}, on top of the bound. If that is more than this face's gap of {write(gap)}
        {marker}, no lighter triangulation{where} has it.
      </Paragraph>
      <Group name="Still in play" note={integer(open.length)} items={open} isLit={isLit}>
        {line}
      </Group>
      <Group name="Ruled out" note={integer(out.length)} items={out} isLit={isLit}>
        {line}
      </Group>
    </div>
  );
}

/** Says so where the run's lower bound is not this sum. */
function Difference({ program, round }: PricedRound): JSX.Element | null {
  const { precision } = usePane();
  const [own, { write, unit }] = [round.step.bound, precision.value];
  if (Math.abs(own - program.bound) < unit / 2) return null;
  const why =
    own > program.bound
      ? "an earlier step had already proven more than this LP does"
      : program.bound > round.step.best
        ? "this branch holds nothing as light as the best triangulation"
        : "other branches may hold lighter triangulations";
  return (
    <p class="note">
      The run's lower bound is {write(own)}, as {why}.
    </p>
  );
}

export function Bound({ face, program, round }: PricedRound & { face: PricedFace }): JSX.Element {
  return (
    <>
      <Paragraph>{explainBound(face)}</Paragraph>
      <Sum face={face} program={program} />
      <Difference program={program} round={round} />
      <Unused face={face} />
    </>
  );
}
