import { turnBack } from "./player.tsx";

/** To the next page, or to a question that is still open. */
function goOn(): void {
  const option = document.querySelector<HTMLElement>(".lesson .option");
  if (option) option.focus();
  else document.querySelector<HTMLElement>(".lesson-foot .primary")?.click();
}

const KEYS: Record<string, () => void> = {
  ArrowRight: goOn,
  PageDown: goOn,
  ArrowLeft: turnBack,
  PageUp: turnBack,
};

/** In a lesson, the keys that step through a run turn pages instead. Returns the undoing. */
export function listenForKeys(): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const action = KEYS[event.key];
    if (!action || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.target instanceof Element && event.target.closest("dialog, input, select")) return;
    event.preventDefault();
    action();
  };
  addEventListener("keydown", onKey, { capture: true });
  return () => removeEventListener("keydown", onKey, { capture: true });
}

/** The button that was pressed is gone, so the eye, the keyboard and screen readers start again here. */
export function startAt(top: HTMLElement | null): void {
  top?.focus({ preventScroll: true });
  top?.closest(".side-main")?.scrollTo(0, 0);
  // On a phone, the header and toolbar make way for the text.
  scrollBy(0, document.querySelector(".toolbar")?.getBoundingClientRect().bottom ?? 0);
}
