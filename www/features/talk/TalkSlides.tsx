// A talk's slides are made by showing each pin in turn, so they are what the class would see.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { until } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { EDIT } from "../../state/tools.ts";
import { Beat } from "../compare/index.ts";
import { Examples } from "../lessons/index.ts";
import { RaceTool } from "../race/index.ts";
import { type Slide, SlideForm, slideOnShow } from "../slides/index.ts";
import { openOverWork, pinnedRace, viewOf } from "./pinning.ts";
import { TalkPlayer } from "./player.ts";
import { type Pin, titleOf } from "./talk.ts";
import { PRACTICE, statementOf } from "./tasks.ts";

async function slideOf(lab: Lab, pin: Pin, index: number): Promise<Slide> {
  const player = lab.part(TalkPlayer);
  const { place } = player;
  if (!(await player.showPin(index, true))) throw new Error(place.value?.fault);
  const { task } = pin;
  // The chart and the values after a cut need the steps that follow.
  await until(() => lab.run.activity.value.state !== "working" || place.value?.index !== index);
  // Flips made while trying the task out would give the answer away.
  if (task?.kind === "lighter") await lab.part(Beat).replayFlips([]);
  const outcome =
    pin.race && !task && (await lab.part(RaceTool).outcome(pinnedRace(pin.race, lab)));
  const shown = await slideOnShow(lab, (width, height) => viewOf(lab, pin, width, height));
  const slide = outcome ? { ...outcome, picture: shown.picture, legend: [], figures: [] } : shown;
  const [name, title, caption] = [`Slide ${index + 1}`, pin.title.trim(), pin.caption.trim()];
  if (!task) return { ...slide, name, title: title || slide.title, text: caption || slide.text };
  const text = [caption, statementOf(task), PRACTICE].join("\n").trim();
  const { picture, legend } = slide;
  const figures = task.kind === "lighter" ? [] : shown.figures;
  return {
    name,
    phase: task.kind === "lighter" ? "Beat the solver" : shown.phase,
    title: title || "Your task",
    text,
    picture,
    legend,
    figures,
  };
}

export function TalkSlides(): JSX.Element {
  const lab = useLab();
  const player = lab.part(TalkPlayer);
  const { place, isOnScript, talk } = player;
  const before = useRef({
    at: place.peek(),
    wasOnScript: isOnScript.peek(),
    doc: lab.doc.current(),
  });
  function goBack(): void {
    const { at, wasOnScript, doc } = before.current;
    if (at && wasOnScript) return void player.showPin(at.index);
    place.value = at;
    lab.tools.take(EDIT);
    lab.part(Examples).leave();
    openOverWork(lab, doc);
  }
  return (
    <SlideForm
      title={titleOf(talk.value)}
      fileName="mwt-talk"
      noun="pin"
      slides={talk.value.pins.map((pin, index) => () => slideOf(lab, pin, index))}
      onEnd={goBack}
    />
  );
}
