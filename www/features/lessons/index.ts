// What other features may use.

export { addressOf } from "./address.ts";
export { Examples } from "./example.ts";
export { standing, type TaskProgress } from "./goals.ts";
export { listenForKeys, startAt } from "./keys.ts";
export type { Goal, Tool } from "./lesson.ts";
export { Pages } from "./Pages.tsx";
export { LessonPlayer, takeTool } from "./player.tsx";
