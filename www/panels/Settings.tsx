import type { ComponentChildren, JSX } from "preact";
import { catalogue } from "../../pkg/mwt_catalogue.js";
import { weight } from "../base/format.ts";
import type { CutFamily } from "../base/types.ts";
import { CUT_CHOICES, METHODS, ORDERS, RULES, SKELETONS } from "../explain/setting-names.ts";
import { FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
import { PRESETS, presetOf } from "../state/presets.ts";
import type { Choices, SettingChanges } from "../state/settings.ts";
import { Button } from "../ui/Button.tsx";
import { CutGlyph } from "../ui/CutGlyph.tsx";
import { Checkbox, Select } from "../ui/fields.tsx";
import { CoordinatesSwitch } from "./Ground.tsx";

const CUTS_PER_ROUND = [1, 2, 4, 10, 30, 100];

function optionsOf<Name extends string>(labels: Record<Name, string>): [Name, string][] {
  return Object.entries(labels) as [Name, string][];
}

type Props = {
  choices: Choices;
  onChange: (changes: SettingChanges) => void;
  children?: ComponentChildren;
};

export function SettingsForm({ choices, onChange, children }: Props): JSX.Element {
  const { method, skeleton, cuts, cut_choice, cuts_per_round, branching, node_order } = choices;
  const { packing, length_limit } = choices;
  const switchFamily = (family: CutFamily, on: boolean): void =>
    onChange({
      cuts: catalogue.families.filter((other) => (other === family ? on : cuts.includes(other))),
    });
  const counts = [...new Set([0, ...CUTS_PER_ROUND, cuts_per_round ?? 0])].sort((a, b) => a - b);
  return (
    <div class="settings">
      <Select
        label="Method"
        value={method}
        options={optionsOf(METHODS)}
        onChange={(method) => onChange({ method })}
      />
      <Select
        label="Skeleton"
        value={skeleton}
        options={optionsOf(SKELETONS)}
        onChange={(skeleton) => onChange({ skeleton })}
      />
      <Select
        label="Choice of cuts"
        value={cut_choice}
        options={optionsOf(CUT_CHOICES)}
        onChange={(cut_choice) => onChange({ cut_choice })}
      />
      <Select
        label="Cuts per round"
        value={cuts_per_round ?? 0}
        options={counts.map((count) => [count, count === 0 ? "Automatic" : String(count)])}
        onChange={(count) => onChange({ cuts_per_round: count || undefined })}
      />
      <Select
        label="Branching rule"
        value={branching ?? catalogue.branching_rules[0]}
        options={optionsOf(RULES)}
        onChange={(branching) => onChange({ branching })}
      />
      <Select
        label="Node order"
        value={node_order ?? catalogue.node_orders[0]}
        options={optionsOf(ORDERS)}
        onChange={(node_order) => onChange({ node_order })}
      />
      {children}
      <fieldset class="families" aria-label="Cut families">
        {catalogue.families.map((family) => (
          <Checkbox
            key={family}
            label={
              <>
                <CutGlyph kind={family} /> {FAMILIES[family].name} cuts
              </>
            }
            checked={cuts.includes(family)}
            onChange={(on) => switchFamily(family, on)}
          />
        ))}
      </fieldset>
      <div class="settings-wide">
        <Checkbox
          label="Nemhauser–Trotter fixing"
          checked={packing ?? false}
          onChange={(on) => onChange({ packing: on || undefined })}
        />
        {length_limit && (
          <Checkbox
            label={`Only edges shorter than U = ${weight(length_limit)}`}
            checked
            onChange={() => onChange({ length_limit: undefined })}
          />
        )}
      </div>
    </div>
  );
}

export function Settings(): JSX.Element {
  const { doc } = useLab();
  const inUse = presetOf(doc.problem.value.settings, doc.pointCount.value);
  return (
    <>
      <fieldset class="presets" aria-label="Presets">
        {PRESETS.map((preset) => (
          <Button
            key={preset.name}
            label={preset.name}
            title={preset.blurb}
            look="outline"
            aria-pressed={preset === inUse}
            onClick={() => doc.changeSettings(preset.settings, {})}
          />
        ))}
      </fieldset>
      <SettingsForm choices={doc.choices.value} onChange={(changes) => doc.changeSettings(changes)}>
        <CoordinatesSwitch />
      </SettingsForm>
    </>
  );
}
