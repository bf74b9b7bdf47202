import type { Signal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Choices, Grid, GridRow } from "../../base/types.ts";
import { isWithin, type Ranges } from "./table-choices.ts";

type Props = {
  grid: Grid;
  headings: string[];
  choices: Choices;
  /** The rows that stop the table from opening. */
  marked: Ranges;
  pointed: Signal<GridRow | undefined>;
  onToggle: (row: number, isPoint: boolean) => void;
};

const ROLES = ["x", "y", "height", "name"];

export function TableRows({
  grid,
  headings,
  choices,
  marked,
  pointed,
  onToggle,
}: Props): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  // Not a layout effect, which would run before the dialog has opened and has a size.
  useEffect(() => {
    const row = frame.current?.querySelector<HTMLElement>(".marked");
    if (frame.current && row)
      frame.current.scrollTop = row.offsetTop - frame.current.clientHeight / 2;
  }, [marked[0]?.[0]]);
  const roleOf = (column: number): string | undefined => ROLES[grid.roles.indexOf(column)];
  const isCut = grid.rows.filter((row) => row.is_used).length < grid.count;

  function tableRow(row: GridRow, place: number): JSX.Element {
    const { number, cells, is_used, point } = row;
    const [isMarked, isStruck] = [isWithin(marked, number), isWithin(choices.skip, number)];
    const isIn = !isStruck && (is_used || isMarked || isWithin(choices.keep, number));
    const follows = grid.rows[place - 1]?.number ?? number;
    const show = (): void => {
      pointed.value = row;
    };
    return (
      <Fragment key={number}>
        {isCut && number > follows + 2 && (
          <tr>
            <td colSpan={headings.length + 1}>⋮</td>
          </tr>
        )}
        <tr
          class={isIn ? (isMarked ? "marked" : "") : "struck"}
          onPointerEnter={show}
          onFocusIn={show}
        >
          <th scope="row">
            <label>
              <input
                type="checkbox"
                aria-label={`Row ${number}`}
                checked={isIn}
                disabled={!isIn && !isStruck && !point}
                onChange={() => onToggle(number, !isIn)}
              />
              {number}
            </label>
          </th>
          {!is_used && cells.length === 1 ? (
            <td colSpan={headings.length}>{cells[0]}</td>
          ) : (
            headings.map((heading, column) => (
              <td key={heading} data-role={roleOf(column)}>
                {cells[column]}
              </td>
            ))
          )}
        </tr>
      </Fragment>
    );
  }

  return (
    <section
      ref={frame}
      class="table-rows"
      aria-label="Rows"
      onPointerLeave={() => (pointed.value = undefined)}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {headings.map((heading, column) => (
              <th key={heading} scope="col" data-role={roleOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{grid.rows.map(tableRow)}</tbody>
      </table>
    </section>
  );
}
