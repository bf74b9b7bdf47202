import { useSignal } from "@preact/signals";
import { Check, Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";

type Props = { label: string; action: string; text: string; primary?: boolean };

const CONFIRMATION_MS = 2500;

export function CopyField({ label, action, text, primary }: Props): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const outcome = useSignal<"" | "Copied" | "Press Ctrl+C">("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      // Plain http and some frames have no clipboard interface.
      field.current?.select();
      outcome.value = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    }
    setTimeout(() => (outcome.value = ""), CONFIRMATION_MS);
  }

  return (
    <div class="field copy-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        ref={field}
        class="code-field"
        readOnly
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Button
        label={outcome.value || action}
        icon={outcome.value === "Copied" ? Check : Copy}
        look={primary ? "primary" : "outline"}
        aria-live="polite"
        disabled={!text}
        onClick={copy}
      />
    </div>
  );
}
