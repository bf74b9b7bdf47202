import { useComputed } from "@preact/signals";
import { ChevronLeft, ChevronRight, ChevronsRight, Pause, Play } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../lab/context.ts";
import { SPEEDS } from "../run/playback.ts";
import { Button } from "../ui/Button.tsx";
import { History } from "./History.tsx";
import { Status } from "./Status.tsx";

/** The buttons stay enabled at both ends of a run, so that they never drop the keyboard's focus. */
function Transport(): JSX.Element {
  const { playback, run } = useLab();
  const { speed, playing } = playback;
  const isAtStart = useComputed(() => run.position.value === 0).value;
  const nextSpeed = (): void => {
    speed.value = SPEEDS[(SPEEDS.indexOf(speed.value) + 1) % SPEEDS.length];
  };
  return (
    <div class="transport">
      <Button label="Back" icon={ChevronLeft} look="outline" onClick={() => playback.stepBack()} />
      <Button
        label="Step"
        icon={ChevronRight}
        look={isAtStart ? "outline" : "primary"}
        class="icon-last"
        onClick={() => playback.stepForward()}
      />
      <Button
        label={playing.value ? "Pause" : "Play"}
        icon={playing.value ? Pause : Play}
        look={isAtStart ? "primary" : "outline"}
        class="play"
        onClick={() => playback.togglePlay()}
      />
      <Button
        label="Finish"
        icon={ChevronsRight}
        look="outline"
        onClick={() => playback.finish()}
      />
      <Button
        label={`${speed.value}×`}
        aria-label={`Speed ${speed.value}×`}
        title="Speed"
        class="speed"
        data-idle={!playing.value && speed.value === 1}
        onClick={nextSpeed}
      />
    </div>
  );
}

export function Dock(): JSX.Element {
  return (
    <section class="dock" aria-label="Run">
      <Transport />
      <Status />
      <History />
    </section>
  );
}
