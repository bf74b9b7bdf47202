import type { ReadonlySignal } from "@preact/signals";
import { ChevronLeft, ChevronRight, ChevronsRight, Pause, Play } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Canvas } from "../canvas/Canvas.tsx";
import { Crosshair } from "../canvas/Crosshair.tsx";
import { EdgeCard } from "../canvas/EdgeCard.tsx";
import { Meter } from "../canvas/Meter.tsx";
import { Status } from "../dock/Status.tsx";
import { PALETTES } from "../draw/palette.ts";
import { asSentence } from "../explain/hints.ts";
import { tell } from "../explain/story.ts";
import { useLab } from "../lab/context.ts";
import { Button } from "../ui/Button.tsx";
import { useNaming } from "../ui/naming.ts";
import { themeAround } from "./scheme.ts";

/** The host's font may not stack "1/2", but any has these. */
const FRACTIONS = new Map(
  [..."½⅓⅔¼¾"].map((sign) => [sign.normalize("NFKD").replace("⁄", "/"), sign]),
);

function Words(): JSX.Element {
  const { run, playback, picture } = useLab();
  const named = useNaming();
  const shown = run.rushing.value ? undefined : run.frame.value;
  const story = shown && tell(shown, picture.cutInFront(shown));
  const line = story?.title.replace(
    /\u00a0?(\d+\/\d+)/g,
    (all, ratio) => FRACTIONS.get(ratio) ?? all,
  );
  return (
    <p
      class="words"
      title={story && named(story.text)}
      aria-live={playback.playing.value ? "off" : "polite"}
      aria-atomic="true"
    >
      {named(line ?? "")}
      <span class="unseen">
        {story && named(`${line?.endsWith("?") ? "" : "."} ${story.text}`)}
      </span>
    </p>
  );
}

function Buttons({ names }: { names: readonly string[] }): JSX.Element {
  const { playback } = useLab();
  const [play, playIcon] = playback.playing.value ? ["Pause", Pause] : ["Play", Play];
  const buttons = [
    ["back", "Back", ChevronLeft, (): void => playback.stepBack()],
    ["step", "Step", ChevronRight, (): void => playback.stepForward()],
    ["play", play, playIcon, (): void => playback.togglePlay()],
    ["finish", "Finish", ChevronsRight, (): void => playback.finish()],
  ] as const;
  return (
    <div class="transport">
      {buttons
        .filter(([name]) => names.includes(name))
        .map(([name, label, icon, act]) => (
          <Button
            key={name}
            label={label}
            icon={icon}
            look={name === "step" ? "primary" : "outline"}
            class={name === "step" ? "icon-last" : ""}
            onClick={act}
          />
        ))}
    </div>
  );
}

type Props = { controls: readonly string[]; fault: ReadonlySignal<string>; isRead: boolean };

export function Figure({ controls, fault, isRead }: Props): JSX.Element {
  const lab = useLab();
  const [theme, activity] = [lab.preferences.theme.value, lab.run.activity.value];
  const colours = Object.entries(PALETTES[theme]).map(([name, colour]) => [`--${name}`, colour]);
  const cause = fault.value || (isRead && "message" in activity && activity.message);
  const probe = useRef<HTMLDivElement>(null);
  const followHost = (): void => {
    if (probe.current) lab.preferences.chosenTheme.value = themeAround(probe.current);
  };
  useLayoutEffect(followHost, []);
  return (
    <>
      <div ref={probe} class="probe" onTransitionEnd={followHost} />
      <div
        class="guest"
        data-theme={theme}
        data-controls={controls.join(" ")}
        style={Object.fromEntries(colours)}
      >
        <div class="picture">
          <Canvas />
          <Meter />
          <Crosshair />
          <EdgeCard />
          <p id="canvas-keys" hidden>
            Left and right arrows step. E visits the edges.
            {lab.host.guest?.canDrag.value &&
              " P visits the points: Enter takes one, and Shift with the arrows moves it."}
          </p>
        </div>
        {cause && (
          <p class="cause" role="alert">
            {asSentence(cause)}
          </p>
        )}
        <div class="bar">
          {isRead && !cause && (
            <div class="caption">
              <Words />
              <Status />
            </div>
          )}
          {!cause && <Buttons names={controls} />}
        </div>
      </div>
    </>
  );
}
