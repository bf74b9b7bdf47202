import { CLIQUE, CYCLE, NO_CUTS } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

const dominance: Example = {
  points: [101, 90, 126, 80, 133, 50, 112, 31, 60, 10, 25, 34, 21, 86, 76, 42],
  settings: NO_CUTS,
  add: ["dominance"],
};

export default {
  title: "Three kinds of cut",
  blurb: "Cliques, odd cycles and dominance",
  cover: dominance,
  pages: [
    {
      title: "The LP needs a new constraint",
      example: CLIQUE,
      at: "stuck",
      text: `The LP obeys every crossing constraint, and is stuck with {fractional} edges at 1/2. Its
        weight, {lp}, is only a lower bound. To move it on, we add a constraint.`,
      question: {
        ask: "Which kind helps, and is safe?",
        options: [
          {
            text: "Any that these halves break",
            wrong: "It might forbid the lightest triangulation too.",
          },
          {
            text: "Any that all triangulations obey",
            wrong: "If the halves obey it too, the LP stays where it is.",
          },
          { text: "One that all triangulations obey and these halves break", right: true },
        ],
        reveal: {
          at: "clique",
          picture: "cut",
          text: `That is a **cut**, or cutting plane: it cuts off the LP's answer and loses no triangulation.

            The solver hunts for cuts among the partly used edges. It has found one in these three.`,
        },
      },
    },
    {
      title: "A clique: all cross each other",
      example: CLIQUE,
      at: "clique",
      picture: "cut",
      diagram: "crossings",
      text: `Each of these three edges crosses both others: a **clique**. Every pair adds up to 1,
        as the crossing constraints allow, but all three add up to {sum}.`,
      question: {
        ask: "How many of the three can a triangulation use, at most?",
        options: [
          { text: "1", right: true },
          { text: "2", wrong: "Whichever two you pick, they cross." },
          { text: "3", wrong: "Even two of them would cross." },
        ],
        reveal: {
          at: "root",
          marks: [{ cut: "clique" }],
          diagram: "crossings",
          text: `So we add the **clique cut**: these three add up to at most {room at clique}.

            The LP solves again, and its weight rises from {lp at clique} to {lp}. Every *x* is now
            0 or 1. A triangulation that meets the lower bound must be the lightest.`,
        },
      },
    },
    {
      title: "An odd cycle: a ring of crossings",
      example: CYCLE,
      at: "odd-cycle",
      picture: "cut",
      diagram: "crossings",
      text: `This hexagon's halves break no clique cut. But five of them each cross the next, round
        a ring. At 1/2 each, they add up to {sum}.`,
      question: {
        ask: "How many of the five can a triangulation use, at most?",
        options: [
          { text: "1", wrong: "Two that are not neighbours in the ring do not cross." },
          { text: "2", right: true },
          { text: "3", wrong: "Take every other one: the third is next to the first." },
        ],
        reveal: {
          at: "root",
          marks: [{ cut: "odd-cycle" }],
          diagram: "crossings",
          text: `That is the **odd-cycle cut**: a ring of 2*k* + 1 edges adds up to at most *k*. An
            even ring gives nothing new: its crossing constraints allow only half of it already.

            With it, the LP rises from {lp at odd-cycle} to {lp}, and is a triangulation.`,
        },
      },
    },
    {
      title: "Dominance: leave no gap",
      example: dominance,
      at: "dominance",
      picture: "unlabelled",
      marks: [{ cut: "dominance" }],
      text: `The LP can also cheat by using too little. Edge 6–7 is long, so it takes just {x 6 7}
        of it. Only 0–5 and 1–5 cross it, and both are at 0.`,
      question: {
        ask: "How many of these three does a triangulation use, at least?",
        options: [
          { text: "0", wrong: "Nothing would cross 6–7, so that edge would still fit." },
          { text: "1", right: true },
          { text: "2", wrong: "With 6–7 in, both others are out." },
        ],
        reveal: {
          at: "root",
          marks: [{ cut: "dominance" }],
          text: `A triangulation has no room for another edge. Hence the **dominance cut**: an edge
            and all that cross it add up to at least 1.

            The LP rises from {lp at dominance} to {lp}, and is a triangulation again. Larger sets
            take many cuts, but the loop is the same: solve, cut, solve.`,
        },
      },
      practice: {
        text: "Choose cuts in the solver's place, until the LP is a triangulation.",
        done: "Your cuts closed the gap. Press Step to see the LP's answer.",
        goal: { kind: "cut", family: "any" },
        tool: "choose",
        at: "dominance",
        offers: ["clique", "odd-cycle", "dominance"],
      },
    },
  ],
} satisfies Lesson;
