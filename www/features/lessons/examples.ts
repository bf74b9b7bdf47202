// The examples and settings that several lessons share.

import { POINTS_WITH_A_CLIQUE } from "../../base/separators.ts";
import type { Settings } from "../../state/settings.ts";
import type { Example } from "./lesson.ts";

/** What a task offers before rank cuts and the triangle model are taught. */
export const FOUR_FAMILIES = ["dominance", "clique", "odd-cycle", "polygon"] as const;

/** The LP with its crossing rules alone. */
export const NO_CUTS: Settings = { skeleton: "none", cuts: [] };

/** The paper's four families, and no skeleton to settle edges before the LP sees them. */
export const ALL_CUTS: Settings = { skeleton: "none" };

/** With no cuts, its LP ends with six diagonals at 1/2. */
export const HEXAGON: Example = {
  points: [0, 38, 33, 74, 71, 75, 99, 56, 105, 30, 88, 0],
  settings: NO_CUTS,
};

export const CYCLE: Example = { ...HEXAGON, add: ["odd-cycle"] };

/** Three of its halves all cross each other. */
export const CLIQUE: Example = {
  points: POINTS_WITH_A_CLIQUE,
  settings: NO_CUTS,
  add: ["clique"],
};

/** The fewest corners on which all four families leave fractions. */
export const HEPTAGON: Example = {
  points: [8, 59, 51, 31, 59, -18, 21, -55, -16, -56, -55, -19, -50, 34],
  settings: ALL_CUTS,
};

/** A case like the paper's Fig. 4: every cut holds, and the LP ends in thirds. */
export const ELLIPSE: Example = {
  points: [397, 36, 246, 236, -44, 298, -265, 225, -399, -19, -305, -194, -5, -300, 209, -256],
  settings: ALL_CUTS,
};
