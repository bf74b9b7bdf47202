import type { JSX } from "preact";
import type { CutKind } from "../explain/cuts.ts";

/** Each family has a shape as well as a hue: a small drawing of its reason. */
const PATHS: Record<CutKind, string> = {
  crossing: "M3 3l10 10M13 3 3 13",
  dominance: "M1.5 8h13M5.5 3v10M10.5 3v10",
  clique: "M1.5 8h13M4.75 2.4l6.5 11.2M11.25 2.4l-6.5 11.2",
  "odd-cycle": "M8 1.8l4 12.4L1.5 6.5h13L4 14.2z",
  polygon: "M8 1.8l6.5 4.7-2.5 7.7H4L1.5 6.5z",
};

export function CutGlyph({ kind }: { kind: CutKind }): JSX.Element {
  return (
    <svg class="glyph" data-kind={kind} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[kind]} />
    </svg>
  );
}
