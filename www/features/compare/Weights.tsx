import type { JSX } from "preact";
import { integer, weight } from "../../base/format.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { Heading } from "../../panels/Heading.tsx";
import type { Key } from "../../picture/keys.ts";
import { Swatch } from "../../ui/Swatch.tsx";
import { MOST_POINTS_TO_COMPARE, Optimum } from "./optimum.ts";

export type NamedWeight = { name: string; weight: number; swatch: Key };

/** Weights one over the other, each with the line that it is drawn in. */
export function Weights({ rows }: { rows: readonly NamedWeight[] }): JSX.Element {
  return (
    <dl class="weights">
      {rows.map((row) => (
        <div key={row.name}>
          <dt>
            <Swatch of={row.swatch} /> {row.name}
          </dt>
          <dd class="number">{weight(row.weight)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Stands in for a comparison that is not ready, or cannot be made. */
export function NotReady({
  phase,
  error,
}: {
  phase: string;
  error: string | undefined;
}): JSX.Element {
  if (!useLab().part(Optimum).drawing.value) {
    return (
      <Heading
        phase={phase}
        title="Too many points"
        text={`This works for up to ${integer(MOST_POINTS_TO_COMPARE)} points.`}
      />
    );
  }
  if (error) return <Heading phase={phase} title="No triangulation yet" text={asSentence(error)} />;
  return (
    <Heading
      phase={phase}
      title="Solving…"
      text="Finding the lightest triangulation to compare with."
      quiet
    />
  );
}
