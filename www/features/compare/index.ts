// What other features may use.

export { BEAT, hasMatched } from "./beat.tsx";
