import type { JSX } from "preact";
import { type Experiment, type Sample, summarise } from "./experiment.ts";

type Props = { experiment: Experiment; samples: readonly Sample[] };

/** The plotted summaries as a table, for whoever cannot see the plot or wants the figures. */
export function Numbers({ experiment: { sizes, series, measures }, samples }: Props): JSX.Element {
  const columns = measures.flatMap((measure) =>
    sizes.map((n) => ({ measure, n, name: sizes.length > 1 ? `n = ${n}` : measure.label })),
  );
  return (
    <details class="experiment-numbers more">
      <summary>The numbers</summary>
      <table class="number">
        <caption>{measures.map(({ label, summary }) => `${label}: ${summary}.`).join(" ")}</caption>
        <thead>
          <tr>
            <td />
            {columns.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {series.map((one) => (
            <tr key={one.id}>
              <th scope="row">{one.name}</th>
              {columns.map(({ measure, n, name }) => {
                const value = summarise(samples, one, n, measure);
                return <td key={name}>{value === undefined ? "" : measure.format(value)}</td>;
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
