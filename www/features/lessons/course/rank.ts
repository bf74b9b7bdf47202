import { ALL_CUTS, ELLIPSE, FOUR_FAMILIES } from "../examples.ts";
import type { Example, Lesson } from "../lesson.ts";

const settings: Example["settings"] = {
  ...ALL_CUTS,
  cuts: [...FOUR_FAMILIES, "rank"],
};

const ellipse: Example = { ...ELLIPSE, settings };

const ring: Example = {
  points: [
    100, 0, 82, 57, 30, 95, -33, 94, -80, 60, -100, -2, -82, -57, -29, -96, 32, -95, 80, -60,
  ],
  settings,
};

const octagon: Example = {
  points: [99, 10, 46, 70, -29, 75, -75, 53, -100, -2, -47, -70, 13, -78, 82, -45],
  settings: ALL_CUTS,
};

export default {
  title: "The missing cut",
  blurb: "Rank cuts close the paper's open case",
  cover: ELLIPSE,
  after: "branching",
  pages: [
    {
      title: "Is there really no cut?",
      example: ellipse,
      at: "rank",
      picture: "hull",
      marks: [{ cut: "rank", look: "plain" }],
      text: `The ellipse's thirds obey all four kinds of cut, and the paper leaves it there. But
        look at these {size} diagonals, each with its *x*. They add up to {sum}.`,
      question: {
        ask: "How many of them fit without crossing, at most?",
        options: [
          { text: "2", wrong: "Look for three that leave one point, like a fan." },
          { text: "3", right: true },
          { text: "4", wrong: "Whichever three you take, each of the rest crosses one." },
        ],
        reveal: {
          at: "rank",
          picture: "cut",
          text: `That number is the set's **rank**. The beaded edges fit, and no more ever do, so
            the *x* add up to at most {room}. This is a **rank cut**, and the thirds break it.`,
        },
      },
    },
    {
      title: "One cut, and no branch",
      example: ellipse,
      at: "root",
      text: `With it, the LP rises from {lp at rank} to {lp}, and is a triangulation. The case is
        closed.

        Any set of edges has a rank, so there is a rank cut for every set. We have met some already.`,
      question: {
        ask: "Which of these is not a rank cut?",
        options: [
          { text: "The clique cut", wrong: "A clique is a set of rank 1." },
          { text: "The odd-cycle cut", wrong: "A ring of 2*k* + 1 edges has rank *k*." },
          { text: "The dominance cut", right: true },
        ],
        reveal: {
          at: "root",
          text: `Dominance says “at least”. Clique, odd-cycle and polygon cuts all say “at most as
            many as fit”. They are the rank cuts whose sets have a pattern that is quick to spot.`,
        },
      },
    },
    {
      title: "Then why branch at all?",
      example: ring,
      at: "rank",
      picture: "unlabelled",
      text: `The ellipse needed one rank cut. Here are {points} points near a circle, at the round
        where the other four kinds give out.`,
      question: {
        ask: "Take a guess: how many rank cuts will these need?",
        options: [
          { text: "One again", wrong: "Here each closes only a little of the gap." },
          { text: "Many", right: true },
        ],
        reveal: {
          at: "end",
          text: `It takes {cuts rank}, and the number climbs steeply with the points. Each must be found
            among all sets of edges, and its rank worked out.

            So rank cuts suit small faces. A large round one needs a stronger LP: the triangle model.`,
        },
      },
      practice: {
        text: "Close another octagon's gap with a rank cut.",
        done: "No branch is needed now. Press Step to see the LP's answer.",
        goal: { kind: "cut", family: "rank" },
        tool: "choose",
        example: octagon,
        at: "stuck",
      },
    },
  ],
} satisfies Lesson;
