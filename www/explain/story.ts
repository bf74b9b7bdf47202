import { sentences } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { Cut } from "../base/types.ts";
import { cutsAt, type Frame } from "../run/timeline.ts";
import { tellRise } from "./bound.ts";
import { tellApplied } from "./story-applied.ts";
import { tellLift, tellRecurrence } from "./story-means.ts";
import { tellDone, tellPolygons, tellReduction, tellSplit, tellStart } from "./story-phases.ts";
import { tellBranch, tellChosen, tellIncumbent, tellPrune, tellRound } from "./story-search.ts";

/** In a step's heading and its text together. */
export const MOST_WORDS = 35;

function tellStep(frame: Frame, cut: Cut | undefined): Story {
  const { step, recipe } = frame;
  switch (step.type) {
    case "start":
      return tellStart(step, recipe);
    case "reduction":
      return tellReduction(step, recipe);
    case "split":
      return tellSplit(step);
    case "polygons":
      return tellPolygons(step);
    case "round":
      return frame.bite ? tellApplied(step, frame, frame.bite, cut) : tellRound(step, frame, cut);
    case "chosen":
      return tellChosen(step, cut ?? step.cuts[0]);
    case "branch":
      return tellBranch(step, frame);
    case "lift":
      return tellLift(step, frame);
    case "recurrence":
      return tellRecurrence(step);
    case "prune":
      return tellPrune(step, frame);
    case "incumbent":
      return tellIncumbent(step, frame);
    case "done":
      return tellDone(step, frame);
  }
}

export function countWords(text: string): number {
  return text.split(/[ \n]+/).filter(Boolean).length;
}

/** Keeps as many sentences as there are words for, and moves the others behind the click. */
function brief({ text, more = "", ...story }: Story): Story {
  const parts = text.split(/(?<=[.?])\s+/);
  const fits = (count: number): boolean =>
    countWords(sentences(story.title, ...parts.slice(0, count))) <= MOST_WORDS;
  let kept = 1;
  while (kept < parts.length && fits(kept + 1)) kept += 1;
  return {
    ...story,
    text: sentences(...parts.slice(0, kept)),
    more: sentences(...parts.slice(kept), more),
  };
}

/** A stop in words, about the cut in front if it has cuts. */
export function tell(frame: Frame, cut: Cut | undefined = cutsAt(frame)[0]): Story {
  const story = tellStep(frame, cut);
  // A round, and the end, are about the bound already.
  const rise = frame.step.type === "round" || frame.step.type === "done" ? "" : tellRise(frame);
  return brief({ ...story, text: sentences(story.text, rise) });
}
