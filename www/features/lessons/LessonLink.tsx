import type { ComponentProps, JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { addressOf } from "./address.ts";
import type { ListedLesson } from "./catalogue.ts";
import { LessonPlayer } from "./player.tsx";

type Props = { lesson: ListedLesson } & Pick<ComponentProps<"a">, "class" | "children">;

/** A real link, for a new tab. Here it opens the lesson itself, in place of a dialog's history entry. */
export function LessonLink({ lesson, ...rest }: Props): JSX.Element {
  const player = useLab().part(LessonPlayer);
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    player.isListed.value = false;
    void player.open(lesson);
  }
  return <a href={addressOf(lesson.name)} onClick={onClick} {...rest} />;
}
