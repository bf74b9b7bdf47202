import { type Signal, signal } from "@preact/signals";
import { LayoutGrid } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import type { Opening } from "../../state/document.ts";
import { EDIT } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogButton } from "../../ui/Dialog.tsx";
import { Field, Select } from "../../ui/fields.tsx";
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

/** What the form last held. It stays while the gallery is closed. */
class GeneratorForm {
  readonly pattern = signal<GeneratorName>("uniform");
  readonly size = signal("20");
  readonly seed = signal("1");
}

function countField(label: string, typed: Signal<string>, min: number, max: number): JSX.Element {
  const input = { type: "number", required: true, min, max, value: typed.value } as const;
  return <Field label={label} {...input} onType={({ value }) => (typed.value = value)} />;
}

function Generator({ open }: { open: (example: Opening) => void }): JSX.Element {
  const { pattern, size, seed } = useLab().part(GeneratorForm);
  const submit = (event: Event): void => {
    event.preventDefault();
    open({ points: generate(pattern.value, Number(size.value), Number(seed.value)) });
  };
  return (
    <form class="generator" onSubmit={submit}>
      <Select
        label="Pattern"
        value={pattern.value}
        options={PATTERNS}
        onChange={(next) => (pattern.value = next)}
      />
      {countField("How many", size, 4, MOST_GENERATED)}
      {countField("Seed", seed, 1, 999_999_999)}
      <Button type="submit" label="Generate" look="primary" />
    </form>
  );
}

function Gallery({ onClose }: { onClose: () => void }): JSX.Element {
  const { tools, doc } = useLab();
  function open(example: Opening): void {
    onClose();
    tools.take(EDIT);
    doc.open(example);
  }
  return (
    <Dialog title="Examples" onClose={onClose} wide>
      <ul class="gallery">
        {EXAMPLES.map((example) => (
          <li key={example.name}>
            <button type="button" class="example" onClick={() => open(example.make())}>
              <Thumbnail make={example.preview ?? example.make} />
              <strong>{example.name}</strong> <span>{example.blurb}</span>
            </button>
          </li>
        ))}
      </ul>
      <h3 class="eyebrow">Or generate a set</h3>
      <Generator open={open} />
    </Dialog>
  );
}

export function GalleryButton(): JSX.Element {
  return <DialogButton label="Examples" icon={LayoutGrid} compact="narrow" opens={Gallery} />;
}
