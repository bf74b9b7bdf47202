import { useSignalEffect } from "@preact/signals";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useNaming } from "../ui/naming.ts";
import { Button } from "./Button.tsx";
import { notice } from "./notice.ts";

const READING_MS = { least: 4000, perCharacter: 60 };

function dismiss(): void {
  notice.value = undefined;
}

export function Toast(): JSX.Element {
  const named = useNaming();
  useSignalEffect(() => {
    if (notice.value?.tone !== "info") return;
    const timer = setTimeout(
      dismiss,
      READING_MS.least + READING_MS.perCharacter * notice.value.text.length,
    );
    return (): void => clearTimeout(timer);
  });
  const shown = notice.value;
  return (
    <div class="toast-place" role="alert">
      {shown && (
        <div class="toast" data-tone={shown.tone}>
          <p>{named(shown.text)}</p>
          <Button label="Dismiss" icon={X} compact="always" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
