import type { JSX } from "preact";
import { Stage } from "../canvas/Stage.tsx";
import { Dock } from "../dock/Dock.tsx";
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

export function App(): JSX.Element {
  const lab = useLab();
  return (
    <>
      {!lab.preferences.presenting.value &&
        (lab.host.address?.isEmbedded ? <EmbedBar /> : <Header />)}
      <main class="lab">
        {lab.preferences.presenting.value ? <LeavePresentation /> : <Toolbar />}
        <Stage />
        <Dock />
        <Side offers={OFFERS} />
        <Toast />
        <FileOverlays />
        <Slides />
        <LessonList>
          <TalkOffer />
        </LessonList>
        <TalkDialogs />
      </main>
    </>
  );
}
