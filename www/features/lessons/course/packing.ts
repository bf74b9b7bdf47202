import type { Example, Lesson } from "../lesson.ts";

const small: Example = { points: [110, 57, 130, 31, 124, -13, 25, -6, 33, 62, 90, 28, 93, -1] };

/** Close to √3 and exact in binary, so that the slanted rows are straight. */
const ROW = 1.732421875;

/** The paper's Fig. 6. */
const grid: Example = {
  points: [6, 5, 4, 3, 2, 1].flatMap((size, row) =>
    Array.from({ length: size }, (_, place) => [row + 2 * place, row * ROW]).flat(),
  ),
};

const limited: Example = {
  points: [71, 114, 130, 70, 126, 31, 66, 1, 23, 19, 13, 69],
  settings: { length_limit: 110 },
};

const loose: Example = {
  points: [20, 68, 28, 41, 30, 3, 34, 96, 86, 4, 89, 84, 111, 38, 123, 99, 137, 25],
};

export default {
  title: "Trusting the whole numbers",
  blurb: "Nemhauser–Trotter and the triangular grid",
  cover: grid,
  after: "branching",
  pages: [
    {
      title: "Turn the problem round",
      example: small,
      picture: "pairs",
      text: `Pick a number *U* above every length, and let each edge **earn** *U* minus its length.
        Now choose edges that do not cross, to earn as much as you can. This is called **vertex
        packing**.`,
      question: {
        ask: "No constraint says how many edges to take. Is the best choice a triangulation?",
        options: [
          { text: "Always", right: true },
          { text: "Not always", wrong: "If one more edge fits, it earns something." },
        ],
        reveal: {
          picture: "lightest",
          text: `Every edge earns something, so the best choice leaves no room for another. Each
            triangulation earns {edges} × *U* minus its weight, so the lightest earns most.`,
        },
      },
    },
    {
      title: "Only 0, 1/2 and 1",
      example: small,
      limit: "full",
      text: `The LP of this problem is special. It can be put as a **network flow**: send as much as
        possible through pipes of limited size. That is far quicker than a general LP, and gives
        every edge 0, 1/2 or 1.`,
      question: {
        ask: "On the ellipse, rounding was unsafe. Take a guess: which values can we trust here?",
        options: [
          { text: "None", wrong: "This LP is kinder than that one." },
          { text: "The 1s", wrong: "Those, and more." },
          { text: "1s and 0s", right: true },
        ],
        reveal: {
          picture: "lightest",
          marks: [
            { edges: "0-2 0-6 2-5", look: "thin" },
            { edges: "1-5 1-6", look: "chosen" },
          ],
          text: `**Nemhauser and Trotter** proved that some best choice keeps all the 1s and none of
            the 0s. So the {ones} edges at 1 are fixed, as by a skeleton.

            Only the {halves} blue ones were left to decide. The thick two complete the lightest
            triangulation.`,
        },
      },
    },
    {
      title: "An easy case?",
      example: grid,
      picture: "lightest",
      text: `The paper's Fig. 6 is a triangular grid. You can see its lightest triangulation at a
        glance. The LP has {pairs} edges to choose from.`,
      question: {
        ask: "Take a guess: how many does it leave at 1/2?",
        options: [
          { text: "None", wrong: "It is only easy to the eye." },
          { text: "A few", wrong: "Far more than that." },
          { text: "Nearly all", right: true },
        ],
        reveal: {
          limit: "full",
          text: `Only the hull is settled. With *U* so high, long edges earn a lot too, and half of
            everything beats all of a few.`,
        },
      },
    },
    {
      title: "Lower *U*",
      example: grid,
      limit: "full",
      text: `An edge as long as *U* earns nothing, and drops out. Drag the slider, and watch.`,
      question: {
        ask: "The shortest edge has length {shortest}. What is left at 1/2 when *U* is 4?",
        options: [
          { text: "Nothing", right: true },
          { text: "About half", wrong: "Try the slider near 4." },
          { text: "Nearly all", wrong: "Try the slider near 4." },
        ],
        reveal: {
          limit: 4,
          text: `The {ones 4} edges at 1 are a triangulation, from one network flow. The paper's
            Proposition 4 says that it is the lightest among those with all edges shorter than *U*.`,
        },
      },
    },
    {
      title: "Mind the small print",
      example: limited,
      picture: "best",
      text: `The slider marked the *U* below which no triangulation is left. For this hexagon
        it is {least}. With *U* at 110, the lightest triangulation that remains weighs
        {weight best}.`,
      question: {
        ask: "Must it be the lightest of all?",
        options: [
          { text: "Yes", wrong: "One long edge can pay for itself by allowing short ones." },
          { text: "No", right: true },
        ],
        reveal: {
          picture: "lightest",
          marks: [{ edges: "0-3", look: "chosen", label: "{length}" }],
          text: `This one weighs only {weight lightest}, thanks to an edge that is longer than *U*.

            So a result under a lowered *U* always carries its condition: lightest among edges
            shorter than *U*.`,
        },
      },
      practice: {
        text: "On a new set, slide *U* until the edges at 1 are a triangulation.",
        done: "No halves are left, so one network flow has done all the work.",
        goal: { kind: "packed" },
        tool: "packing",
        example: loose,
        at: "start",
      },
    },
  ],
} satisfies Lesson;
