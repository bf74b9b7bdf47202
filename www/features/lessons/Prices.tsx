import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { edgeName } from "../../base/format.ts";
import { dualBound, figure, type PriceTable } from "./price-table.ts";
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
export function Prices({ prices, slider }: { prices: PriceTable; slider: boolean }): JSX.Element {
  const { constant, count, edges, crossingPrices } = prices;
  const longest = Math.round(edges.at(-1)?.length ?? 0);
  const [chosen, choose] = useState(Math.round(longest / 2));
  const price = slider ? chosen : prices.countPrice;
  const { reduced, bound } = dualBound(prices, price);
  const costs = reduced.map(figure);
  const negative = costs.filter((cost) => cost[0] === "−");
  return (
    <div class="lesson-prices stack number">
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
          <Row name="less count's price" cells={edges.map(() => figure(price))} />
          {crossingPrices.length > 0 && (
            <Row
              name="less crossing's"
              cells={edges.map(({ crossingPrice }) => (crossingPrice ? figure(crossingPrice) : ""))}
            />
          )}
          <Row name="Reduced cost" cells={costs} />
        </tbody>
      </table>
      <p class="callout" aria-live="polite">
        hull {figure(constant)} + {count} × {figure(price)}
        {crossingPrices.map((crossingPrice) => ` + 1 × (${figure(crossingPrice)})`)}
        {negative.map((cost) => ` − ${cost.slice(1)}`)} = <strong>{figure(bound)}</strong>
      </p>
    </div>
  );
}
