import type { Lab } from "../../lab/lab.ts";
import { pushHash, replaceHash } from "../../state/history.ts";
import { notify } from "../../ui/notice.ts";
import { lessonNamed } from "./catalogue.ts";
import { LessonPlayer } from "./player.tsx";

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

/** Opens the lesson that the address names, and gives each page that is shown a place in history. */
export function followAddress(lab: Lab): void {
  const player = lab.part(LessonPlayer);
  /** Whether a lesson is opening because the address says so. It then needs no entry of its own. */
  let isFollowing = false;
  let shown = "";

  async function read(): Promise<void> {
    if (!location.hash.startsWith(PREFIX)) return player.close();
    const path = location.hash.slice(PREFIX.length);
    const [name, page] = (MOVED.get(path) ?? path).split("/");
    const lesson = lessonNamed(name);
    if (!lesson) {
      return notify("No lesson has this address. Lessons, at the top, lists them all.", "error");
    }
    isFollowing = true;
    await player.open(lesson, Math.max(Number.parseInt(page ?? "", 10) || 1, 1) - 1);
    isFollowing = false;
  }

  function write(hash: string): void {
    if (hash === location.hash || (!hash && !location.hash.startsWith(PREFIX))) return;
    (isFollowing ? replaceHash : pushHash)(hash);
  }

  void read();
  addEventListener("hashchange", read, { signal: lab.life.signal });
  lab.life.effect(() => {
    const at = player.place.value;
    // A paused lesson has no address, so that a reload keeps what the learner has made since.
    const current = at && !player.isPaused.value ? addressOf(at.lesson.name, at.index) : "";
    if (current !== shown) write(current);
    shown = current;
  });
}
