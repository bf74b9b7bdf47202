// What other features may use.

export { Advisor } from "./advisor.ts";
export { TakeOver } from "./take-over.tsx";
