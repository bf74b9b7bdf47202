import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Choices, Preview } from "../../base/types.ts";
import { Button } from "../../ui/Button.tsx";
import { Select } from "../../ui/fields.tsx";

type Props = { preview: Preview; onAnswer: (choices: Choices) => void };

/** Selects and a table with more columns than this would stall the page. */
const MOST_COLUMNS = 500;

/** Something to start from: the columns in use, or else the first two that hold numbers. */
function suggestion({ numeric, chosen }: Preview): [number, number] {
  const [x, y] = chosen ?? numeric;
  return x !== undefined && y !== undefined ? [x, y] : [0, 1];
}

export function ColumnChooser({ preview, onAnswer }: Props): JSX.Element {
  const chosen = useSignal(suggestion(preview));
  const [x, y] = chosen.value;
  const names = preview.names
    .slice(0, MOST_COLUMNS)
    .map((name, column) => name || `Column ${column + 1}`);
  const options = names.map((name, column): [number, string] => {
    const isUnique = names.indexOf(name) === names.lastIndexOf(name);
    return [column, isUnique ? name : `${name} (column ${column + 1})`];
  });
  const axisOf = (column: number): string | undefined => ["x", "y"][chosen.value.indexOf(column)];
  return (
    <>
      <div class="column-picks">
        <Select
          label="x, to the right"
          value={x}
          options={options}
          onChange={(next) => (chosen.value = [next, next === y ? x : y])}
        />
        <Select
          label="y, upwards"
          value={y}
          options={options}
          onChange={(next) => (chosen.value = [next === x ? y : x, next])}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="column-preview" aria-label="First rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {options.map(([column]) => (
                <th key={column} data-axis={axisOf(column)}>
                  {names[column]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.map((row) => (
              <tr key={row}>
                {options.map(([column]) => (
                  <td key={column} data-axis={axisOf(column)}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <div class="actions at-end">
        <Button
          label="Use these columns"
          look="primary"
          onClick={() => onAnswer({ columns: [`${x + 1}`, `${y + 1}`] })}
        />
      </div>
    </>
  );
}
