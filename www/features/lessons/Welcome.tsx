import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { canRedo, canUndo, cursor } from "../../state/document.ts";
import { guide } from "../../state/mode.ts";
import { embedded } from "../../state/preferences.ts";
import { addressOf } from "./address.ts";
import { LESSONS } from "./catalogue.ts";

/** Where to begin, until the visitor has done anything. */
export function Welcome(): JSX.Element | null {
  const firstStep = useRef(cursor.value);
  const untouched = cursor.value === firstStep.current && !canUndo.value && !canRedo.value;
  if (!untouched || guide.value || embedded.value) return null;
  return (
    <p class="note">
      New here? Press Step, or <a href={addressOf(LESSONS[0]?.name ?? "")}>take the first lesson</a>
      .
    </p>
  );
}
