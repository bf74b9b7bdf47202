// What other features may use.

export { BEAT, hasMatched } from "./beat.tsx";
export { difference, isHeavier } from "./optimum.ts";
