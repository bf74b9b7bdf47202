// What other features may use.

export type { Race } from "./pairs.ts";
export { RaceTool } from "./race.tsx";
