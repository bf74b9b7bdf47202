import type { JSX } from "preact";
import type { Method } from "../base/types.ts";
import { choices, pointCount } from "../state/document.ts";
import { changeSettings } from "../state/edits.ts";
import { Switcher } from "../ui/fields.tsx";

const OPTIONS: readonly [Method, string][] = [
  ["guided", "Guided"],
  ["paper", "Paper"],
];

/** Says which of the two methods to watch is on show, and gives the other in one click. */
export function MethodSwitch(): JSX.Element | null {
  const { method } = choices.value;
  if (pointCount.value < 3 || !OPTIONS.some(([name]) => name === method)) return null;
  return (
    <div
      class="method-switch"
      title="Guided starts from every crossing rule, and adds rank cuts and the lift. Paper keeps to the paper's own means."
    >
      <Switcher
        label="Way of solving"
        value={method}
        options={OPTIONS}
        onChange={(next) => next !== method && changeSettings({ method: next })}
      />
    </div>
  );
}
