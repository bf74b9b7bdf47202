// What other features may use.

export { Keeper } from "./keep.ts";
export { seek } from "./landmark.ts";
export { Links } from "./Share.tsx";
export { documentOf, encodeWork, openWork, saveWork } from "./work.ts";
