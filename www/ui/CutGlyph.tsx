import type { JSX } from "preact";
import type { CutKind } from "../base/types.ts";
import { FAMILIES } from "../families/table.ts";

/** Each family has a shape as well as a hue. */
export function CutGlyph({ kind }: { kind: CutKind }): JSX.Element {
  const { path, filled } = FAMILIES[kind].glyph;
  return (
    <svg class="glyph" data-kind={kind} data-filled={filled} viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
