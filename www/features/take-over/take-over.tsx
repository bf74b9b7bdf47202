import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Layer, type Scene, withLayers } from "../../base/scene.ts";
import { WayOut } from "../../panels/Advice.tsx";
import { StepStory } from "../../panels/StepPanel.tsx";
import { goTo, togglePlay } from "../../run/playback.ts";
import { frame, rushing, timeline } from "../../run/run.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode, switchMode } from "../../state/mode.ts";
import { Button } from "../../ui/Button.tsx";
import { Switcher } from "../../ui/fields.tsx";
import { round } from "./advisor.ts";
import { Branch, pickForBranch } from "./move-branch.tsx";
import { Choose, chosenLayers } from "./move-choose.tsx";
import { Propose, pickForProposal, proposalLayers } from "./move-propose.tsx";

type Way = {
  name: string;
  Panel: (props: { at: Frame }) => JSX.Element;
  layers?: (at: Frame) => Layer[];
  pick?: (target: Target, at: Frame) => void;
};

const WAYS = {
  choose: { name: "Choose cuts", Panel: Choose, layers: chosenLayers },
  propose: { name: "Propose a cut", Panel: Propose, layers: proposalLayers, pick: pickForProposal },
  branch: { name: "Branch", Panel: Branch, pick: pickForBranch },
} satisfies Record<string, Way>;

export const way = signal<keyof typeof WAYS>("choose");

function currentWay(): Way {
  return WAYS[way.value];
}

function handOver(): void {
  switchMode(EDIT);
  if (frame.value?.step.type !== "done") togglePlay();
}

function BetweenRounds(): JSX.Element {
  const index = frame.value?.index ?? 0;
  const { frames } = timeline.value;
  const isRound = ({ step }: Frame): boolean => step.type === "round";
  const next = frames.slice(index).find(isRound);
  const target = next ?? frames.find(isRound);
  return (
    <>
      <StepStory />
      <p class="remark">
        {target
          ? "You can take over at any LP round."
          : "This run has no LP round to take over. In Settings, choose the edge model with a weaker skeleton."}
      </p>
      {target && (
        <Button
          label={next ? "Go to the next round" : "Go to the first round"}
          look="primary"
          onClick={() => goTo(target.index)}
        />
      )}
    </>
  );
}

function AtRound({ at }: { at: Frame }): JSX.Element {
  const { Panel } = currentWay();
  const options = Object.entries(WAYS).map(
    ([id, { name }]) => [id as keyof typeof WAYS, name] as const,
  );
  return (
    <>
      <div class="story">
        <p class="eyebrow">LP round {at.round?.round}</p>
        <h2>What should happen next?</h2>
      </div>
      <Switcher
        label="Kind of move"
        value={way.value}
        options={options}
        onChange={(next) => (way.value = next)}
      />
      <Panel at={at} />
    </>
  );
}

function Panel(): JSX.Element {
  return (
    <>
      {round.value ? <AtRound at={round.value} /> : <BetweenRounds />}
      {rushing.value && <WayOut />}
      <Button label="Let the solver go on" class="link" onClick={handOver} />
    </>
  );
}

/** The learner does the solver's job at a round: adds cuts, or branches. */
export const TAKE_OVER: Mode = {
  hint: "You decide. Undo takes a move away again.",
  hidesCuts: true,
  scene: (run: Scene): Scene =>
    withLayers(run, (round.value && currentWay().layers?.(round.value)) ?? []),
  pick(target: Target): void {
    if (round.value) currentWay().pick?.(target, round.value);
  },
  Panel,
};
