// Two settings on the document's points, side by side.

import { batch, computed, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { integer } from "../../base/format.ts";
import type { Scene } from "../../base/scene.ts";
import type { Story } from "../../base/story.ts";
import { until } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { TreePair } from "../../panels/TreePair.tsx";
import { bestPicture } from "../../picture/phases.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Chart } from "./Chart.tsx";
import { Panel } from "./Panel.tsx";
import { type Race, smallOrLarge } from "./pairs.ts";
import { raceDiagram } from "./scene.ts";
import { Racing } from "./state.ts";
import { differences, isOver, tellRace } from "./words.ts";
import "./race.css";

function Cover(): JSX.Element {
  const trees = useLab().part(Racing).trees.value;
  return (
    <div class="race">
      {trees.length > 0 && <TreePair trees={trees} />}
      {trees.length > 0 && <Chart />}
    </div>
  );
}

/** While it is in hand, the race is run, and run again on other points. */
export class RaceTool extends Part implements Mode {
  readonly #racing = this.lab.part(Racing);
  readonly hint = "Drag along the chart to go back through the race.";
  readonly ownPicture = true;
  readonly Cover = Cover;
  readonly Panel = Panel;
  readonly work: NonNullable<Mode["work"]> = () => [this.#racing.chosen];
  readonly diagram: NonNullable<Mode["diagram"]> = (size) => raceDiagram(this.#racing, size);
  readonly scene = (): Scene => {
    const last = this.#racing.runners.value[0]?.frames.at(-1);
    const isCurrent = last?.recipe.points === this.lab.doc.points.value;
    return this.lab.picture.sceneOf(isCurrent ? bestPicture(last) : []);
  };

  /** The race on stage, if there is one. */
  readonly race = computed((): Race | undefined =>
    this.lab.tools.mode.value === this ? this.#racing.lineUp.value.value : undefined,
  );

  constructor(lab: Lab) {
    super(lab);
    lab.life.effect(() => {
      const [race] = [this.race.value, lab.doc.points.value];
      return race && untracked(() => this.#racing.start(race));
    });
  }

  pick(): void {}

  open(race: Race): void {
    batch(() => {
      this.#racing.chosen.value = race;
      this.lab.tools.take(this);
    });
  }

  /** A slide's words and figures, once both sides have ended. */
  async outcome(race: Race): Promise<Story & { table: string[][] }> {
    await until(() => isOver(this.#racing.runners.value));
    const runners = this.#racing.runners.value;
    const row = (name: string, figure: "rounds" | "nodes" | "lps"): string[] => [
      name,
      ...runners.map(({ efforts }) => integer(efforts.at(-1)?.[figure] ?? 0)),
    ];
    const rows = [row("Rounds", "rounds"), row("Nodes", "nodes"), row("LPs solved", "lps")];
    const story = tellRace(runners, differences(race, this.lab.doc.pointCount.value));
    const table = [["", ...runners.map(({ name }) => name)], ...rows];
    return { ...story, text: story.text.replace(/\s*\n\s*/g, " "), table };
  }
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
      onClick={() => lab.part(RaceTool).open(smallOrLarge(lab.doc.problem.value.settings))}
    />
  );
}
