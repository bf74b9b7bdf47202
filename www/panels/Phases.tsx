import type { JSX } from "preact";
import { faceOf } from "../base/faces.ts";
import { integer, percent } from "../base/format.ts";
import type { Reduction } from "../base/types.ts";
import { useLab } from "../lab/context.ts";
import type { Frame } from "../run/timeline.ts";

const NAMES: Record<Reduction, string> = {
  beta: "β-skeleton",
  diamond: "Diamond test",
  lmt: "LMT-skeleton",
  "length-limit": "Length limit",
  packing: "Vertex packing",
};

type Phase = { index: number; name: string; left: number };

function rowsOf({ index, step, split, reductions }: Frame): Phase[] {
  if (step.type === "reduction") {
    const row = { index, name: NAMES[step.kind], left: step.open.length / 2 };
    return reductions.length > 1
      ? [row]
      : [{ index: 0, name: "All pairs", left: step.open_before }, row];
  }
  if (step.type !== "polygons" || !split) return [];
  const left = step.left.reduce((sum, id) => sum + faceOf(split, id).open.length / 2, 0);
  return [{ index, name: "Dynamic programming", left }];
}

/** How many edges each phase left undecided, as a share of all pairs. A click shows the phase. */
export function Phases(): JSX.Element | null {
  const lab = useLab();
  const { frames, firstRound = frames.length } = lab.run.timeline.value;
  const rows = frames.slice(0, firstRound + 1).flatMap(rowsOf);
  const most = rows[0]?.left ?? 0;
  if (most === 0) return null;
  return (
    <div class="phases" style={{ "--digits": integer(most).length }}>
      <h3 class="eyebrow">Edges left undecided</h3>
      {rows.map(({ index, name, left }) => (
        <button
          key={name}
          type="button"
          class="phase"
          aria-current={lab.run.frame.value?.index === index}
          onClick={() => lab.playback.goTo(index)}
        >
          <span>{name}</span> <i style={{ "--share": left / most }} data-empty={left === 0} />
          <span class="number">{integer(left)}</span>{" "}
          <span class="number note" aria-hidden="true">
            {percent(left / most)}
          </span>
        </button>
      ))}
    </div>
  );
}
