export { default } from "../unit/playwright.config.ts";
