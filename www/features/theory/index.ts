// What other features may use.

export { FACETS } from "./facet.tsx";
export { LimitSlider } from "./LimitSlider.tsx";
export { PACKING, packingScene } from "./packing.tsx";
export { chooseLimit } from "./packing-state.ts";
