import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { edgeName } from "../../base/format.ts";
import { figure, type PriceSheet, settle } from "./price-sheet.ts";
import "./prices.css";

function Row({ name, cells }: { name: string; cells: readonly string[] }): JSX.Element {
  return (
    <tr>
      <th scope="row">{name}</th>
      {cells.map((cell, column) => (
        <td key={column} data-negative={cell.startsWith("−")}>
          {cell}
        </td>
      ))}
    </tr>
  );
}

/** The prices of an LP, added up to its bound. With a `slider` the learner sets the count's. */
export function Prices({ sheet, slider }: { sheet: PriceSheet; slider: boolean }): JSX.Element {
  const { constant, count, edges, tolls } = sheet;
  const longest = Math.round(edges.at(-1)?.length ?? 0);
  const [chosen, choose] = useState(Math.round(longest / 2));
  const price = slider ? chosen : sheet.price;
  const { reduced, bound } = settle(sheet, price);
  const costs = reduced.map(figure);
  const taken = [...tolls.map((toll) => figure(-toll)), ...costs].filter((cost) => cost[0] === "−");
  return (
    <div class="lesson-prices number">
      {slider && (
        <label>
          Price
          <input
            type="range"
            min={0}
            max={Math.round(1.25 * longest)}
            value={chosen}
            onInput={(event) => choose(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      <table>
        <thead>
          <tr>
            <th scope="row">Diagonal</th>
            {edges.map(({ edge }) => (
              <th key={edge.join()} scope="col">
                {edgeName(edge)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Row name="Length" cells={edges.map(({ length }) => figure(length))} />
          <Row name="Count's price" cells={edges.map(() => figure(-price))} />
          {tolls.length > 0 && (
            <Row
              name="Crossing's"
              cells={edges.map(({ toll }) => (toll ? `+${figure(toll)}` : ""))}
            />
          )}
          <Row name="Reduced cost" cells={costs} />
        </tbody>
      </table>
      <p aria-live="polite">
        hull {figure(constant)} + {count} × {figure(price)}
        {taken.map((cost) => ` − ${cost.slice(1)}`)} = <strong>{figure(bound)}</strong>
      </p>
    </div>
  );
}
