import type { Example, Lesson } from "../lesson.ts";

const example: Example = {
  points: [130, 53, 141, 5, 123, -16, 66, -10, 34, -2, 25, 67, 76, 63, 60, 29],
};

const puzzle: Example = {
  points: [9, 88, 11, 59, 34, 29, 61, 98, 63, 6, 90, 2, 106, 80, 125, 62, 136, 36],
};

export default {
  title: "The lightest triangulation",
  blurb: "The problem, and why two good rules miss it",
  cover: example,
  pages: [
    {
      title: "Join the points into triangles",
      example,
      picture: "delaunay",
      text: `Join points by straight edges that never cross, until no further edge fits. The result
        is a **triangulation**. Its **weight** is the total length of its edges.

        This one has {edges} edges and weighs {weight delaunay}.`,
      question: {
        ask: "How many edges do other triangulations of these points have?",
        options: [
          { text: "Always {edges}", right: true },
          { text: "It varies", wrong: "Take one edge out, and exactly one has to go in." },
        ],
        reveal: {
          picture: "greedy",
          marks: [{ only: "greedy", notIn: "delaunay", look: "chosen" }],
          text: `Here is another, with its new edges in blue. It has {edges} edges too, as every
            triangulation of these points does. The outer {hull}, the **hull**, never change.

            So all that matters is which {inner} go inside. The lightest choice is the **minimum
            weight triangulation**, or MWT.`,
        },
      },
    },
    {
      title: "Delaunay looks at angles",
      example,
      picture: "delaunay",
      marks: [{ edges: "0-7 1-7 5-7", look: "chosen", label: "{length}" }],
      text: `The **Delaunay** triangulation avoids thin triangles, and pays no heed to length.

        To **flip** an edge, join its two triangles into one four-sided shape and draw the other
        diagonal instead.`,
      question: {
        ask: "Which blue edge gets shorter if you flip it?",
        options: [
          { text: "0–7", edge: [0, 7], wrong: "It would become 1–6, of length {length 1 6}." },
          { text: "1–7", edge: [1, 7], right: true },
          { text: "5–7", edge: [5, 7], wrong: "It would become 4–6, of length {length 4 6}." },
        ],
        reveal: {
          picture: "lightest",
          marks: [
            { edges: "1-7", look: "rejected", label: "{length}" },
            { edges: "0-2", look: "chosen", label: "{length}" },
          ],
          text: `The dashed edge gives way to the blue one, and the weight falls from
            {weight delaunay} to {weight lightest}. So Delaunay's is not the lightest.`,
        },
      },
    },
    {
      title: "Greedy looks one edge ahead",
      example,
      picture: "hull",
      marks: [
        { edges: "0-2 3-7 4-7 5-7 6-7", look: "plain" },
        { edges: "3-6", look: "chosen", label: "{length}" },
        { edges: "0-7", look: "thin", label: "{length}" },
      ],
      text: `The **greedy** rule keeps taking the shortest edge that still fits. It has two edges to
        go, and 3–6 is a hair shorter than 0–7, so it takes 3–6.`,
      question: {
        ask: "Does always taking the shortest edge give the lightest total?",
        options: [
          { text: "Yes", wrong: "Each edge blocks those that cross it, and they may be needed." },
          { text: "No", right: true },
        ],
        reveal: {
          picture: "lightest",
          marks: [
            { only: "greedy", notIn: "lightest", look: "rejected", label: "{length}" },
            { only: "lightest", notIn: "greedy", look: "chosen", label: "{length}" },
          ],
          text: `After 3–6, the shortest edge that fits is the long 0–3. That dashed pair makes greedy weigh
            {weight greedy}, against {weight lightest} with the blue pair.

            Worse, no single flip makes greedy's triangulation lighter. It looks finished, and is
            not.`,
        },
      },
    },
    {
      title: "How can we be sure?",
      example,
      at: "end",
      text: `This one, at {weight lightest}, really is the lightest. But the number of
        triangulations grows exponentially with the points, so trying them all soon fails.

        The solver proves it another way. It finds a weight that no triangulation can go below, a
        **lower bound**, and raises it until it meets the best triangulation found. The next lessons
        show how, following a paper by Kyoda, Imai, Takeuchi and Tajima.`,
      practice: {
        text: "On a new set, flip edges until you match the solver.",
        done: "But only the solver's lower bound told you when to stop.",
        goal: { kind: "matched" },
        tool: "beat",
        example: puzzle,
        at: "start",
      },
    },
  ],
} satisfies Lesson;
