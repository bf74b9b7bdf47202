import { randomLcg } from "d3-random";
import type { Example, Lesson } from "../lesson.ts";

const small: Example = {
  points: [7, 28, 20, 85, 44, 47, 47, 15, 61, 79, 120, 20, 116, 64, 140, 74, 143, 1, 148, 46],
  settings: { method: "fast" },
};

const random = randomLcg(1);

const large: Example = {
  points: Array.from({ length: 2 * 1000 }, (_, i) => Math.round(random() * (i % 2 ? 6e4 : 1e5))),
  settings: small.settings,
};

export default {
  title: "A million points",
  blurb: "Geometry does nearly all the work",
  cover: small,
  after: "skeleton",
  pages: [
    {
      title: "The diamond test",
      example: small,
      picture: "hull",
      marks: [{ diamond: [1, 3] }, { diamond: [6, 8] }, { edges: "1-3 6-8", look: "chosen" }],
      text: `A million points have half a trillion pairs, so most must go before any LP.

        On each side of an edge, put a triangle with base angles of 39°. If the edge is in a lightest
        triangulation, at least one of the two holds no point. That is the **diamond test**, by
        Drysdale, McElfresh and Snoeyink.`,
      question: {
        ask: "Which blue edge does it rule out?",
        options: [
          { text: "1–3", edge: [1, 3], wrong: "Point 2 is in one triangle. The other is empty." },
          { text: "6–8", edge: [6, 8], right: true },
        ],
        reveal: {
          picture: "hull",
          marks: [{ diamond: [6, 8] }, { edges: "6-8", look: "rejected" }, { ring: [5, 9] }],
          text: `Points 5 and 9 spoil both triangles. Here the test leaves {open at diamond} of
            {candidates} candidates.

            In a crowd, a long edge nearly always has a point in both. So the solver looks only near
            each point, and never lists the far pairs at all.`,
        },
      },
    },
    {
      title: "Would a flip shorten it?",
      example: small,
      picture: "hull",
      marks: [
        { ring: [0, 2] },
        { edges: "1-2 2-3", look: "thin" },
        { edges: "1-3", look: "chosen", label: "{length}" },
        { edges: "0-2", look: "unused", label: "{length}" },
      ],
      text: `Edge 1–3 passed the diamond test. To be used, it needs an empty triangle on each side,
        made of edges that are left. Only points 0 and 2 can be their tips.`,
      question: {
        ask: "Can 1–3 be in the lightest triangulation?",
        options: [
          { text: "Yes", wrong: "Flip it to 0–2, and that triangulation gets lighter." },
          { text: "No", right: true },
        ],
        reveal: {
          at: "lmt",
          text: `An edge is out if a flip would shorten it, whichever two triangles it lay between.
            Each removal takes triangles from other edges, so repeat.

            An edge that nothing crosses any more must be in. Those form the **LMT-skeleton**:
            {fixed} edges here, with just {open} left open.`,
        },
      },
    },
    {
      title: "What is left is a polygon",
      example: small,
      at: "split",
      marks: [{ edges: "2-4", look: "halo" }],
      text: `The open edges lie in one face, a pentagon with no point inside. Whatever we choose, its
        side 2–4 will belong to one triangle in it.`,
      question: {
        ask: "How many triangles are there to try?",
        options: [
          { text: "1", wrong: "Any other corner of the pentagon could be its tip." },
          { text: "3", right: true },
          { text: "5", wrong: "Two of the five corners are the side's own ends." },
        ],
        reveal: {
          at: "dp",
          text: `Each leaves smaller polygons, which do not affect each other. So solve the small
            ones first, write down their weights, and build up: **dynamic programming**.

            For *m* corners that takes about *m*³ steps, and no LP.`,
        },
      },
    },
    {
      title: "Now for a crowd",
      example: large,
      at: "diamond",
      text: `Of the {candidates} candidates among these {points} points, the diamond test leaves
        {open}. That is under a dozen for each point, however many we scatter.`,
      question: {
        ask: "Take a guess: how many LPs will these points need?",
        options: [
          { text: "None", right: true },
          { text: "Dozens", wrong: "The faces are small, and soon filled." },
          { text: "Thousands", wrong: "Geometry does nearly all the work." },
        ],
        reveal: {
          at: "split",
          text: `The LMT-skeleton leaves {open at lmt} edges in {faces} small faces, and dynamic
            programming fills them all. So the work grows about in step with the points.

            The problem is still NP-hard. Branch-and-cut waits for the rare face with many points
            loose inside it.`,
        },
      },
      practice: {
        text: "Under Examples, generate 100,000 uniform points or more.",
        done: "The bars below show how little each phase left for the next.",
        goal: { kind: "large", points: 100_000 },
        tool: "edit",
        at: "end",
      },
    },
  ],
} satisfies Lesson;
