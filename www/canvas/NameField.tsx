import type { JSX } from "preact";
import { useLab } from "../lab/context.ts";

/** The name of the selected point. Enter, or leaving the field, takes it. */
export function NameField({ point }: { point: number }): JSX.Element {
  const { doc, edits, focus } = useLab();
  const name = doc.problem.value.attributes?.names?.[point] ?? "";

  /** Lets go of the point, or a click on the next one to name would join the two. */
  function finish(field: HTMLInputElement): void {
    edits.rename(point, field.value.trim());
    focus.selectedPoint.value = undefined;
  }

  function onKeyDown({ key, isComposing, currentTarget }: KeyboardEvent): void {
    if (isComposing || (key !== "Enter" && key !== "Escape")) return;
    const field = currentTarget as HTMLInputElement;
    if (key === "Escape") field.value = name;
    field.closest(".stage")?.querySelector("canvas")?.focus();
    finish(field);
  }

  return (
    <label class="field name-field">
      <span>{`Name of point ${point}`}</span>
      <input
        key={name}
        defaultValue={name}
        aria-label={`Name of point ${point}`}
        placeholder="Name it"
        dir="auto"
        autocomplete="off"
        spellcheck={false}
        enterKeyHint="done"
        onKeyDown={onKeyDown}
        onChange={({ currentTarget }) => finish(currentTarget)}
      />
    </label>
  );
}
