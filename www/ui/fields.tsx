import type { Signal } from "@preact/signals";
import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { useId } from "preact/hooks";

type CheckboxProps = {
  label: ComponentChildren;
  checked: boolean;
  onChange: (checked: boolean) => void;
};

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function Toggle({ label, state }: { label: string; state: Signal<boolean> }): JSX.Element {
  return <Checkbox label={label} checked={state.value} onChange={(on) => (state.value = on)} />;
}

type FieldProps = ComponentProps<"input"> & {
  label: string;
  onType: (input: HTMLInputElement) => void;
};

export function Field({ label, onType, ...input }: FieldProps): JSX.Element {
  return (
    <label class="field">
      {label}
      <input {...input} onInput={(event) => onType(event.currentTarget)} />
    </label>
  );
}

type ChoiceProps<Value> = {
  label: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
};

export function Select<Value>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  const id = useId();
  const pick = (index: number): void => onChange(options[index]?.[0] as Value);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={String(value)}
        onChange={(event) => pick(event.currentTarget.selectedIndex)}
      >
        {options.map(([option, name]) => (
          <option key={name} value={String(option)}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A row of buttons of which one is pressed. `tabs` underlines it; `segments` raises it. */
export function Switcher<Value>({
  label,
  value,
  options,
  onChange,
  look = "segments",
}: ChoiceProps<Value> & { look?: "segments" | "tabs" }): JSX.Element {
  return (
    <fieldset class={look} aria-label={label}>
      {options.map(([option, name]) => (
        <button
          key={name}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
