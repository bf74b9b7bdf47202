import type { JSX } from "preact";
import { type Layer, type Scene, withLayers } from "../../base/scene.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { WayOut } from "../../panels/Advice.tsx";
import { StepStory } from "../../panels/StepPanel.tsx";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Switcher } from "../../ui/fields.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { chosenWay, isStall, offeredFamilies, round, turn, type WayName, way } from "./advisor.ts";
import { Branch, pickForBranch } from "./move-branch.tsx";
import { Choose, chosenLayers } from "./move-choose.tsx";
import { Lift, liftLayers, pickForLift } from "./move-lift.tsx";
import { Propose, pickForProposal, proposalLayers } from "./move-propose.tsx";
import { Rank, rankLayers } from "./move-rank.tsx";

type Way = {
  name: string;
  Panel: (props: { at: Frame }) => JSX.Element;
  layers?: (at: Frame) => Layer[];
  pick?: (target: Target, at: Frame) => void;
};

const WAYS: Record<WayName, Way> = {
  choose: { name: "Choose cuts", Panel: Choose, layers: chosenLayers },
  propose: { name: "Propose a cut", Panel: Propose, layers: proposalLayers, pick: pickForProposal },
  branch: { name: "Branch", Panel: Branch, pick: pickForBranch },
  rank: { name: "Rank cuts", Panel: Rank, layers: rankLayers, pick: pickForProposal },
  lift: { name: "Lift", Panel: Lift, layers: liftLayers, pick: pickForLift },
};

/** The moves of any round, over the three ways out of a stall. */
const ROWS: readonly [string, WayName[]][] = [
  ["Kind of move", ["choose", "propose"]],
  ["Way out of a stall", ["branch", "rank", "lift"]],
];

/** A lesson that narrows the families has not met the means that come after them. */
function isOffered(name: WayName): boolean {
  const families = offeredFamilies.value;
  return !families || families.includes("rank") || (name !== "rank" && name !== "lift");
}

function currentWay(): Way {
  return WAYS[way.value];
}

function handOver(): void {
  lab.tools.take(EDIT);
  if (lab.run.frame.value?.step.type !== "done") lab.playback.togglePlay();
}

function BetweenRounds(): JSX.Element {
  const lab = useLab();
  const index = lab.run.frame.value?.index ?? 0;
  const { frames } = lab.run.timeline.value;
  const isRound = ({ step }: Frame): boolean => step.type === "round";
  const next = frames.slice(index).find(isRound);
  const target = next ?? frames.find(isRound);
  return (
    <>
      <StepStory />
      <Paragraph class="remark">
        {target
          ? "You can take over at any LP round."
          : "This run has no LP round to take over. In Settings, choose the guided method with a weaker skeleton."}
      </Paragraph>
      {target && (
        <Button
          label={next ? "Go to the next round" : "Go to the first round"}
          look="primary"
          onClick={() => lab.playback.goTo(target.index)}
        />
      )}
    </>
  );
}

function AtRound({ at }: { at: Frame }): JSX.Element {
  const { Panel } = currentWay();
  return (
    <>
      <div class="story">
        <p class="eyebrow">LP round {at.round?.round}</p>
        <h2>
          {isStall.value && isOffered("lift")
            ? "A stall: branch, cut by rank, or lift?"
            : "What should happen next?"}
        </h2>
      </div>
      <div class="ways">
        {ROWS.map(([label, names]) => (
          <Switcher
            key={label}
            label={label}
            value={way.value}
            options={names.filter(isOffered).map((name) => [name, WAYS[name].name] as const)}
            onChange={(next) => (chosenWay.value = next)}
          />
        ))}
      </div>
      <Panel at={at} />
    </>
  );
}

function Panel(): JSX.Element {
  const lab = useLab();
  return (
    <>
      {round.value ? <AtRound at={round.value} /> : <BetweenRounds />}
      {lab.run.rushing.value && <WayOut />}
      <Button label="Let the solver go on" class="link" onClick={handOver} />
    </>
  );
}

/** The learner does the solver's job at a round: adds cuts, branches or lifts. */
export const TAKE_OVER: Mode = {
  hint: "You decide. Undo takes a move away again.",
  hidesCuts: true,
  scene: (run: Scene): Scene =>
    withLayers(run, (round.value && currentWay().layers?.(round.value)) ?? []),
  work: () => [turn.value.ticked, turn.value.points, turn.value.edges, chosenWay],
  pick(target: Target): void {
    if (round.value) currentWay().pick?.(target, round.value);
  },
  Panel,
};
