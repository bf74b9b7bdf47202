import { signal } from "@preact/signals";

export type Notice = { text: string; tone: "info" | "error" };

export const notice = signal<Notice | undefined>(undefined);

/** Shows a passing message. An error stays until it is dismissed or replaced. */
export function notify(text: string, tone: Notice["tone"] = "info"): void {
  notice.value = { text, tone };
}
