import { FOUR_FAMILIES, NO_CUTS } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

/** The guided method solves a node in one round, crossing constraints and all. */
const settings: Example["settings"] = { ...NO_CUTS, method: "guided", cut_choice: "smallest" };

const example: Example = {
  points: [104, 3, 47, 65, -16, 65, -81, 46, -101, -14, -54, -59, 10, -74, 90, -40],
  settings,
};

const strong: Example = { ...example, settings: { ...settings, branching: "strong" } };

const nonagon: Example = {
  points: [99, 19, 69, 53, -15, 70, -51, 60, -107, 10, -85, -36, -40, -69, 25, -69, 99, -33],
  settings,
};

export default {
  title: "Which edge to branch on?",
  blurb: "Four rules, and what strong branching costs",
  cover: example,
  after: "search",
  pages: [
    {
      title: "Any of them would do",
      example,
      at: "root",
      text: `A branch on any fractional edge leads to the optimum. A **branching rule** picks one,
        in the hope of a small tree. The plainest takes the **most fractional**: the nearest to 1/2.`,
      question: {
        ask: "How many edges tie for that here?",
        options: [
          { text: "None", wrong: "Compare the labels." },
          { text: "All {fractional}", right: true },
        ],
        reveal: {
          at: "branch",
          diagram: "candidates",
          text: `So it might as well draw lots. Our usual rule prefers a **long edge**, and takes
            {branch}. But that is only a hunch.`,
        },
      },
    },
    {
      title: "Try before you choose",
      example: strong,
      at: "root",
      text: `The LP weighs {lp}, and the incumbent {best}. **Strong branching** tries eight edges:
        for each, it solves the LP without the edge, and the LP with it.`,
      question: {
        ask: "Which edge should it take?",
        options: [
          {
            text: "The one with the highest single bound",
            wrong: "If the other side stays low, all the work is still to do there.",
          },
          { text: "The one that raises both bounds most", right: true },
        ],
        reveal: {
          at: "branch",
          diagram: "candidates",
          text: "A product rewards that. No edge beats {branch}, and the long edge 1–6 comes last.",
        },
      },
    },
    {
      title: "{nodes long-edge} nodes against {nodes strong}",
      example,
      trees: { under: ["long-edge", "strong"] },
      text: "Both rules prove the same weight, {weight lightest}. Each node took one LP.",
      question: {
        ask: "Which rule solved fewer LPs in all?",
        options: [
          { text: "Long edge", right: true },
          { text: "Strong branching", wrong: "Count its trials too: two for each of eight edges." },
        ],
        reveal: {
          trees: { under: ["long-edge", "strong"] },
          text: `It solved {lps long-edge}, and strong branching {lps strong}. Trials pay only where
            they save more nodes than they cost, which takes a larger tree.`,
        },
      },
    },
    {
      title: "Learn from earlier branches",
      example,
      trees: { under: ["pseudocost", "strong"] },
      text: `**Pseudocosts** guess the two bounds with no trial, from how much earlier branches
        raised theirs. Here that takes {nodes pseudocost} nodes and {lps pseudocost} LPs.`,
      question: {
        ask: "Where are those guesses worst?",
        options: [
          { text: "At the root", right: true },
          { text: "Deep down", wrong: "By then there are many branches to learn from." },
        ],
        reveal: {
          trees: { under: ["pseudocost", "strong"] },
          text: `There is nothing to learn from yet, just where the choice matters most. So large
            solvers branch strongly at first, and trust pseudocosts later.

            Race, under More tools, sets any two rules against each other on your own points.`,
        },
      },
      practice: {
        text: "The long edge takes {nodes} nodes here. Find an edge that needs only 3.",
        done: "If you tried a few edges first, you were branching strongly.",
        goal: { kind: "branch", mostNodes: 3 },
        tool: "branch",
        offers: FOUR_FAMILIES,
        example: nonagon,
        at: "root",
      },
    },
  ],
} satisfies Lesson;
