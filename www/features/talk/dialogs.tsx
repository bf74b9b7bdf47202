import { Save } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { integer } from "../../base/format.ts";
import { answerTo } from "../../client/answer.ts";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Links } from "../share/index.ts";
import { encode } from "./code.ts";
import { handIn } from "./hand-in.ts";
import { saveTalk } from "./opening.ts";
import { PinList } from "./PinList.tsx";
import { TalkPlayer } from "./player.ts";
import { TalkSlides } from "./TalkSlides.tsx";
import { titleOf } from "./talk.ts";
import { PRACTICE, progressAt } from "./tasks.ts";

/** Every browser takes an address this long. */
const LONGEST_LINK = 32_000;

function Sharing(): JSX.Element {
  const { talk } = useLab().part(TalkPlayer);
  const answer = useMemo(() => answerTo(() => encode("talk", talk.value)), [talk]);
  const code = answer.value.value ?? "";
  return (
    <>
      {code.length <= LONGEST_LINK ? (
        <Links
          code={code}
          about="The link holds the whole talk as it is now, so no server needs to."
        />
      ) : (
        <p>{`At ${integer(code.length)} characters this talk is too long for a link, so share it as a file.`}</p>
      )}
      <div class="actions spread share-file">
        <p class="note">A file holds the same. Drop it on the page to open it.</p>
        <Button
          label="Save as a file"
          icon={Save}
          look="outline"
          onClick={() => saveTalk(talk.value)}
        />
      </div>
    </>
  );
}

function HandingIn(): JSX.Element | null {
  const lab = useLab();
  const { pin, place } = lab.part(TalkPlayer);
  const [shown, start] = [pin.value, place.value?.shown?.doc];
  const code = useMemo(
    () => answerTo(() => shown?.task && start && handIn(lab, shown, shown.task, start)),
    [lab, shown, start],
  );
  if (!shown?.task || !start) return null;
  const state = progressAt(lab, shown.task, start).isDone ? "is met" : "is not met yet";
  const about = `The task ${state}. Send this link to your lecturer: opening it replays your moves. ${PRACTICE}`;
  return <Links code={code.value.value ?? ""} about={about} embeds={false} />;
}

const BODIES = { pins: PinList, share: Sharing, slides: TalkSlides, "hand-in": HandingIn };

export function Dialogs(): JSX.Element | null {
  const { dialog, role, talk } = useLab().part(TalkPlayer);
  if (!dialog.value) return null;
  const Body = BODIES[dialog.value];
  const title = {
    pins: role.value === "making" ? "Your talk" : titleOf(talk.value),
    share: "Share the talk",
    slides: "Slides of the talk",
    "hand-in": "Hand in",
  }[dialog.value];
  return (
    <Dialog key={dialog.value} title={title} onClose={() => (dialog.value = undefined)}>
      <Body />
    </Dialog>
  );
}
