import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { count, type Notation, notationFor } from "../base/format.ts";
import type { Cut } from "../base/types.ts";
import { isViolated } from "../base/values.ts";
import { FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
import { Button } from "../ui/Button.tsx";
import { CutGlyph } from "../ui/CutGlyph.tsx";
import { Prose } from "../ui/Prose.tsx";
import { CutCard } from "./CutCard.tsx";

const CUTS_SHOWN_AT_FIRST = 6;

/** With it, a click ticks a cut off instead of pinning it. */
type Ticks = { ticked: readonly Cut[]; toggle: (cut: Cut) => void };

type ChipProps = { cut: Cut; open: boolean; ticks?: Ticks; write: Notation };

function Chip({ cut, open, ticks, write }: ChipProps): JSX.Element {
  const { hoveredCut, pinnedCut, lastCut } = useLab().focus;
  const enter = (): void => {
    hoveredCut.value = cut;
    lastCut.value = cut;
  };
  const leave = (): void => {
    if (hoveredCut.value === cut) hoveredCut.value = undefined;
  };
  const togglePin = (): void => {
    pinnedCut.value = pinnedCut.value === cut ? undefined : cut;
    if (!pinnedCut.value) hoveredCut.value = undefined;
  };
  const [broken, obeyed] = cut.sense === "<=" ? ">≤" : "<≥";
  return (
    <button
      type="button"
      class="cut"
      data-kind={cut.kind}
      data-open={open}
      aria-pressed={ticks ? ticks.ticked.includes(cut) : pinnedCut.value === cut}
      onPointerMove={enter}
      onPointerLeave={leave}
      onFocus={enter}
      onBlur={leave}
      onClick={() => (ticks ? ticks.toggle(cut) : togglePin())}
    >
      <CutGlyph kind={cut.kind} />
      <span class="cut-name">{FAMILIES[cut.kind].name}</span>
      <Prose text={`${write(cut.lhs)} ${isViolated(cut) ? broken : obeyed} ${cut.rhs}`} />
    </button>
  );
}

/** Cuts side by side. With `ticks`, the one last pointed at stands under them. */
export function CutList({ cuts, ticks }: { cuts: readonly Cut[]; ticks?: Ticks }): JSX.Element {
  const lab = useLab();
  const unfolded = useSignal<readonly Cut[] | undefined>(undefined);
  const open = lab.focus.leadingCut(cuts);
  const write = notationFor(cuts.map(({ lhs }) => lhs));
  const shown = unfolded.value === cuts ? cuts : cuts.slice(0, CUTS_SHOWN_AT_FIRST);
  return (
    <div class="cuts stack">
      <ul class="cut-list" aria-label="Cuts">
        {shown.map((cut, index) => (
          <li key={index}>
            <Chip cut={cut} open={cut === open} ticks={ticks} write={write} />
          </li>
        ))}
      </ul>
      {shown.length < cuts.length && (
        <Button
          label={`Show all ${count(cuts.length, "cut")}`}
          class="link"
          onClick={() => (unfolded.value = cuts)}
        />
      )}
      {ticks && open && <CutCard cut={open} />}
    </div>
  );
}
