import type { Step } from "../base/types.ts";
import { countByKind } from "../families/table.ts";
import { cutsAdded, type Frame, isFolded } from "../run/timeline.ts";
import type { Scales } from "./plot.ts";

const BAR_HEIGHT = 12;
/** Steps closer than this many pixels share a mark. */
const SLOT_WIDTH = 9;
const SLOTS_BETWEEN_BRANCHES = 4;

/** The steps that have a symbol, as paths from its centre. Where they share a slot, the first wins. */
const SYMBOLS: readonly [Step["type"], name: string, path: string][] = [
  ["lift", "lift", "m0 -7l6 6.5h-3.5v6.5h-5v-6.5h-3.5z"],
  ["recurrence", "recurrence", "m-4 -4h8v8h-8z"],
  ["incumbent", "improvement", "m0 -4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z"],
  ["branch", "branch", "m-4 4l4-8l4 8z"],
];

/** The colour and outline of each part of a slot's mark. Rounds make a bar, shared by their cuts. */
function partsOf(
  slot: readonly Frame[],
  skipped: Step["type"] | undefined,
): [name: string, path: string][] {
  const symbol = SYMBOLS.find(
    ([type]) => type !== skipped && slot.some(({ step }) => step.type === type),
  );
  if (symbol) return [[symbol[1], symbol[2]]];
  const cuts = slot.flatMap(cutsAdded);
  if (cuts.length === 0) {
    const hasRound = slot.some(({ step }) => step.type === "round");
    return [hasRound ? ["round", `m0 ${-BAR_HEIGHT / 2}v${BAR_HEIGHT}`] : ["other", "m0 -3v6"]];
  }
  let top = -BAR_HEIGHT / 2;
  return countByKind(cuts)
    .sort()
    .map(([kind, number]) => {
      const height = (BAR_HEIGHT * number) / cuts.length;
      top += height;
      return [kind, `m0 ${top - height}v${height}`];
    });
}

/** One path for each colour. However long the run, marks never overlap, and each sums up its slot. */
export function marks(frames: readonly Frame[], { x }: Scales, y: number): Map<string, string> {
  const paths = new Map<string, string>();
  const stride = Math.max(Math.ceil(SLOT_WIDTH / (x(1) - x(0))), 1);
  let lastBranch = Number.NEGATIVE_INFINITY;
  for (let first = 0; first < frames.length; first += stride) {
    const slot = frames.slice(first, first + stride);
    if (slot.every((frame) => frame.step.type === "prune" && isFolded(frame))) continue;
    const centre = x(first + (slot.length - 1) / 2).toFixed(1);
    // A deep search branches in every slot, and a row of symbols would hide its cuts.
    const isNearBranch = stride > 1 && first - lastBranch < SLOTS_BETWEEN_BRANCHES * stride;
    for (const [name, path] of partsOf(slot, isNearBranch ? "branch" : undefined)) {
      if (name === "branch") lastBranch = first;
      paths.set(name, `${paths.get(name) ?? ""}M${centre} ${y}${path}`);
    }
  }
  return paths;
}
