// What other features may use.

export { chosenWay, offeredFamilies } from "./advisor.ts";
export { TAKE_OVER } from "./take-over.tsx";
