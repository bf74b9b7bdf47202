// What other features may use.

export { Advisor, takesMove } from "./advisor.ts";
export { TakeOver } from "./take-over.tsx";
