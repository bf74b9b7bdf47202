import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Layer, type Scene, withLayers } from "../../base/scene.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { WayOut } from "../../panels/Advice.tsx";
import { More, StepStory } from "../../panels/StepPanel.tsx";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Switcher } from "../../ui/fields.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { Advisor, takesMove, type WayName } from "./advisor.ts";
import { Branch, pickForBranch } from "./move-branch.tsx";
import { Choose, chosenLayers } from "./move-choose.tsx";
import { Lift, liftLayers, pickForLift } from "./move-lift.tsx";
import { Propose, pickForProposal, proposalLayers } from "./move-propose.tsx";
import { Rank, rankLayers } from "./move-rank.tsx";

type Way = {
  name: string;
  Panel: (props: { at: Frame }) => JSX.Element;
  layers?: (lab: Lab, at: Frame) => Layer[];
  pick?: (lab: Lab, target: Target, at: Frame) => void;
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

function handOver(lab: Lab): void {
  lab.tools.take(EDIT);
  if (lab.run.frame.value?.step.type !== "done") lab.playback.togglePlay();
}

/** Where to go from a stop that takes no move. */
function WayOn(): JSX.Element {
  const { run, playback } = useLab();
  const [shown, { frames }] = [run.frame.value, run.timeline.value];
  if (shown?.step.type === "chosen" || shown?.step.type === "branch")
    return (
      <Button label="See what it does" look="primary" onClick={() => playback.stepForward()} />
    );
  const next = frames.slice(shown?.index).find(takesMove);
  if (shown?.bite && !next)
    return <Button label="See the result" look="primary" onClick={() => playback.finish()} />;
  const target = next ?? frames.find(takesMove);
  if (!target) {
    return (
      <Paragraph class="remark">
        This run has no LP round to take over. In Settings, choose the guided method with a weaker
        skeleton.
      </Paragraph>
    );
  }
  return (
    <Button
      label={next ? "Go to the next round" : "Go to the first round"}
      look="primary"
      onClick={() => playback.goTo(target.index)}
    />
  );
}

function AtRound({ at }: { at: Frame }): JSX.Element {
  const { way, chosenWay, isStall, offeredFamilies } = useLab().part(Advisor);
  const { Panel } = WAYS[way.value];
  // A lesson that narrows the families has not met the means that come after them.
  const offersAll = offeredFamilies.value?.includes("rank") ?? true;
  const isOffered = (name: WayName): boolean => offersAll || (name !== "rank" && name !== "lift");
  return (
    <>
      <div class="story">
        <p class="eyebrow">LP round {at.round?.round}</p>
        <h2>
          {isStall.value && offersAll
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
  const round = lab.part(Advisor).round.value;
  return (
    <>
      {!round && <StepStory />}
      {round ? <AtRound at={round} /> : <WayOn />}
      {!round && <More />}
      {lab.run.rushing.value && <WayOut />}
      <Button label="Let the solver go on" class="link" onClick={() => handOver(lab)} />
    </>
  );
}

/** The learner does the solver's job at a round: adds cuts, branches or lifts. */
export class TakeOver extends Part implements Mode {
  readonly hint = "You decide. Undo takes a move away again.";
  readonly hidesCuts = true;
  readonly Panel = Panel;
  readonly #advisor = this.lab.part(Advisor);

  readonly scene = (run: Scene): Scene => {
    const { round, way } = this.#advisor;
    return withLayers(run, (round.value && WAYS[way.value].layers?.(this.lab, round.value)) ?? []);
  };

  readonly work = (): Signal<unknown>[] => {
    const { ticked, points, edges } = this.#advisor.picked.value;
    return [ticked, points, edges, this.#advisor.chosenWay];
  };

  readonly pick = (target: Target): void => {
    const { round, way } = this.#advisor;
    if (round.value) WAYS[way.value].pick?.(this.lab, target, round.value);
  };
}
