// What other features may use.

export { addressOf } from "./address.ts";
