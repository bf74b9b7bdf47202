import { computed, signal } from "@preact/signals";
import { type Answer, answerTo } from "../../client/answer.ts";
import { lab } from "../../lab/page.ts";
import { MOST_POINTS_TO_WATCH } from "../../state/settings.ts";
import { type Pair, type Race, raceOf, skeletonToRace } from "./pairs.ts";

/** A classic pair is fitted to whatever points are there. Any other race is run as it is given. */
export const chosen = signal<Pair | Race>("cuts");

const skeleton = answerTo(() => skeletonToRace(lab.doc.recipe.value));

/** The race to run on the document's points, or why there is none. */
export const lineUp = computed((): Answer<Race> => {
  if (lab.doc.pointCount.value > MOST_POINTS_TO_WATCH) {
    return { error: `A race works for up to ${MOST_POINTS_TO_WATCH} points.` };
  }
  if (typeof chosen.value !== "string") return { value: chosen.value };
  const { value, error } = skeleton.value;
  return { value: value && raceOf(chosen.value, value), error };
});
