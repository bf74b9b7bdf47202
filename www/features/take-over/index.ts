// What other features may use.

export { TAKE_OVER } from "./take-over.tsx";
