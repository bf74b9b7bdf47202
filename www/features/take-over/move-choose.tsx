import type { JSX } from "preact";
import { count } from "../../base/format.ts";
import { toggled } from "../../base/lists.ts";
import type { Layer } from "../../base/scene.ts";
import type { Cut } from "../../base/types.ts";
import { valuesOf } from "../../base/values.ts";
import { asSentence } from "../../explain/hints.ts";
import { choiceOf } from "../../families/table.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { CutList } from "../../panels/CutList.tsx";
import { cutMarks } from "../../picture/reasons.ts";
import type { Frame } from "../../run/timeline.ts";
import { Button } from "../../ui/Button.tsx";
import { Paragraph } from "../../ui/Prose.tsx";
import { Advisor } from "./advisor.ts";

export function chosenLayers(lab: Lab, { round }: Frame): Layer[] {
  const leading = lab.focus.leadingCut(lab.part(Advisor).offeredCuts.value ?? []);
  return cutMarks(leading ? [leading] : [], valuesOf(round));
}

export function Choose({ at }: { at: Frame }): JSX.Element {
  const lab = useLab();
  const { offeredCuts, violatedCuts, way, picked } = lab.part(Advisor);
  const [cuts, { error }] = [offeredCuts.value, violatedCuts.value];
  const noun = way.value === "rank" ? "rank cut" : "cut";
  if (!cuts)
    return (
      <Paragraph class="remark">
        {error ? asSentence(error) : "Looking for violated cuts…"}
      </Paragraph>
    );
  if (cuts.length === 0)
    return (
      <Paragraph class="remark">
        The solver finds no violated {noun} here. Propose one, branch or lift.
      </Paragraph>
    );
  const { ticked } = picked.value;
  const toggle = (cut: Cut): void => {
    ticked.value = toggled(ticked.value, cut);
  };
  const add = (): void => lab.edits.makeMove(at, { cuts: ticked.value.map(choiceOf) });
  const number = ticked.value.length;
  return (
    <>
      <div class="actions spread">
        <Paragraph class="remark">
          This answer breaks {count(cuts.length, noun)}. Tick {cuts.length === 1 ? "it" : "some"}.
        </Paragraph>
        <Button
          label={number === 0 ? "Add cuts" : `Add ${count(number, "cut")}`}
          look="primary"
          disabled={number === 0}
          onClick={add}
        />
      </div>
      <CutList cuts={cuts} ticks={{ ticked: ticked.value, toggle }} />
    </>
  );
}
