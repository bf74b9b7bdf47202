// What other features may use.

export { WriteYourOwn } from "./tool.ts";
