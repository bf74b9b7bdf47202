import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Choices, Grid, GridOutcome, GridRow } from "../../base/types.ts";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Select } from "../../ui/fields.tsx";
import { Opener } from "./opening.ts";
import { readGrid, type Source } from "./reading.ts";
import { TableRows } from "./TableRows.tsx";
import { TableSketch } from "./TableSketch.tsx";
import { withRoles, withRows } from "./table-choices.ts";

type PickerProps = {
  grid: Grid;
  headings: string[];
  choices: Choices;
  choose: (choices: Choices) => void;
};

const LABELS = ["x, to the right", "y, upwards", "Height", "Name"];

/** A distinct heading for each column. */
function headingsOf({ headings, rows }: Grid): string[] {
  const length = Math.max(
    headings.length,
    2,
    ...rows.map(({ cells, is_used }) => (is_used ? cells.length : 0)),
  );
  return Array.from({ length }, (_, column) => {
    const own = headings[column];
    if (!own) return `Column ${column + 1}`;
    return headings.indexOf(own) === column ? own : `${own} (${column + 1})`;
  });
}

function Pickers({ grid, headings, choices, choose }: PickerProps): JSX.Element {
  const { roles, rows } = grid;
  const columns = headings.map((heading, column): [number | undefined, string] => [
    column,
    heading,
  ]);
  // A column that had another role leaves it the column that this one had.
  const pick = (role: number, column: number | undefined): void => {
    const traded = roles.map((own) => (own === column && own !== undefined ? roles[role] : own));
    choose(
      withRoles(
        choices,
        traded.map((own, at) => (at === role ? column : own)),
      ),
    );
  };
  const isAxis = (column: number | undefined): boolean =>
    column === roles[0] || column === roles[1];
  const hasComma = rows.some(({ cells }) =>
    cells.some((cell, at) => isAxis(at) && /^\S*\d,\d+$/.test(cell)),
  );
  return (
    <div class="table-picks">
      {LABELS.map((label, role) => (
        <Select
          key={label}
          label={label}
          value={roles[role]}
          options={
            role < 2 ? columns : [[undefined, "None"], ...columns.filter(([at]) => !isAxis(at))]
          }
          onChange={(column) => pick(role, column)}
        />
      ))}
      {hasComma && (
        <Select<"comma" | "point">
          label="A comma marks"
          value={grid.has_decimal_comma ? "comma" : "point"}
          options={[
            ["comma", "decimals"],
            ["point", "thousands"],
          ]}
          onChange={(decimal) => choose({ ...choices, decimal })}
        />
      )}
    </div>
  );
}

/** A table beside a picture of its points, for picking its columns and striking out rows. */
export function TableDialog({ source }: { source: Source }): JSX.Element | null {
  const opener = useLab().part(Opener);
  const shown = useSignal<GridOutcome & { source: Source }>();
  const reason = useSignal("");
  const pointed = useSignal<GridRow>();
  const choices = source.choices ?? {};
  const choose = (choices: Choices): void => {
    opener.table.value = { ...source, choices };
  };
  useEffect(() => {
    const failed = ({ message }: Error): GridOutcome => ({
      grid: undefined,
      fault: message,
      remedy: undefined,
    });
    void readGrid(source)
      .catch(failed)
      .then(({ grid, fault = "", remedy }) => {
        if (opener.table.value !== source) return;
        if (grid && (remedy?.by === "columns" || remedy?.by === "decimal")) {
          // The reader's suggestion is shown, for the user to take or change.
          reason.value = `In ${source.name}, ${fault}.`;
          choose(
            remedy.by === "columns"
              ? withRoles(choices, grid.roles)
              : { ...choices, decimal: "point" },
          );
        } else shown.value = { source, grid: grid ?? shown.value?.grid, fault, remedy };
      });
  }, [source]);
  if (!shown.value) return null;

  const { grid, fault, remedy } = shown.value;
  const marked = remedy && "rows" in remedy ? remedy.rows : [];
  const headings = grid ? headingsOf(grid) : [];
  const them =
    marked.length === 1 && marked[0]?.[0] === marked[0]?.[1] ? "the marked row" : "the marked rows";
  return (
    <Dialog title="Rows and columns" wide onClose={() => (opener.showsTable.value = false)}>
      {reason.value && <p class="table-reason">{reason.value}</p>}
      {grid && (
        <div class="table-view">
          <Pickers grid={grid} headings={headings} choices={choices} choose={choose} />
          <TableRows
            {...{ grid, headings, choices, marked, pointed }}
            onToggle={(row, isPoint) => choose(withRows(choices, [[row, row]], isPoint))}
          />
          <TableSketch grid={grid} marked={marked} pointed={pointed} />
        </div>
      )}
      <div class="actions at-end table-actions">
        {fault && (
          <p class="fault" role="alert">
            {fault}.
          </p>
        )}
        {remedy?.by === "skip-or-keep" && (
          <Button
            label={`Keep ${them}`}
            look="outline"
            onClick={() => choose(withRows(choices, marked, true))}
          />
        )}
        {marked.length > 0 && (
          <Button
            label={`Strike out ${them}`}
            look="outline"
            onClick={() => choose(withRows(choices, marked, false))}
          />
        )}
        <Button
          label="Open"
          look="primary"
          disabled={!!fault || shown.value.source !== source}
          onClick={() => opener.openSource(source)}
        />
      </div>
    </Dialog>
  );
}
