import { HEXAGON, NO_CUTS } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

const pentagon: Example = { points: [55, 100, 110, 62, 90, 0, 20, 0, 0, 62], settings: NO_CUTS };

export default {
  title: "Half an edge",
  blurb: "Independent sets and the LP relaxation",
  cover: HEXAGON,
  pages: [
    {
      title: "All that matters is what crosses",
      example: pentagon,
      picture: "hull",
      marks: [{ edges: "0-2 0-3 1-3 1-4 2-4", look: "thin" }],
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
            { edges: "1-3 1-4 2-4", look: "thin" },
            { edges: "0-2 0-3", look: "chosen" },
          ],
          diagram: "crossings",
          text: `Nodes with no link between them are an **independent set**: edges that do not
            cross. An independent set that cannot grow is a triangulation, like the two thick edges
            here. We want the lightest such set.`,
        },
      },
    },
    {
      title: "A number for every edge",
      example: HEXAGON,
      picture: "hull",
      marks: [
        { edges: "1-3 3-5", look: "thin", label: "0" },
        { edges: "0-2 2-4 2-5", look: "chosen", label: "1" },
      ],
      text: `Give each edge a number *x*: 1 if it is used and 0 if not. The weight is then the sum
        of length × *x*, and the *x* of this hexagon's diagonals must add up to {inner}.`,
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
            { edges: "1-3", look: "thin", label: "0" },
            { edges: "0-2 2-5", look: "plain" },
            { edges: "2-4", look: "chosen", label: "1" },
          ],
          text: `One or the other, or neither, but never both: *x* + *x*′ ≤ 1. With one such
            **crossing rule** for each pair that crosses, geometry has become arithmetic.

            What makes it hard is that each *x* must be exactly 0 or 1.`,
        },
      },
    },
    {
      title: "Allow anything from 0 to 1",
      example: HEXAGON,
      at: "first-round",
      text: `Let each *x* be any number from 0 to 1. Making a sum least, under rules that are sums too, is
        then a **linear program**, or **LP**. Computers solve those fast.

        The solver starts with no crossing rules, so the LP grabs the {inner} shortest diagonals, in
        blue. It then adds each rule that the answer breaks, and solves again.`,
      question: {
        ask: "When no crossing rule is broken, is the answer a triangulation?",
        options: [
          { text: "Always", wrong: "Two crossing edges at 1/2 each obey their rule as well." },
          { text: "Not always", right: true },
        ],
        reveal: {
          at: "stuck",
          text: `After {round} rounds, the LP uses {fractional 1/2} diagonals at 1/2 each, drawn at
            half strength. They add up to {inner}, and no crossing pair exceeds 1.

            Every rule holds, yet nobody can build half an edge. We have solved a looser problem: a
            **relaxation**.`,
        },
      },
    },
    {
      title: "What half an edge is good for",
      example: HEXAGON,
      at: "stuck",
      text: `These halves weigh {lp}. Nothing that obeys the LP's rules weighs less.`,
      question: {
        ask: "What does that tell us about the lightest triangulation?",
        options: [
          { text: "It weighs at most {lp}", wrong: "The LP has more choices, not fewer." },
          { text: "It weighs at least {lp}", right: true },
          { text: "Nothing", wrong: "Every triangulation obeys the LP's rules too." },
        ],
        reveal: {
          at: "end",
          text: `Every triangulation was among the LP's choices, so none can beat the LP's best.
            That makes {lp at stuck} a **lower bound**.

            The lightest triangulation, shown here, weighs {weight lightest}. The rest of the method
            is about closing the **gap** between the two.`,
        },
      },
      practice: { text: "Drag a corner, and step through the LP's rounds.", tool: "edit" },
    },
  ],
} satisfies Lesson;
