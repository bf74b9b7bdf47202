import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../../ui/Button.tsx";
import { fetchPart } from "../../ui/fetch-part.ts";

export function ExperimentsButton(): JSX.Element {
  const shown = useSignal<typeof import("./Experiments.tsx") | undefined>(undefined);
  const show = async (): Promise<void> => {
    shown.value = await fetchPart("The experiments", import("./Experiments.tsx"));
  };
  const Experiments = shown.value?.Experiments;
  return (
    <>
      <Button label="Experiments" look="outline" onClick={show} />
      {Experiments && <Experiments onClose={() => (shown.value = undefined)} />}
    </>
  );
}
