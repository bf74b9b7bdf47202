import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { pointAt } from "../../base/view.ts";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Opener } from "./opening.ts";
import { asListed } from "./relist.ts";

/** A text field with more lines than this stalls the page. */
const MOST_POINTS_TO_LIST = 5000;

/** Each number in the fewest digits that read back to it. */
function listed(all: Float64Array): string {
  const length = all.length / 2;
  if (length > MOST_POINTS_TO_LIST) return "";
  return Array.from({ length }, (_, index) => `${pointAt(all, index).join(" ")}\n`).join("");
}

/** Whether each line is plainly a point, even one such as "10 0" above ten more. */
function isPlain(text: string): boolean {
  const rows = text
    .trim()
    .split(/\s*\n\s*/)
    .map((row) => row.split(/\s+/).map(Number));
  const [points = 0, edges = 0] = rows[0] ?? [];
  const mayHaveEdges = edges > 0 && rows.length === 1 + points + edges;
  return !mayHaveEdges && rows.every((row) => row.length === 2 && row.every(Number.isFinite));
}

function selectLine(field: HTMLTextAreaElement, line: number): void {
  const lines = field.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  field.focus();
  field.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  field.scrollTop = (field.scrollHeight * line) / lines.length - field.clientHeight / 2;
}

export function CoordinateList({ onClose }: { onClose: () => void }): JSX.Element {
  const lab = useLab();
  const opener = lab.part(Opener);
  const field = useRef<HTMLTextAreaElement>(null);
  const before = useRef(lab.doc.points.peek());
  const fault = useSignal("");
  const id = useId();
  const { draft } = opener;
  // Degrees come from a worker, and nothing can be typed over them until they have.
  const isOnMap = !!lab.doc.problem.peek().attributes?.map;
  const listing = useSignal(isOnMap ? undefined : listed(before.current));
  const original = listing.value ?? "";
  const text = draft.value ?? original;
  useLayoutEffect(() => {
    void asListed(lab.doc.problem.value).then(({ points }) => (listing.value = listed(points)));
    // The text stays while a question about it is open, and until its points are in.
    return lab.doc.points.subscribe((next) => next !== before.current && onClose());
  }, []);

  async function apply(): Promise<void> {
    if (text === original) return onClose();
    if (text.trim() === "") {
      draft.value = undefined;
      lab.doc.clear();
      return onClose();
    }

    const refusal = await opener.tryOpening({
      name: "the list",
      content: new Blob([text]),
      choices: isPlain(text) ? { keep: [[1, text.length]] } : {},
      edits: lab.doc.problem.value,
    });
    fault.value = refusal ? `${refusal.message}.` : "";
    if (refusal?.line && field.current) selectLine(field.current, refusal.line);
  }

  const discard = (): void => {
    draft.value = undefined;
    fault.value = "";
  };
  const note =
    lab.doc.pointCount.value > MOST_POINTS_TO_LIST
      ? `The ${lab.doc.pointCount.value.toLocaleString("en")} points are too many to list. What you type or paste here replaces them.`
      : "Cells from a spreadsheet, points such as A(1, 2), or the text of any file that opens here, can be pasted too.";
  return (
    <Dialog title="Coordinates" onClose={onClose}>
      <div class="field">
        <label for={id}>One point a line: x to the right, then y upwards</label>
        <textarea
          id={id}
          ref={field}
          class="code-field"
          value={text}
          onInput={({ currentTarget: { value } }) =>
            (draft.value = value === original ? undefined : value)
          }
          readOnly={listing.value === undefined}
          rows={14}
          wrap="off"
          spellcheck={false}
          autofocus
          placeholder={"0 0\n4 0\n2 3"}
          aria-invalid={fault.value !== ""}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === "Enter" && (ctrlKey || metaKey) && apply()
          }
        />
      </div>
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
      <div class="actions spread">
        <p class="note">{note}</p>
        {draft.value !== undefined && <Button label="Discard edits" onClick={discard} />}
        <Button label="Apply" look="primary" onClick={apply} />
      </div>
    </Dialog>
  );
}
