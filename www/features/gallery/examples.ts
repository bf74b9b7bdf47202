import { catalogue } from "../../../pkg/mwt_catalogue.js";
import type { Doc } from "../../state/document.ts";
import { floorPlan, lake, letter, ridge } from "./drawings.ts";
import { generate } from "./generators.ts";

export type GalleryExample = {
  name: string;
  blurb: string;
  make: () => Pick<Doc, "points"> & Partial<Doc>;
  /** Smaller stand-in points for the thumbnail. */
  preview?: GalleryExample["make"];
};

/**
 * Found by search: Delaunay's and the greedy triangulation both lose, no edge grazes a point, and
 * the run has crossings, halves and an odd cycle.
 */
const FIRST_LOOK = [
  0, 257, 43, 5, 46, 453, 55, 322, 298, 0, 366, 369, 407, 85, 440, 450, 533, 33, 668, 447, 736, 360,
  739, 143,
];

/** Found by search: past its crossings, the run opens on a pentagon of halves. */
const PENTAGON = [
  21, 497, 135, 17, 188, 294, 233, 350, 236, 123, 239, 224, 358, 310, 365, 109, 450, 428, 528, 172,
  557, 460, 607, 111, 622, 230, 670, 418, 694, 352, 713, 195,
];

/** Found by search: five small cuts in turn, or one round of large ones. */
const SMALL_OR_LARGE = [
  10, 338, 94, 372, 98, 97, 127, 253, 295, 126, 399, 293, 439, 384, 494, 117, 529, 444, 624, 224,
  630, 420, 655, 53, 673, 340,
];

/** With no cuts its tree has seven nodes, closed both by bound and by triangulations. */
const OCTAGON = [446, 553, 659, 458, 752, 274, 571, 69, 281, 20, 134, 104, 60, 368, 145, 491];

/** With the paper's four families, its LP ends in thirds. */
const THIRDS = [397, 36, 246, 236, -44, 298, -265, 225, -399, -19, -305, -194, -5, -300, 209, -256];

export const OPENING: GalleryExample = {
  name: "First look",
  blurb: "A crossing, halves, an odd cycle and a proof",
  make: () => ({ points: Float64Array.from(FIRST_LOOK), step: 0 }),
};

export const EXAMPLES: readonly GalleryExample[] = [
  OPENING,
  {
    name: "Pentagon",
    blurb: "Several kinds of cut in a few rounds",
    make: () => ({ points: Float64Array.from(PENTAGON), settings: { cut_choice: "smallest" } }),
  },
  {
    name: "Small or large",
    blurb: "Step through small cuts, then try large ones",
    make: () => ({ points: Float64Array.from(SMALL_OR_LARGE) }),
  },
  {
    name: "Branching",
    blurb: "The paper's method with no cuts: a tree does the work",
    make: () => ({
      points: Float64Array.from(OCTAGON),
      settings: { method: "paper", cuts: [], cuts_per_round: 30 },
    }),
  },
  {
    name: "Thirds",
    blurb: "The paper's method stalls, until a rank cut comes",
    make: () => ({
      points: Float64Array.from(THIRDS),
      settings: { method: "paper", skeleton: "none", cuts: [...catalogue.families] },
      step: { round: 13 },
    }),
  },
  {
    name: "Ellipse of 24",
    blurb: "Cuts stall, and triangles take over",
    make: () => ({ points: generate("ellipse", 24) }),
  },
  {
    name: "Wheel of 13",
    blurb: "Even the triangle model must branch",
    make: () => ({ points: generate("wheel", 14), settings: { method: "triangles" } }),
  },
  { name: "Square grid", blurb: "Ties everywhere", make: () => ({ points: generate("grid", 25) }) },
  { name: "A letter", blurb: "An outline with a hole", make: letter },
  {
    name: "A lake",
    blurb: "Three islands, and only the water to fill",
    make: () => ({ ...lake(), settings: { skeleton: "lmt" } }),
  },
  { name: "A floor plan", blurb: "Walls that no edge may cross", make: floorPlan },
  { name: "A ridge", blurb: "Long edges that must stay, among free points", make: ridge },
  {
    name: "A hundred",
    blurb: "This size took the paper up to three days",
    make: () => ({ points: generate("uniform", 100) }),
  },
  {
    name: "Five hundred",
    blurb: "Patches of fractions, cut side by side",
    make: () => ({ points: generate("uniform", 500) }),
  },
  {
    name: "A hundred thousand",
    blurb: "The fast method, phase by phase",
    make: () => ({ points: generate("clusters", 100_000) }),
    preview: () => ({ points: generate("clusters", 600) }),
  },
];
