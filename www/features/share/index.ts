// What other features may use.

export { claimAsOwn, withoutKeeping } from "./keep.ts";
export { openWork, saveWork } from "./work.ts";
