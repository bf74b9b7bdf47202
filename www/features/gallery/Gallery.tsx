import { signal } from "@preact/signals";
import { LayoutGrid } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Part } from "../../lab/part.ts";
import type { Opening } from "../../state/document.ts";
import { EDIT } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Select } from "../../ui/fields.tsx";
import { Thumbnail } from "../../ui/Thumbnail.tsx";
import { EXAMPLES } from "./examples.ts";
import { type GeneratorName, generate } from "./generators.ts";

const MOST_GENERATED = 1_000_000;
const PATTERNS: readonly [GeneratorName, string][] = [
  ["uniform", "Uniform"],
  ["clusters", "Clusters"],
  ["grid", "Grid"],
  ["triangular-grid", "Triangular grid"],
  ["ellipse", "Ellipse"],
  ["wheel", "Wheel"],
];

/** Whether the gallery is open, and what its form last held. */
class GalleryState extends Part {
  readonly shown = signal(false);
  readonly pattern = signal<GeneratorName>("uniform");
  readonly size = signal("20");
  readonly seed = signal("1");

  open(example: Opening): void {
    this.shown.value = false;
    this.lab.tools.take(EDIT);
    this.lab.doc.open(example);
  }
}

function Generator(): JSX.Element {
  const gallery = useLab().part(GalleryState);
  const { pattern, size, seed } = gallery;
  const submit = (event: Event): void => {
    event.preventDefault();
    gallery.open({ points: generate(pattern.value, Number(size.value), Number(seed.value)) });
  };
  return (
    <form class="generator" onSubmit={submit}>
      <Select
        label="Pattern"
        value={pattern.value}
        options={PATTERNS}
        onChange={(next) => (pattern.value = next)}
      />
      <label class="field">
        How many
        <input
          type="number"
          required
          min={4}
          max={MOST_GENERATED}
          value={size.value}
          onInput={(event) => (size.value = event.currentTarget.value)}
        />
      </label>
      <label class="field">
        Seed
        <input
          type="number"
          required
          min={1}
          max={999_999_999}
          value={seed.value}
          onInput={(event) => (seed.value = event.currentTarget.value)}
        />
      </label>
      <Button type="submit" label="Generate" look="primary" />
    </form>
  );
}

function Gallery(): JSX.Element {
  const gallery = useLab().part(GalleryState);
  return (
    <Dialog title="Examples" onClose={() => (gallery.shown.value = false)} wide>
      <ul class="gallery">
        {EXAMPLES.map((example) => (
          <li key={example.name}>
            <button type="button" class="example" onClick={() => gallery.open(example.make())}>
              <Thumbnail make={example.preview ?? example.make} />
              <strong>{example.name}</strong> <span>{example.blurb}</span>
            </button>
          </li>
        ))}
      </ul>
      <h3 class="eyebrow">Or generate a set</h3>
      <Generator />
    </Dialog>
  );
}

export function GalleryButton(): JSX.Element {
  const { shown } = useLab().part(GalleryState);
  return (
    <>
      <Button
        label="Examples"
        icon={LayoutGrid}
        compact="narrow"
        onClick={() => (shown.value = true)}
      />
      {shown.value && <Gallery />}
    </>
  );
}
