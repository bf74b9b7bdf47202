// What the panels say and offer about real data: its map, and its untidy sides.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Coordinates, Projection } from "../base/types.ts";
import { useLab } from "../lab/context.ts";
import { Button } from "../ui/Button.tsx";
import { Select } from "../ui/fields.tsx";

const KINDS: [Coordinates, string][] = [
  ["plane", "x and y in a plane"],
  ["lonlat", "Longitude, latitude"],
];

function latitude({ true_latitude }: Projection): string {
  return `${Math.abs(true_latitude).toFixed(2)}° ${true_latitude < 0 ? "S" : "N"}`;
}

export function MapNote(): JSX.Element | null {
  const map = useLab().doc.problem.value.attributes?.map;
  if (!map) return null;
  return (
    <p class="note">
      {`Lengths are in metres, on an equirectangular map that is true at ${latitude(map)}.`}
    </p>
  );
}

export function CoordinatesSwitch(): JSX.Element {
  const { doc, edits } = useLab();
  // It shows the choice while that is tried, and goes back if it is refused.
  const tried = useSignal<Coordinates>();
  async function choose(kind: Coordinates): Promise<void> {
    tried.value = kind;
    await edits.setCoordinates(kind);
    tried.value = undefined;
  }
  return (
    <Select<Coordinates>
      label="Coordinates"
      value={tried.value ?? (doc.problem.value.attributes?.map ? "lonlat" : "plane")}
      options={KINDS}
      onChange={choose}
    />
  );
}

export function SplitButton(): JSX.Element {
  const { edits } = useLab();
  return (
    <Button label="Add corners where they cross" look="outline" onClick={() => edits.tidy()} />
  );
}
