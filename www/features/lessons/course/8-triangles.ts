import type { Settings } from "../../../state/settings.ts";
import { ELLIPSE } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

const settings: Settings = { method: "triangles", skeleton: "none" };

const ellipse: Example = { ...ELLIPSE, settings };

/** A regular 13-gon, and its centre. */
const wheel: Example = {
  points: [
    1000, 0, 885.456, 464.723, 568.065, 822.984, 120.537, 992.709, -354.605, 935.016, -748.511,
    663.123, -970.942, 239.316, -970.942, -239.316, -748.511, -663.123, -354.605, -935.016, 120.537,
    -992.709, 568.065, -822.984, 885.456, -464.723, 0, 0,
  ],
  settings,
};

export default {
  title: "The triangle model",
  blurb: "A stronger LP, and the wheel that defeats it",
  cover: wheel,
  pages: [
    {
      title: "Choose triangles, not edges",
      example: ellipse,
      picture: "hull",
      marks: [
        { triangles: "2-4-6", value: 0.5 },
        { edges: "2-4 4-6", look: "thin" },
        { edges: "2-6", look: "chosen" },
      ],
      text: `Instead of more cuts, try a better LP. Give a variable from 0 to 1 to each triangle that
        has no point inside.

        Suppose that the triangles to the left of the thick edge add up to 1/2.`,
      question: {
        ask: "What must those to its right add up to?",
        options: [
          { text: "0", wrong: "An edge inside the hull has a triangle on both sides, or none." },
          { text: "1/2", right: true },
          { text: "1", wrong: "Then the edge would be used more from one side than the other." },
        ],
        reveal: {
          picture: "hull",
          marks: [
            { triangles: "2-4-6 0-2-6", value: 0.5 },
            { edges: "2-4 4-6 0-2 0-6", look: "thin" },
            { edges: "2-6", look: "chosen", label: "1/2" },
          ],
          text: `The two sides must **balance**, and their common sum is the edge's *x*. Along a
            hull edge, the triangles add up to 1.

            Those are all the constraints. This model, by Dantzig, Hoffman and Hu, needs none for
            crossings.`,
        },
      },
    },
    {
      title: "Back to the ellipse",
      example: ELLIPSE,
      at: "root",
      text: `With a variable for each edge, {round} LP rounds ended in these thirds, and a lower
        bound of {lp}.`,
      question: {
        ask: "Take a guess: how many rounds will the triangle model need?",
        options: [
          { text: "1", right: true },
          { text: "About {round}", wrong: "It does far better." },
          { text: "It gets stuck", wrong: "Not on a convex polygon." },
        ],
        reveal: {
          example: ellipse,
          at: "first-round",
          text: `The very first LP is a triangulation, of weight {lp}. No cuts, and no branching.

            That is no luck. On the corners of a convex polygon, the triangle model always gives a
            triangulation. So where cuts stall, the page's guided method can **lift** its LP to this model.`,
        },
      },
    },
    {
      title: "Add a point in the middle",
      example: wheel,
      picture: "lightest",
      text: `Here is a regular 13-gon with its centre, and a lightest triangulation of it. The
        pattern would like a spoke to every other corner, but 13 is odd.`,
      question: {
        ask: "How might the LP get round that?",
        options: [
          { text: "It cannot, so it finds this one", wrong: "It has fractions to play with." },
          {
            text: "It leaves one triangle out",
            wrong: "The edges round the gap would not balance.",
          },
          { text: "It goes round twice, at 1/2", right: true },
        ],
        reveal: {
          at: "first-round",
          picture: "unlabelled",
          text: `Skipping every other corner closes up after two laps. So the LP lays down both laps
            at 1/2, and every edge balances.

            With all {fractional 1/2} blue edges at 1/2, it weighs {lp}: less than the lightest triangulation at
            {weight lightest}.`,
        },
      },
    },
    {
      title: "Branching still works",
      example: wheel,
      at: "end",
      diagram: "tree",
      text: `One branch, on {branch}, breaks the double lap, and the proof is done.

        No such model is likely to be perfect: the problem is NP-hard, so
        nobody expects a method that is always fast. A stronger LP makes the tree
        smaller, and branching does the rest.`,
      practice: {
        text: "Drag the centre until the halves go away.",
        done: "The double lap needs near-perfect symmetry. On most sets, this model never branches.",
        goal: { kind: "no-fractions" },
        tool: "edit",
      },
    },
  ],
} satisfies Lesson;
