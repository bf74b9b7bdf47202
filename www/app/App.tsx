import { type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Stage } from "../canvas/Stage.tsx";
import { Dock } from "../dock/Dock.tsx";
import { CrossingsButton, CrossingView } from "../features/crossings/CrossingView.tsx";
import { ExperimentsButton, ExperimentsDialog } from "../features/experiments/Button.tsx";
import { FileOverlays } from "../features/files/FileOverlays.tsx";
import { LessonList } from "../features/lessons/Lessons.tsx";
import { EmbedBar } from "../features/share/Share.tsx";
import { Slides } from "../features/slides/Slides.tsx";
import { TalkDialogs, TalkOffer } from "../features/talk/entry.tsx";
import { useLab } from "../lab/context.ts";
import { Side } from "../panels/Side.tsx";
import { Toast } from "../ui/Toast.tsx";
import { OFFERS } from "./features.tsx";
import { Header } from "./Header.tsx";
import { LeavePresentation, Toolbar } from "./Toolbar.tsx";

/** Whether the visitor has yet to step, edit or look round. Till then, some controls have no use. */
function useFreshness(): ReadonlySignal<boolean> {
  const { run, undo, camera } = useLab();
  const isFresh = useSignal(true);
  useSignalEffect(() => {
    if (run.position.value > 0 || undo.canUndo.value || camera.isOwnView.value)
      isFresh.value = false;
  });
  return isFresh;
}

export function App(): JSX.Element {
  const [lab, isFresh] = [useLab(), useFreshness()];
  return (
    <>
      {!lab.preferences.presenting.value &&
        (lab.host.address?.isEmbedded ? <EmbedBar address={lab.host.address} /> : <Header />)}
      <main class="lab" data-fresh={isFresh}>
        {lab.preferences.presenting.value ? <LeavePresentation /> : <Toolbar />}
        <Stage beside={<CrossingView />} offer={<CrossingsButton />} />
        <Dock />
        <Side offers={OFFERS} />
        <Toast />
        <FileOverlays />
        <Slides />
        <LessonList tools={<ExperimentsButton />}>
          <TalkOffer />
        </LessonList>
        <ExperimentsDialog />
        <TalkDialogs />
      </main>
    </>
  );
}
