// What other features may use.

export { Crossings } from "./state.ts";
