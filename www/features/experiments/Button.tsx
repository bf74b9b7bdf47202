import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Button } from "../../ui/Button.tsx";
import { fetchPart } from "../../ui/fetch-part.ts";
import { LessonPlayer } from "../lessons/index.ts";

class Fetched {
  readonly shown = signal<typeof import("./Experiments.tsx") | undefined>(undefined);
}

/** It stands in the list of lessons, whose place the experiments take. */
export function ExperimentsButton(): JSX.Element {
  const lab = useLab();
  async function show(): Promise<void> {
    lab.part(LessonPlayer).isListed.value = false;
    lab.part(Fetched).shown.value = await fetchPart("The experiments", import("./Experiments.tsx"));
  }
  return <Button label="Experiments" look="outline" onClick={show} />;
}

export function ExperimentsDialog(): JSX.Element | null {
  const { shown } = useLab().part(Fetched);
  const Experiments = shown.value?.Experiments;
  return Experiments ? <Experiments onClose={() => (shown.value = undefined)} /> : null;
}
