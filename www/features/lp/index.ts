export { type PaneState, paneOnShow, showPane, showProgram } from "./lp.tsx";
export { paneSlide } from "./slide.ts";
export { TITLES as PANE_TITLES } from "./words.ts";
