import { ALL_CUTS, HEXAGON } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

/** Like the paper's Fig. 3: only a polygon cut removes its last fractions. */
const stubborn: Example = {
  points: [-8, 89, 2, 118, 27, 133, 67, 136, 84, 126, 89, 95, 78, 62, -1, 62],
  settings: { skeleton: "none", cuts: ["dominance", "clique", "odd-cycle"] },
  add: ["polygon"],
};

const hexagon: Example = { ...HEXAGON, settings: ALL_CUTS };

const heptagon: Example = {
  points: [8, 59, 51, 31, 59, -18, 21, -55, -16, -56, -55, -19, -50, 34],
  settings: ALL_CUTS,
};

const regular: Example = { points: [30, 104, 90, 104, 120, 52, 90, 0, 30, 0, 0, 52] };

export default {
  title: "The polygon cut",
  blurb: "The paper's own cut, and when it is a facet",
  cover: heptagon,
  pages: [
    {
      title: "Three kinds are not enough",
      example: stubborn,
      at: "stuck",
      text: `These thirds obey every clique, odd-cycle and dominance cut. Those cuts look only at
        small patterns in the crossing graph.

        But our edges lie in a plane, and its geometry offers a fourth kind.`,
    },
    {
      title: "A polygon has only so much room",
      example: stubborn,
      at: "polygon",
      picture: "cut",
      text: `Six of the points form a convex hexagon, shaded green. The LP's values on its diagonals
        add up to {sum}.`,
      question: {
        ask: "How many diagonals fit in a hexagon without crossing?",
        options: [
          { text: "2", wrong: "That would leave a four-sided piece, with room for one more." },
          { text: "3", right: true },
          { text: "4", wrong: "Three split it into triangles, and then nothing more fits." },
        ],
        reveal: {
          at: "root",
          text: `That is the **convex polygon cut**: with *m* corners, the diagonals add up to at
            most *m* − 3. Each point inside makes room for 3 more edges.

            This one cut lifts the LP from {lp at polygon} to {lp}, and the thirds are gone.`,
        },
      },
    },
    {
      title: "Is that the last cut we need?",
      example: hexagon,
      at: "root",
      text: `For the corners of a convex hexagon, it is. With all four kinds of cut, their LP
        always ends in a triangulation, as it has here.`,
      question: {
        ask: "Take a guess: how many corners can defeat all four kinds?",
        options: [
          { text: "7", right: true },
          { text: "About 20", wrong: "It happens much sooner." },
          { text: "None can", wrong: "It would be lovely, but no." },
        ],
        reveal: {
          example: heptagon,
          at: "stuck",
          text: `One more corner is enough. On this heptagon all four kinds hold, and {fractional} edges
            are still partly used. The LP weighs {lp}, and the lightest triangulation
            {weight lightest}. The next lesson deals with that.`,
        },
      },
    },
    {
      title: "Some cuts can be made stronger",
      example: regular,
      picture: "hull",
      marks: [{ polygon: [0, 1, 3, 4] }],
      text: `The green polygon's cut says that its two diagonals add up to at most 1. If another
        edge crosses both, it can join that sum for free.`,
      question: {
        ask: "Which edge crosses both green diagonals?",
        options: [
          { text: "0–2", edge: [0, 2], wrong: "It crosses 1–4, but only touches 0–3." },
          { text: "2–5", edge: [2, 5], right: true },
          { text: "3–5", edge: [3, 5], wrong: "It crosses 1–4, but only touches 0–3." },
        ],
        reveal: {
          picture: "hull",
          marks: [{ polygon: [0, 1, 3, 4], blocker: true }],
          text: `All three add up to at most 1, which says more than the polygon's cut did.

            A cut that cannot be made stronger is a **facet**. The paper's Proposition 2: a
            polygon's cut is a facet exactly when no other edge crosses every triangulation of the
            polygon.`,
        },
      },
    },
    {
      title: "Move one corner",
      example: regular,
      picture: "hull",
      marks: [{ polygon: [0, 1, 2, 4] }],
      text: "This polygon has two triangulations: one uses diagonal 0–2, and the other 1–4.",
      question: {
        ask: "Is its cut a facet?",
        options: [
          { text: "Yes", right: true },
          { text: "No", wrong: "That would take an edge that crosses both diagonals." },
        ],
        reveal: {
          picture: "hull",
          marks: [{ polygon: [0, 1, 2, 4] }, { edges: "1-3 1-5", look: "thin" }],
          text: `The only other edges that cross 0–2 are the blue ones. They start at point 1, so
            they cannot cross 1–4.

            The paper's Corollary 3 says that only consecutive corners give a facet. These are not
            consecutive, so trust the proposition instead.`,
        },
      },
      practice: { text: "Pick any polygon, and test it.", tool: "facets", at: "start" },
    },
  ],
} satisfies Lesson;
