import type { Example, Lesson } from "../lesson.ts";

const regular: Example = { points: [30, 104, 90, 104, 120, 52, 90, 0, 30, 0, 0, 52] };

const heptagon: Example = {
  points: [100, 0, 62, 78, -22, 97, -90, 43, -90, -43, -22, -97, 62, -78],
};

export default {
  title: "The strongest cuts",
  blurb: "Facets, and a slip in the paper",
  cover: regular,
  after: "polygons",
  pages: [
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
      practice: {
        text: "Among seven points, pick a polygon whose cut is no facet.",
        done: "The dashed edge can join its sum, and makes a stronger cut.",
        goal: { kind: "no-facet" },
        tool: "facets",
        example: heptagon,
        at: "start",
      },
    },
  ],
} satisfies Lesson;
