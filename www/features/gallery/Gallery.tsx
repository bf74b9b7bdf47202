import { signal } from "@preact/signals";
import { LayoutGrid } from "lucide-preact";
import type { JSX } from "preact";
import { lab } from "../../lab/page.ts";
import { EDIT } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Select } from "../../ui/fields.tsx";
import { Thumbnail } from "../../ui/Thumbnail.tsx";
import { EXAMPLES, type GalleryExample } from "./examples.ts";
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

const shown = signal(false);
const pattern = signal<GeneratorName>("uniform");
const size = signal("20");
const seed = signal("1");

function close(): void {
  shown.value = false;
}

function openExample({ make }: Pick<GalleryExample, "make">): void {
  close();
  lab.tools.take(EDIT);
  lab.doc.open(make());
}

function Generator(): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    const points = generate(pattern.value, Number(size.value), Number(seed.value));
    openExample({ make: () => ({ points }) });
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
  return (
    <Dialog title="Examples" onClose={close} wide>
      <ul class="gallery">
        {EXAMPLES.map((example) => (
          <li key={example.name}>
            <button type="button" class="example" onClick={() => openExample(example)}>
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
