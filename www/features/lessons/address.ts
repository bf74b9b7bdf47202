import { computed, effect } from "@preact/signals";
import { pushHash, replaceHash } from "../../state/history.ts";
import { notify } from "../../ui/notice.ts";
import { lessonNamed } from "./catalogue.ts";
import { close, isPaused, openLesson, place } from "./player.tsx";

const PREFIX = "#lesson/";

/** Released addresses of pages that now stand elsewhere. */
const MOVED = new Map([
  ["polygons/4", "facets/1"],
  ["polygons/5", "facets/2"],
]);

/** "#lesson/cuts" for a lesson's first page, and "#lesson/cuts/3" for its third. */
export function addressOf(name: string, index = 0): string {
  return `${PREFIX}${name}${index > 0 ? `/${index + 1}` : ""}`;
}

/** A paused lesson has no address, so that a reload keeps what the learner has made since. */
const current = computed((): string =>
  place.value && !isPaused.value ? addressOf(place.value.lesson.name, place.value.index) : "",
);

/** Whether a lesson is opening because the address says so. It then needs no entry of its own. */
let isFollowing = false;

function write(hash: string): void {
  if (hash === location.hash || (!hash && !location.hash.startsWith(PREFIX))) return;
  (isFollowing ? replaceHash : pushHash)(hash);
}

async function read(): Promise<void> {
  if (!location.hash.startsWith(PREFIX)) return close();
  const path = location.hash.slice(PREFIX.length);
  const [name, page] = (MOVED.get(path) ?? path).split("/");
  const lesson = lessonNamed(name);
  if (!lesson) {
    return notify("No lesson has this address. Lessons, at the top, lists them all.", "error");
  }
  isFollowing = true;
  await openLesson(lesson, Math.max(Number.parseInt(page ?? "", 10) || 1, 1) - 1);
  isFollowing = false;
}

/** Opens the lesson that the address names, and gives each page that is shown a place in history. */
export function followAddress(): void {
  void read();
  addEventListener("hashchange", read);
  let shown = "";
  effect(() => {
    if (current.value !== shown) write(current.value);
    shown = current.value;
  });
}
