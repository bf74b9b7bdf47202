// The steps in which a face goes on by other means.

import { count, fraction, integer } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { StepOf } from "../base/types.ts";

/** A mix that falls short by less than this would look whole in two decimals. */
const LEAST_SHORTFALL = 0.005;

const LIFT_CAUSES: Record<StepOf<"lift">["cause"], string> = {
  "wide-gap": "Cuts have stalled, and the gap is too wide to branch on. So",
  "large-tree": "The search tree keeps growing. So",
  slow: "Cuts have had many rounds. So",
  chosen: "At your word,",
};

export function tellLift({ cause, fit, triangles }: StepOf<"lift">): Story {
  const phase = cause === "chosen" ? "Your move" : "Lift";
  const next = `${LIFT_CAUSES[cause]} the face is lifted to the triangle model`;
  if (triangles - fit < LEAST_SHORTFALL) {
    const text = `This x is a mix of ${integer(triangles)} triangles' worth, or very nearly. ${next}, where the LP chooses whole empty triangles in place of edges.`;
    return { phase, title: "From edges to triangles", text };
  }
  return {
    phase,
    title: "No mix of triangles makes this x",
    text: `The face needs ${integer(triangles)} triangles, but on these edges they add up to at most ${fraction(fit)}: each marked edge lacks some on one side. ${next}, whose LP cannot give such an answer.`,
  };
}

const RECURRENCE_CAUSES: Record<StepOf<"recurrence">["cause"], string> = {
  stalled: "Even the triangle model's answer is fractional.",
  "too-large": "This face has too many triangles for a quick LP.",
};

export function tellRecurrence({ cause, edges }: StepOf<"recurrence">): Story {
  return {
    phase: "Dynamic programming",
    title: "This face is solved without an LP",
    text: `${RECURRENCE_CAUSES[cause]} But a face with few holes or none can be built up from the lightest triangulations of its parts, and that chose these ${count(edges.length / 2, "edge")}.`,
  };
}
