// What other features may use.

export { FacetTest } from "./facet.tsx";
export { LimitSlider } from "./LimitSlider.tsx";
export { VertexPacking } from "./packing.tsx";
export { PackingState } from "./packing-state.ts";
