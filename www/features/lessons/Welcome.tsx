import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { addressOf } from "./address.ts";
import { LESSONS } from "./catalogue.ts";

/** Where to begin, until the visitor has done anything. */
export function Welcome(): JSX.Element | null {
  const lab = useLab();
  const untouched = lab.doc.cursor.value === 0 && !lab.doc.canUndo.value && !lab.doc.canRedo.value;
  if (!untouched || lab.tools.guide.value || lab.host.address?.isEmbedded) return null;
  const firstLesson = addressOf(LESSONS[0]?.name ?? "");
  return (
    <p class="note welcome">
      Press <b>Play</b> to watch, or <a href={firstLesson}>take the first lesson</a>.
    </p>
  );
}
