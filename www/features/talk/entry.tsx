// The ways into talks. All the rest is fetched when one of them is first taken.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import type { Address } from "../../state/host.ts";
import { Button } from "../../ui/Button.tsx";
import { fetchPart } from "../../ui/fetch-part.ts";
import { EXAMPLE, ROUTE } from "./route.ts";

type Talks = typeof import("./start.ts");

class Loader extends Part {
  readonly talks = signal<Talks | undefined>(undefined);

  async load(): Promise<Talks | undefined> {
    const fetched = await fetchPart("Talks", import("./start.ts"));
    if (!this.talks.value) fetched?.startTalks(this.lab);
    this.talks.value = fetched;
    return fetched;
  }
}

export function listenForTalks(lab: Lab, address: Address): void {
  address.watch(() => ROUTE.test(address.hash()) && lab.part(Loader).load());
}

export async function openTalkSource(lab: Lab, content: Blob): Promise<undefined> {
  return (await lab.part(Loader).load())?.openSource(lab, content);
}

export function TalkDialogs(): JSX.Element | null {
  const Dialogs = useLab().part(Loader).talks.value?.Dialogs;
  return Dialogs ? <Dialogs /> : null;
}

/** For a menu or a dialog. */
export function MakeTalk({ look }: { look?: "outline" }): JSX.Element {
  const lab = useLab();
  async function make(): Promise<void> {
    const talks = await lab.part(Loader).load();
    if (talks) await lab.part(talks.TalkPlayer).make();
  }
  return <Button label="Make a talk" look={look} onClick={make} />;
}

/** Under the list of lessons. */
export function TalkOffer(): JSX.Element {
  const { address } = useLab().host;
  return (
    <>
      <h3 class="eyebrow">For lecturers: your own points, words and tasks</h3>
      <div class="actions">
        <MakeTalk look="outline" />
        <Button
          label="See an example talk"
          look="outline"
          onClick={() => address?.follow(EXAMPLE)}
        />
      </div>
    </>
  );
}
