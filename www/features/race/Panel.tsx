import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count, integer } from "../../base/format.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { Heading } from "../../panels/Heading.tsx";
import { SettingsForm } from "../../panels/Settings.tsx";
import { SmallPicture } from "../../panels/whole-tree/SmallPicture.tsx";
import { type Effort, NO_EFFORT } from "../../run/effort.ts";
import { choose, type SettingChanges, withChanges } from "../../state/settings.ts";
import { Button } from "../../ui/Button.tsx";
import { Switcher } from "../../ui/fields.tsx";
import { Swatch } from "../../ui/Swatch.tsx";
import { Table } from "../../ui/Table.tsx";
import { BranchOffer } from "../harder/index.ts";
import { PAIRS, type Pair, type Race } from "./pairs.ts";
import { Racing } from "./state.ts";
import { differences, sharedBy, tellRace } from "./words.ts";

const FIGURES: Record<keyof Effort, string> = {
  rounds: "Rounds",
  nodes: "Nodes",
  lps: "LPs solved",
  trials: "Trial LPs",
  cuts: "Cuts",
  largestCut: "Largest cut",
};

function Figures(): JSX.Element {
  const racing = useLab().part(Racing);
  const { runners } = racing;
  const efforts = runners.value.map(
    (runner) => runner.efforts[racing.indexShown(runner)] ?? NO_EFFORT,
  );
  const figures = (Object.keys(FIGURES) as (keyof Effort)[]).filter((figure) =>
    runners.value.some((runner) => runner.efforts.at(-1)?.[figure]),
  );
  const write = (figure: keyof Effort, value: number): string =>
    figure === "largestCut" && value > 0 ? count(value, "edge") : integer(value);
  const heads = runners.value.map(({ name }, side) => (
    <>
      <Swatch of={side === 0 ? "whole" : "rival"} />
      {name}
    </>
  ));
  const rows = figures.map((figure) => [
    FIGURES[figure],
    ...efforts.map((effort) => write(figure, effort[figure])),
  ]);
  return <Table aria-label="The two sides" heads={["", ...heads]} rows={rows} />;
}

const SIDES = [
  [[0], "Left"],
  [[1], "Right"],
  [[0, 1], "Both"],
] as const;

function OwnSettings({ race: { sides } }: { race: Race }): JSX.Element {
  const lab = useLab();
  const [edited, setEdited] = useState<readonly number[]>(SIDES[1][0]);
  function change(changes: SettingChanges): void {
    const [left, right] = sides.map((settings, side) =>
      edited.includes(side) ? withChanges(settings, changes) : settings,
    );
    lab.part(Racing).chosen.value = { sides: [left, right] };
  }
  return (
    <details class="more">
      <summary>Race other settings</summary>
      <Switcher label="Side to change" value={edited} options={SIDES} onChange={setEdited} />
      <SettingsForm
        choices={choose(sides[edited[0]], lab.doc.pointCount.value)}
        onChange={change}
      />
    </details>
  );
}

function Outcome({ race }: { race: Race }): JSX.Element {
  const lab = useLab();
  const [{ chosen, runners }, pointCount] = [lab.part(Racing), lab.doc.pointCount.value];
  const shared = sharedBy(race, pointCount);
  const isEasy = runners.value.every(({ activity, efforts }) => {
    const { nodes, cuts } = efforts.at(-1) ?? NO_EFFORT;
    return (
      activity.state === "done" && nodes === 1 && (chosen.value !== "cut_choice" || cuts === 0)
    );
  });
  return (
    <>
      <Heading {...tellRace(runners.value, differences(race, pointCount))} />
      {typeof chosen.value === "string" && <BranchOffer isNeeded={isEasy} />}
      <Figures />
      {shared.length > 0 && <p class="note">On both sides: {shared.join(" · ")}</p>}
      <OwnSettings race={race} />
      <SmallPicture />
    </>
  );
}

export function Panel(): JSX.Element {
  const lab = useLab();
  const { chosen, lineUp } = lab.part(Racing);
  const { value: race, error } = lineUp.value;
  const inHand = race ? differences(race, lab.doc.pointCount.value).join() : chosen.value;
  return (
    <>
      <fieldset class="presets" aria-label="Classic races">
        {Object.entries(PAIRS).map(([pair, label]) => (
          <Button
            key={pair}
            label={label}
            look="outline"
            aria-pressed={pair === inHand}
            onClick={() => (chosen.value = pair as Pair)}
          />
        ))}
      </fieldset>
      {race && <Outcome race={race} />}
      {error && <Heading phase="Race" title="No race" text={asSentence(error)} />}
      {!race && !error && (
        <Heading phase="Race" title="Racing…" text="Looking for settings that branch." quiet />
      )}
    </>
  );
}
