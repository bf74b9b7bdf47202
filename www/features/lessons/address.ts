import { computed, effect } from "@preact/signals";
import { notify } from "../../state/notice.ts";
import { LESSONS } from "./catalogue.ts";
import { isPaused, openLesson, place } from "./player.ts";

const PREFIX = "#lesson/";

/** "#lesson/cuts" for a lesson's first page, and "#lesson/cuts/3" for its third. */
export function addressOf(name: string, index = 0): string {
  return `${PREFIX}${encodeURIComponent(name)}${index > 0 ? `/${index + 1}` : ""}`;
}

/** A paused lesson has no address, so that a reload keeps what the learner has made since. */
const current = computed((): string =>
  place.value && !isPaused.value ? addressOf(place.value.lesson.name, place.value.index) : "",
);

function write(hash: string): void {
  if (!hash && !location.hash.startsWith(PREFIX)) return;
  const address = new URL(location.href);
  address.hash = hash;
  history.replaceState(history.state, "", address);
}

function read(): void {
  if (!location.hash.startsWith(PREFIX)) return;
  const [name, page] = location.hash.slice(PREFIX.length).split("/");
  const lesson = LESSONS.find((entry) => encodeURIComponent(entry.name) === name);
  if (lesson) void openLesson(lesson, Math.max(Number.parseInt(page ?? "", 10) || 1, 1) - 1);
  else notify("No lesson has this address. Lessons, at the top, lists them all.", "error");
}

/** Opens the lesson that the address names, and keeps the address on the page that is shown. */
export function followAddress(): void {
  read();
  addEventListener("hashchange", read);
  let shown = "";
  effect(() => {
    if (current.value !== shown) write(current.value);
    shown = current.value;
  });
}
