import type { ComponentChildren, JSX } from "preact";
import { gap, weight } from "../base/format.ts";
import { asSentence, pointsHint, tellCrossings } from "../explain/hints.ts";
import { tell } from "../explain/story.ts";
import { useLab } from "../lab/context.ts";
import { cutsAt } from "../run/timeline.ts";
import { Button } from "../ui/Button.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Advice } from "./Advice.tsx";
import { Candidates } from "./Candidates.tsx";
import { CutCard } from "./CutCard.tsx";
import { CutList } from "./CutList.tsx";
import { MapNote, SplitButton } from "./Ground.tsx";
import { Heading } from "./Heading.tsx";
import { Meeting } from "./Meeting.tsx";
import { Phases } from "./Phases.tsx";
import { Working } from "./Working.tsx";

function Trouble({ state, message }: { state: string; message: string }): JSX.Element {
  const lab = useLab();
  if (state === "refused") {
    return (
      <Heading
        phase="The problem"
        title="No triangulation yet"
        text={`${asSentence(message)} Your points are kept.`}
      />
    );
  }
  return (
    <>
      <Heading
        phase="The solver"
        title="Something went wrong"
        text={`${message} Your points are kept.`}
      />
      <Button label="Try again" look="outline" onClick={() => lab.solving.resume()} />
    </>
  );
}

/** The story of the step on show, or why there is none. */
export function StepStory(): JSX.Element {
  const { doc, run, picture, playback } = useLab();
  const [doing, shown, { last }] = [run.activity.value, run.frame.value, run.timeline.value];
  if (doc.pointCount.value < 3) {
    const text =
      `${pointsHint(doc.pointCount.value)} The solver starts by itself, and starts again after every change. ` +
      "For a letter or a lake, take “Draw a shape”.";
    return <Heading phase="The problem" title="Place some points" text={text} />;
  }
  if (run.crossings.value.length > 0)
    return (
      <>
        <Heading {...tellCrossings(run.crossings.value)} />
        <SplitButton />
      </>
    );
  if ("message" in doing) return <Trouble {...doing} />;
  if (doing.state === "halted" && shown === last) {
    const figures = shown
      ? `This triangulation weighs ${weight(shown.step.best)}, with a gap of ${gap(shown.step)}.`
      : "It had no triangulation yet.";
    return (
      <Heading
        phase="Stopped"
        title="The best so far, without proof"
        text={`You stopped the solver inside a long step. ${figures} Finish takes the run up again.`}
      />
    );
  }
  if (!shown || run.rushing.value) return <Working />;
  return <Heading {...tell(shown, picture.cutInFront(shown))} quiet={playback.playing.value} />;
}

/** What a step's few words leave out. Once opened, it stays open from step to step. */
export function More({ children }: { children?: ComponentChildren }): JSX.Element {
  const { run, picture } = useLab();
  const shown = run.rushing.value ? undefined : run.frame.value;
  const cut = shown && picture.cutInFront(shown);
  const more = shown && tell(shown, cut).more;
  return (
    <details class="more step-more" hidden={!shown}>
      <summary>More about this step</summary>
      {more && (
        <p>
          <Prose text={more} />
        </p>
      )}
      {cut && <CutCard cut={cut} isTold />}
      {shown && <Candidates />}
      {children}
    </details>
  );
}

/** The children are what features offer at this step. */
export function StepPanel({ children }: { children: ComponentChildren }): JSX.Element {
  const { run } = useLab();
  const shown = run.rushing.value ? undefined : run.frame.value;
  const { frames, firstRound = 0 } = run.timeline.value;
  const isProven = shown?.step.type === "done" && shown.step.solution.status === "optimal";
  const phases = shown && (!shown.round || shown.step.type === "done") && <Phases />;
  // The fast method has hardly a round, so its phases are its story.
  const isFast = shown?.recipe.options.method === "fast" && !shown.recipe.isPreview;
  return (
    <>
      <StepStory />
      {shown?.step.type === "done" && <MapNote />}
      <Advice />
      {isProven && shown.round && frames.includes(shown) && (
        <Meeting end={shown} first={frames[firstRound]} />
      )}
      {shown && !shown.bite && cutsAt(shown).length > 0 && <CutList cuts={cutsAt(shown)} />}
      {isFast && phases}
      <More>{!isFast && phases}</More>
      {children}
    </>
  );
}
