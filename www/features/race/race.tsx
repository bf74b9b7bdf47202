// Two settings on the document's points, side by side.

import { batch, computed, effect, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { drawTreeAt } from "../../panels/drawn-tree.ts";
import { TreePair } from "../../panels/TreePair.tsx";
import { bestPicture } from "../../picture/phases.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Chart } from "./Chart.tsx";
import { Panel } from "./Panel.tsx";
import { type Race, recipeUnder, smallOrLarge } from "./pairs.ts";
import { indexShown, lpsShown, runners, startRunner } from "./runners.ts";
import { raceDiagram } from "./slide.ts";
import { chosen, lineUp } from "./state.ts";
import { namesOf } from "./words.ts";
import "./race.css";

function Cover(): JSX.Element {
  const names = race.value ? namesOf(race.value) : [];
  const trees = names.flatMap((name, side) => {
    const runner = runners.value[side];
    const shown = runner.frames[indexShown(runner)];
    return shown ? drawTreeAt(shown, name) : [];
  });
  return (
    <div class="race">
      {trees.length === 2 && <TreePair trees={trees} mayShrink />}
      {trees.length === 2 && <Chart />}
    </div>
  );
}

export const RACE: Mode = {
  hint: "Drag along the chart to go back through the race.",
  ownPicture: true,
  scene() {
    const last = runners.value[0].frames.at(-1);
    return lab.picture.sceneOf(
      last?.recipe.points === lab.doc.points.value ? bestPicture(last) : [],
    );
  },
  work: () => [chosen],
  pick() {},
  Cover,
  diagram: (size) => race.value && raceDiagram(race.value, size),
  Panel,
};

/** The race on stage, if there is one. */
export const race = computed((): Race | undefined =>
  lab.tools.mode.value === RACE ? lineUp.value.value : undefined,
);

export function openRace(next: Race): void {
  batch(() => {
    chosen.value = next;
    lab.tools.take(RACE);
  });
}

/** From now on, the race on stage is run, and run again on other points. */
export function keepRacing(): void {
  effect(() => {
    const recipes = race.value?.sides.map((side) => recipeUnder(side, lab.doc.recipe.value)) ?? [];
    lpsShown.value = Infinity;
    const giveUps = untracked(() => recipes.map((own, side) => startRunner(side, own)));
    return () => {
      for (const giveUp of giveUps) giveUp();
    };
  });
}

/** At the end of a guided run with cuts: the same run under both choices of cuts. */
export function RaceOffer(): JSX.Element | null {
  const lab = useLab();
  const shown = lab.run.frame.value;
  if (shown?.step.type !== "done" || shown.step.solution.stats.cuts === 0) return null;
  if (shown.recipe.options.method !== "guided") return null;
  return (
    <Button
      label="Race small cuts against large ones"
      class="link"
      onClick={() => openRace(smallOrLarge(lab.doc.problem.value.settings))}
    />
  );
}
