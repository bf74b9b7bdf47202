// What other features may use.

export { offeredFamilies } from "./advisor.ts";
export { TAKE_OVER, way } from "./take-over.tsx";
