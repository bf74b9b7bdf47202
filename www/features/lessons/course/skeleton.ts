import type { Example, Lesson } from "../lesson.ts";

const example: Example = {
  points: [
    14, 94, 18, 16, 23, 61, 58, 67, 66, 11, 88, 25, 88, 47, 102, 65, 108, 14, 112, 37, 136, 23, 139,
    50,
  ],
};

export default {
  title: "The β-skeleton",
  blurb: "Edges that are certain before any LP",
  cover: example,
  after: "relaxation",
  pages: [
    {
      title: "Too many candidates",
      example,
      picture: "pairs",
      text: `Just {points} points give {candidates} possible edges inside the hull, and a
        triangulation uses {inner} of them. The LP needs a variable for each, and a constraint for each
        crossing.

        Luckily, some edges can be settled by looking only at their neighbourhood.`,
    },
    {
      title: "Two empty discs",
      example,
      picture: "hull",
      marks: [{ discs: [2, 3] }, { discs: [7, 9] }, { edges: "2-3 7-9", look: "chosen" }],
      text: `Draw the two discs that pass through both ends of an edge and are β times as wide as it
        is long. Here β is about 1.18.

        If neither disc holds another point, the edge is in **every** lightest triangulation. That
        is a theorem of Cheng and Xu.`,
      question: {
        ask: "Which blue edge passes the test?",
        options: [
          { text: "2–3", edge: [2, 3], right: true },
          { text: "7–9", edge: [7, 9], wrong: "Point 6 lies in one of its discs." },
        ],
        reveal: {
          picture: "hull",
          marks: [{ discs: [2, 3] }, { edges: "2-3", look: "chosen" }],
          text: `Both discs of 2–3 are empty, so we can **fix** its *x* at 1 before solving
            anything. The edges that pass this test form the **β-skeleton**.`,
        },
      },
    },
    {
      title: "And if a disc is not empty?",
      example,
      picture: "hull",
      marks: [{ discs: [7, 9] }, { edges: "7-9", look: "chosen" }, { ring: [6] }],
      text: "Point 6 lies in a disc of 7–9, so that edge fails the test.",
      question: {
        ask: "What do we know about 7–9?",
        options: [
          { text: "It is out", wrong: "The theorem says nothing about edges that fail." },
          { text: "Nothing yet", right: true },
        ],
        reveal: {
          picture: "lightest",
          marks: [{ edges: "7-9", look: "chosen" }],
          text: `Here is the lightest triangulation, and 7–9 is in it. The test works one way only:
            an edge that passes is in, and an edge that fails is still open.`,
        },
      },
    },
    {
      title: "Fixed edges are walls",
      example,
      picture: "skeleton",
      marks: [{ edges: "3-8", look: "rejected" }],
      text: "The skeleton fixes these {fixed} solid edges inside the hull.",
      question: {
        ask: "The dashed candidate crosses one of them. What is its *x*?",
        options: [
          { text: "0", right: true },
          { text: "1/2", wrong: "The fixed edge is at 1, which leaves nothing to share." },
          { text: "Still open", wrong: "The two add up to at most 1, and one is at 1 already." },
        ],
        reveal: {
          at: "split",
          text: `Whatever crosses a fixed edge is out. Of {candidates} candidates, only the {open}
            thin blue ones remain.

            Better still, the walls split the problem into {faces} shaded **faces**. No choice in one
            affects another, so each gets a small LP of its own.`,
        },
      },
      practice: {
        text: "Drag point 6 to the left, until the skeleton fixes 7–9.",
        done: "Both discs of 7–9 are empty now. Point at any fixed edge to see its own.",
        goal: { kind: "fixed", edge: [7, 9] },
        tool: "edit",
        at: "split",
      },
    },
  ],
} satisfies Lesson;
