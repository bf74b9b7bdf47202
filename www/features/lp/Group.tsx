import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { integer } from "../../base/format.ts";
import { Button } from "../../ui/Button.tsx";
import { CutGlyph } from "../../ui/CutGlyph.tsx";
import { isCutKind, type RowKind } from "./program.ts";
import { usePane } from "./state.ts";

/** An LP has thousands of lines, and a list gains only this many at a time. */
const MORE = 40;

type Props<Item> = {
  name: string;
  note: string;
  kind?: RowKind;
  items: readonly Item[];
  /** How many lines are shown at first. */
  first?: number;
  /** Whether a line concerns what is pointed at on the canvas. */
  isLit: (item: Item) => boolean;
  children: (item: Item) => ComponentChildren;
};

export function Glyph({ kind }: { kind: RowKind | undefined }): JSX.Element | null {
  return kind && isCutKind(kind) ? <CutGlyph kind={kind} /> : null;
}

/** A named list that shows its first few lines. */
export function Group<Item>({
  name,
  note,
  kind,
  items,
  first = 3,
  isLit,
  children,
}: Props<Item>): JSX.Element | null {
  const { isWide } = usePane();
  const added = useSignal(0);
  if (items.length === 0) return null;
  const room = first * (isWide.value ? 2 : 1) + added.value;
  const listed = items.length > room + 1 ? room : items.length;
  const hidden = items.slice(listed);
  const litAmongHidden = hidden.filter(isLit).length;
  return (
    <section class="lp-group" data-kind={kind} aria-label={name}>
      <h3>
        <Glyph kind={kind} />
        {name} <small>{note}</small>
      </h3>
      <ul>
        {items.slice(0, listed).map((item, place) => (
          <li key={place} data-lit={isLit(item)}>
            {children(item)}
          </li>
        ))}
      </ul>
      {hidden.length > 0 && (
        <p class="lp-more actions">
          <Button
            label={`${integer(hidden.length)} more`}
            class="link"
            onClick={() => (added.value += MORE)}
          />
          {litAmongHidden > 0 && <mark>{integer(litAmongHidden)} with this edge</mark>}
        </p>
      )}
    </section>
  );
}
