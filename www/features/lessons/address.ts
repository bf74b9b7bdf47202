import type { Lab } from "../../lab/lab.ts";
import type { Address } from "../../state/host.ts";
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

async function openAt(player: LessonPlayer, hash: string): Promise<void> {
  const path = hash.slice(PREFIX.length);
  const [name, page] = (MOVED.get(path) ?? path).split("/");
  const lesson = lessonNamed(name);
  if (lesson) await player.open(lesson, Math.max(Number.parseInt(page ?? "", 10) || 1, 1) - 1);
  else notify("No lesson has this address. Lessons, at the top, lists them all.", "error");
}

/** Opens the lesson that the address names, and gives each page that is shown a place in history. */
export function followAddress(lab: Lab, address: Address): void {
  const player = lab.part(LessonPlayer);
  const isAtLesson = (): boolean => address.hash().startsWith(PREFIX);
  // A lesson that opens because the address says so needs no entry of its own.
  let isFollowing = false;
  address.watch(async () => {
    if (!isAtLesson()) return player.close();
    isFollowing = true;
    await openAt(player, address.hash());
    isFollowing = false;
  });
  let shown = "";
  lab.life.effect(() => {
    // A paused lesson has no address, so that a reload keeps what the learner has made since.
    const at = player.isPaused.value ? undefined : player.place.value;
    const hash = at ? addressOf(at.lesson.name, at.index) : "";
    if (hash !== shown && hash !== address.hash() && (hash || isAtLesson()))
      address[isFollowing ? "replace" : "push"](hash);
    shown = hash;
  });
}
