import { ELLIPSE } from "../examples.ts";
import type { Lesson } from "../lesson.ts";

export default {
  title: "When cuts run out",
  blurb: "An ellipse in thirds, and branching",
  cover: ELLIPSE,
  pages: [
    {
      title: "An ellipse in thirds",
      example: ELLIPSE,
      at: "root",
      text: `On these {points} points round an ellipse, the LP ends with {fractional 2/3} diagonals
        at 2/3 and {fractional 1/3} at 1/3. No cut of our four kinds is broken. The paper met such a
        case too, in its Fig. 4.`,
      question: {
        ask: "Is it safe to round, and keep the edges at 2/3?",
        options: [
          { text: "Yes", wrong: "A large *x* is a hint, and no proof." },
          { text: "No", right: true },
        ],
        reveal: {
          at: "root",
          picture: "lightest",
          marks: [{ edges: "3-5", look: "rejected", label: "was {x}" }],
          text: `The dashed edge 3–5 was at {x 3 5}, yet the lightest triangulation, shown here, does
            without it. Rounding is a good way to guess a triangulation, but we want certainty.`,
        },
      },
    },
    {
      title: "Try it both ways",
      example: ELLIPSE,
      at: "branch",
      diagram: "tree",
      text: `Every triangulation either uses {branch} or does not. So **branch**: solve one LP with
        its *x* at 1, and another with it at 0. The thirds fit neither.`,
      question: {
        ask: "The LP weighed {lp at root}. What can it weigh in a branch?",
        options: [
          { text: "That or less", wrong: "A branch has one more rule, so fewer choices." },
          { text: "That or more", right: true },
        ],
        reveal: {
          at: "with",
          diagram: "tree",
          text: `One more rule can only push the weight up. With {branch} in, the LP weighs {lp},
            and its answer is a triangulation, lighter than any so far. We keep it, and this branch
            is done.`,
        },
      },
    },
    {
      title: "The other branch",
      example: ELLIPSE,
      at: "without",
      diagram: "tree",
      text: `With {branch} out, the LP weighs {lp}. Our best triangulation so far weighs {best}.`,
      question: {
        ask: "Could this branch hide a lighter triangulation?",
        options: [
          { text: "Yes", wrong: "The LP is a lower bound for everything in its branch." },
          { text: "No", right: true },
        ],
        reveal: {
          at: "end",
          text: `Nothing there weighs less than {lp at without}, so we can **prune** the branch,
            whatever its LP looks like. No branch is left, and {best} is proven the least.

            That is **branch-and-cut**: cut while it helps, branch when it does not, and prune by
            the bound.`,
        },
      },
      practice: {
        text: "Branch on another edge, and compare the trees.",
        tool: "take-over",
        at: "root",
      },
    },
  ],
} satisfies Lesson;
