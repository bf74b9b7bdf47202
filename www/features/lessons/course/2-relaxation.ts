import { HEXAGON, NO_CUTS } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

const pentagon: Example = { points: [55, 100, 110, 62, 90, 0, 20, 0, 0, 62], settings: NO_CUTS };

export default {
  title: "Half an edge",
  blurb: "The integer program, and its LP relaxation",
  cover: HEXAGON,
  pages: [
    {
      title: "All that matters is what crosses",
      example: pentagon,
      picture: "hull",
      marks: [{ edges: "0-2 0-3 1-3 1-4 2-4", look: "unused" }],
      diagram: "crossings",
      text: `A pentagon has five diagonals. The **crossing graph** draws each as a node, and links
        two nodes if their edges cross.`,
      question: {
        ask: "How many nodes can you pick, with no link between any two?",
        options: [
          { text: "1", wrong: "Look for two nodes that are not neighbours." },
          { text: "2", right: true },
          { text: "3", wrong: "Of any three in a ring of five, two are neighbours." },
        ],
        reveal: {
          picture: "hull",
          marks: [
            { edges: "1-3 1-4 2-4", look: "unused" },
            { edges: "0-2 0-3", look: "chosen" },
          ],
          diagram: "crossings",
          text: `Nodes with no link between them are an **independent set**: edges that do not
            cross. An independent set that cannot grow is a triangulation, like the two blue edges
            here. We want the lightest such set.`,
        },
      },
    },
    {
      title: "A number for every edge",
      example: HEXAGON,
      picture: "hull",
      marks: [
        { edges: "1-3 3-5", look: "unused", label: "0" },
        { edges: "0-2 2-4 2-5", look: "chosen", label: "1" },
      ],
      text: `Give each edge a **variable** *x*: 1 if it is used and 0 if not. The sum of length × *x*
        is the weight. That is our **objective**, the thing to make least.

        A rule for the variables is a **constraint**. Here is one: the *x* of this hexagon's
        diagonals must add up to {inner}.`,
      question: {
        ask: "Two edges cross. What must their two *x* add up to?",
        options: [
          { text: "Exactly 1", wrong: "That forces one in, and a triangulation may use neither." },
          { text: "At most 1", right: true },
          { text: "At least 1", wrong: "That would allow both, at 1 + 1." },
        ],
        reveal: {
          picture: "hull",
          marks: [
            { edges: "1-3 2-4", look: "halo" },
            { edges: "1-3", look: "unused", label: "0" },
            { edges: "0-2 2-5", look: "chosen" },
            { edges: "2-4", look: "chosen", label: "1" },
          ],
          text: `One or the other, or neither, but never both: *x* + *x*′ ≤ 1. With such a
            constraint for each pair that crosses, geometry has become arithmetic. An *x* that obeys
            them all is **feasible**.

            An objective and constraints that are sums, in variables that must be whole: this is an
            **integer program**. The whole numbers are what makes it hard.`,
        },
      },
    },
    {
      title: "Allow anything from 0 to 1",
      example: HEXAGON,
      at: "first-round",
      text: `Let each *x* be any number from 0 to 1. Without whole numbers, what is left is a **linear
        program**, or **LP**. Computers solve those fast.

        This run starts with no crossing constraints, so the LP grabs the {inner} shortest diagonals,
        in blue. Each **round** adds those that its answer breaks, and solves again.`,
      question: {
        ask: "When no constraint is broken, is the answer a triangulation?",
        options: [
          { text: "Always", wrong: "Two crossing edges at 1/2 each obey their constraint too." },
          { text: "Not always", right: true },
        ],
        reveal: {
          at: "stuck",
          text: `After {round} rounds, the LP uses {fractional 1/2} diagonals at 1/2 each, drawn at
            half strength. They add up to {inner}, and no crossing pair exceeds 1.

            This *x* is feasible for the LP, yet nobody can build half an edge. We have solved a looser problem: a
            **relaxation**.`,
        },
      },
    },
    {
      title: "What half an edge is good for",
      example: HEXAGON,
      at: "stuck",
      text: `These halves weigh {lp}. No other feasible *x* of the LP weighs less.`,
      question: {
        ask: "What does that tell us about the lightest triangulation?",
        options: [
          { text: "It weighs at most {lp}", wrong: "The LP has more choices, not fewer." },
          { text: "It weighs at least {lp}", right: true },
          { text: "Nothing", wrong: "Every triangulation is feasible for the LP too." },
        ],
        reveal: {
          at: "end",
          text: `Every triangulation was among the LP's choices, so none can beat the LP's best.
            That makes {lp at stuck} a **lower bound**.

            The lightest triangulation, shown here, weighs {weight lightest}. The rest of the method
            is about closing the **gap** between the two.`,
        },
      },
      practice: {
        text: "Drag a corner of the hexagon until the halves are gone.",
        done: "Now the LP's own answer is a triangulation, so its bound leaves no gap.",
        goal: { kind: "no-fractions" },
        tool: "edit",
        at: "stuck",
      },
    },
  ],
} satisfies Lesson;
