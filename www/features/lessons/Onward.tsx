import { ArrowRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { following } from "./catalogue.ts";
import { type Bookmark, LessonPlayer } from "./player.tsx";
import { Progress } from "./progress.ts";

/** To the next page, the next lesson of the main path, or at its end the list of side trips. */
export function Onward({ at, look }: { at: Bookmark; look: "primary" | "quiet" }): JSX.Element {
  const lab = useLab();
  const player = lab.part(LessonPlayer);
  const backToList = (): void => {
    player.close();
    player.isListed.value = true;
  };
  const next = following(at.lesson, lab.part(Progress).finished.value);
  const [label, onClick] =
    at.index + 1 < at.pages.length
      ? ["Next", (): void => player.turnTo(at.index + 1)]
      : next
        ? [at.lesson.after ? "Main path" : "Next lesson", (): void => void player.open(next)]
        : ["All lessons", backToList];
  return <Button label={label} icon={ArrowRight} look={look} class="icon-last" onClick={onClick} />;
}
