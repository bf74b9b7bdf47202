// Which lessons are finished. Every tab shares one list, so each change starts from what is stored.

import { type ReadonlySignal, signal } from "@preact/signals";
import { embedded } from "../../state/preferences.ts";

const KEY = "mwt-lab:lessons:1";

const names = signal<readonly string[]>([]);

export const finished: ReadonlySignal<readonly string[]> = names;

/** Storage may be blocked, full or hold rubbish. The list then lasts as long as the page. */
function stored(): string[] {
  try {
    const { finished } = JSON.parse((!embedded.peek() && localStorage.getItem(KEY)) || "{}");
    return finished.filter((name: unknown) => typeof name === "string");
  } catch {
    return [];
  }
}

function store(finished: readonly string[]): void {
  names.value = finished;
  try {
    if (!embedded.peek()) localStorage.setItem(KEY, JSON.stringify({ finished }));
  } catch {
    // As above.
  }
}

export function markFinished(name: string): void {
  if (!names.peek().includes(name)) store([...new Set([...stored(), ...names.peek(), name])]);
}

export function forgetProgress(): void {
  store([]);
}

export function recallProgress(): void {
  names.value = stored();
  addEventListener("storage", ({ key }) => {
    if (key === KEY) names.value = stored();
  });
}
