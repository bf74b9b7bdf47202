// What other features may use.

export { FACETS, verdict as testedFacet } from "./facet.tsx";
export { LimitSlider } from "./LimitSlider.tsx";
export { PACKING, packingScene } from "./packing.tsx";
export { chooseLimit, relaxation } from "./packing-state.ts";
