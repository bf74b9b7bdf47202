import type { JSX } from "preact";
import { useId } from "preact/hooks";

type Props = { label: string; hint: string; disabled?: boolean; onClick: () => void };

/** A menu's button with a few quiet words beside it, which describe it but are not its name. */
export function MenuItem({ label, hint, disabled = false, onClick }: Props): JSX.Element {
  const id = useId();
  return (
    <button
      type="button"
      class="button menu-item"
      aria-describedby={id}
      disabled={disabled}
      onClick={onClick}
    >
      {label}
      <small id={id} aria-hidden="true">
        {hint}
      </small>
    </button>
  );
}
