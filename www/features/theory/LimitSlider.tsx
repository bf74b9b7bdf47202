import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { integer, length } from "../../base/format.ts";
import { useLab } from "../../lab/context.ts";
import { Prose } from "../../ui/Prose.tsx";
import { Swatch } from "../../ui/Swatch.tsx";
import { PackingState, type Relaxation } from "./packing-state.ts";
import "./theory.css";

const NOTCHES = 200;

function Slider({ range, limit }: Relaxation): JSX.Element {
  const [id, packing] = [useId(), useLab().part(PackingState)];
  // The track starts below the shortest edge, so that the mark has room even if all are as long.
  const [low, high] = [0.75 * range.shortest, 1.03 * range.longest];
  const share = (value: number): number => Math.min(Math.max((value - low) / (high - low), 0), 1);
  const asked = packing.limit.value.value;
  const value = length(asked ?? limit);
  const slide = (notch: number): void =>
    packing.chooseLimit(notch === NOTCHES ? undefined : low + ((high - low) * notch) / NOTCHES);
  return (
    <div class="limit" style={{ "--least": share(range.least) }}>
      <label for={id}>
        Length limit <var>U</var>
      </label>
      <strong class="number">{asked === undefined ? "above every length" : value}</strong>
      <input
        id={id}
        type="range"
        min={0}
        max={NOTCHES}
        value={asked === undefined ? NOTCHES : Math.round(NOTCHES * share(asked))}
        aria-valuetext={value}
        aria-describedby={`${id}-least`}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      <p class="limit-least" id={`${id}-least`}>
        <span>a triangulation needs U above {length(range.least)}</span>
      </p>
    </div>
  );
}

function Tally({ whole, half, zero, long }: Relaxation): JSX.Element {
  const { isBehind } = useLab().part(PackingState);
  const rows = [
    ["whole", "at 1", whole.length / 2],
    ["half", "at 1/2", half.length / 2],
    ["removed", "at 0", (zero.length + long.length) / 2],
  ] as const;
  return (
    <ul class="tally" aria-label="Edges by value" aria-busy={isBehind.value}>
      {rows.map(([key, name, size]) => (
        <li key={key}>
          <Swatch of={key} />
          <strong class="number">{integer(size)}</strong> <Prose text={name} />
        </li>
      ))}
    </ul>
  );
}

/** The slider for U, and how many edges it leaves at each value. The flow is solved while it is shown. */
export function LimitSlider(): JSX.Element | null {
  const packing = useLab().part(PackingState);
  useSignalEffect(() => void packing.keepUp());
  const shown = packing.relaxation.value.value;
  if (!shown) return null;
  return (
    <div class="card">
      <Slider {...shown} />
      <Tally {...shown} />
    </div>
  );
}
