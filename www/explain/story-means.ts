// The steps in which a face goes on by other means.

import { count, fraction, integer, percent, sentences } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { StepOf } from "../base/types.ts";
import type { Frame } from "../run/timeline.ts";
import { tellStall } from "./stall.ts";
import { witnessOf } from "./witness.ts";

function whyLift({ cause, face, gap }: StepOf<"lift">, frame: Frame): string {
  const nodes = [...(frame.forest.trees.get(face)?.nodes.values() ?? [])];
  const isPast = ({ index }: { index: number }): boolean => index < frame.index;
  const left = `its gap is still ${percent(gap)} of its own weight`;
  switch (cause) {
    case "chosen":
      return "You chose to lift.";
    case "wide-gap":
      return sentences(
        tellStall(frame, face),
        `The gap is ${percent(gap)} of the face's own weight, too wide to branch on.`,
      );
    case "large-tree": {
      const branched = nodes.filter(({ end }) => end?.fate === "branched" && isPast(end));
      return `The face has branched ${count(branched.length, "time")}, and ${left}.`;
    }
    case "slow": {
      const rounds = frame.forest.trees.get(face)?.rounds.filter(isPast) ?? [];
      return `The face has had ${count(rounds.length, "round")}, and ${left}.`;
    }
  }
}

export function tellLift(step: StepOf<"lift">, frame: Frame): Story {
  const { cause, fit, triangles } = step;
  const witness = witnessOf(step, frame);
  const phase = cause === "chosen" ? "Your move" : "Lift";
  const [why, next] = [whyLift(step, frame), "The face goes on in the triangle model"];
  if (witness.kind === "none") {
    const text = sentences(
      "Triangles can make this x, or very nearly.",
      `${next}, where the LP chooses empty triangles in place of edges.`,
    );
    return { phase, title: "From edges to triangles", text, more: why };
  }
  const evidence =
    witness.kind === "hole"
      ? `They cover only ${Math.round(100 * witness.covered)}%, and leave the orange bare.`
      : "The orange edges are left with too little triangle on one side.";
  return {
    phase,
    title: "No mix of triangles makes this x",
    more: why,
    text: sentences(
      `This face needs ${integer(triangles)} triangles,`,
      `but at most ${fraction(fit)} fit on these edges.`,
      evidence,
      `${next}, whose LP cannot give such an answer.`,
    ),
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
    text: sentences(
      RECURRENCE_CAUSES[cause],
      "But a face can be built up from the lightest triangulations of its parts.",
      `That chose these ${count(edges.length / 2, "edge")}.`,
    ),
  };
}
