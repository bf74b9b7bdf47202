import type { JSX } from "preact";
import { Table } from "../../ui/Table.tsx";
import { type Experiment, type Sample, summarise } from "./experiment.ts";

type Props = { experiment: Experiment; samples: readonly Sample[] };

/** The plotted summaries as a table, for whoever cannot see the plot or wants the figures. */
export function Numbers({ experiment: { sizes, series, measures }, samples }: Props): JSX.Element {
  const columns = measures.flatMap((measure) =>
    sizes.map((n) => ({ measure, n, name: sizes.length > 1 ? `n = ${n}` : measure.label })),
  );
  const rows = series.map((one) => [
    one.name,
    ...columns.map(({ measure, n }) => {
      const value = summarise(samples, one, n, measure);
      return value === undefined ? "" : measure.format(value);
    }),
  ]);
  const caption = measures.map(({ label, summary }) => `${label}: ${summary}.`).join(" ");
  const heads = ["", ...columns.map(({ name }) => name)];
  return (
    <details class="experiment-numbers more">
      <summary>The numbers</summary>
      <Table class="ruled" caption={caption} heads={heads} rows={rows} />
    </details>
  );
}
