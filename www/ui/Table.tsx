import type { ComponentChild, ComponentProps, JSX } from "preact";
import "./table.css";

type Props = Omit<ComponentProps<"table">, "class"> & {
  class?: string;
  caption?: string;
  /** Over the columns. The first is empty where the rows' names need no heading. */
  heads: readonly ComponentChild[];
  /** Each begins with its name. */
  rows: readonly (readonly ComponentChild[])[];
};

export function Table({ class: extra = "", caption, heads, rows, ...rest }: Props): JSX.Element {
  return (
    <table class={`figures number ${extra}`} {...rest}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>{heads.map((head) => (head ? <th scope="col">{head}</th> : <td />))}</tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
