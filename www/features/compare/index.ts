// What other features may use.

export { BEAT } from "./beat.tsx";
