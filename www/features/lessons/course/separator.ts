import { CLIQUES_OF_THREE, CYCLES_OF_FIVE } from "../../../base/separators.ts";
import { CLIQUE, CYCLE, NO_CUTS } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

/** Crossing rows are added unseen, so the learner's code is asked only about fractions. */
const settings: Example["settings"] = { ...NO_CUTS, method: "guided", cut_choice: "smallest" };

export default {
  title: "Write a separator",
  blurb: "From cliques to odd cycles, in code",
  cover: CYCLE,
  after: "cuts",
  pages: [
    {
      title: "A separator is a search",
      example: CLIQUE,
      at: "clique",
      picture: "cut",
      code: CLIQUES_OF_THREE,
      text: `A **separator** is given *x*, and looks for a cut that *x* breaks. This one walks from an
        edge to one that crosses it, twice, and asks if the last crosses the first. Here it finds three
        that add up to {sum}.`,
      question: {
        ask: "It tries only edges above 0. Can it miss a broken clique of three?",
        options: [
          {
            text: "Yes, one with an edge at 0",
            wrong: "The other two cross, so they add up to at most 1 already.",
          },
          { text: "No", right: true },
        ],
        reveal: {
          at: "clique",
          picture: "cut",
          text: `With an edge at 0, the cut says no more than the crossing constraint of the other two.
            So the search stays among the few edges that the LP uses, and is quick.`,
        },
      },
      practice: {
        text: "Press Run, and watch the code's cut close the gap.",
        done: "Now change its rhs to 0, and run it again to see a false cut caught.",
        goal: { kind: "cut", family: "clique" },
        tool: "write",
        example: { points: CLIQUE.points, settings },
      },
    },
    {
      title: "Walk further",
      example: CYCLE,
      at: "odd-cycle",
      picture: "cut",
      diagram: "crossings",
      text: `On this hexagon the code finds nothing, and the solver must branch. But a clique of three is
        only the shortest ring of crossings. This ring has five edges, which add up to {sum}.`,
      question: {
        ask: "Why skip the rings of four?",
        options: [
          { text: "Their cut would be false", wrong: "At most 2 of the four fit, so it is true." },
          { text: "No x here can break their cut", right: true },
        ],
        reveal: {
          at: "odd-cycle",
          picture: "cut",
          text: `A ring of four is two crossing pairs, and each adds up to at most 1 already. Only an odd
            ring says something new: of five edges, at most {room}.`,
        },
      },
    },
    {
      title: "Rings of any length",
      example: CYCLE,
      at: "root",
      marks: [{ cut: "odd-cycle" }],
      code: CYCLES_OF_FIVE,
      text: `This grows every path to five edges, and keeps one that closes. Its cut lifts the LP from
        {lp at odd-cycle} to {lp}.

        Longer paths soon get too many. So give the step from *e* to *f* the length 1 − *x*(*e*) − *x*(*f*).
        An odd ring is broken just when it is shorter than 1, and a shortest-path search finds it.`,
      practice: {
        text: "Make the code walk four steps, to five different edges that add up to over 2.",
        done: "Your odd-cycle cuts close the gap with no branch.",
        goal: { kind: "cut", family: "odd-cycle" },
        tool: "write",
        example: { points: CYCLE.points, settings },
      },
    },
  ],
} satisfies Lesson;
