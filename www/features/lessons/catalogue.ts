import type { Lesson } from "./lesson.ts";

export type Entry = Lesson & { name: string; number: number };

const files = import.meta.glob<Lesson>("./course/*.ts", { eager: true, import: "default" });

/** Each file in course/ is a lesson. "03-skeleton.ts" comes third, at #lesson/skeleton. */
export const LESSONS: readonly Entry[] = Object.entries(files)
  .toSorted(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([path, lesson], index) => {
    return { ...lesson, name: path.replace(/^.*\/(\d+-)?|\.ts$/g, ""), number: index + 1 };
  });
