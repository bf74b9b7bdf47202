import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { edgeName } from "../../base/format.ts";
import { Table } from "../../ui/Table.tsx";
import { dualBound, figure, type PriceTable } from "./price-table.ts";
import "./prices.css";

/** The prices of an LP, added up to its bound. With a `slider` the learner sets the count's. */
export function Prices({ prices, slider }: { prices: PriceTable; slider: boolean }): JSX.Element {
  const { constant, count, edges, crossingPrices } = prices;
  const longest = Math.round(edges.at(-1)?.length ?? 0);
  const [chosen, choose] = useState(Math.round(longest / 2));
  const price = slider ? chosen : prices.countPrice;
  const { reduced, bound } = dualBound(prices, price);
  const costs = reduced.map(figure);
  const negative = costs.filter((cost) => cost[0] === "−");
  const crossings = edges.map(({ crossingPrice }) => (crossingPrice ? figure(crossingPrice) : ""));
  const rows = [
    ["Length", ...edges.map(({ length }) => figure(length))],
    ["less count's price", ...edges.map(() => figure(price))],
    ...(crossingPrices.length > 0 ? [["less crossing's", ...crossings]] : []),
    ["Reduced cost", ...costs.map((cost) => (negative.includes(cost) ? <b>{cost}</b> : cost))],
  ];
  return (
    <div class="lesson-prices stack number">
      {slider && (
        <label class="actions">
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
      <Table heads={["Diagonal", ...edges.map(({ edge }) => edgeName(edge))]} rows={rows} />
      <p class="callout" aria-live="polite">
        hull {figure(constant)} + {count} × {figure(price)}
        {crossingPrices.map((crossingPrice) => ` + 1 × (${figure(crossingPrice)})`)}
        {negative.map((cost) => ` − ${cost.slice(1)}`)} = <b>{figure(bound)}</b>
      </p>
    </div>
  );
}
