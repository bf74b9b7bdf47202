// What other features may use.

export { Beat } from "./beat.tsx";
export { difference, isHeavier } from "./optimum.ts";
