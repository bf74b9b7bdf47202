import { faded, type Scene, WIDTH, withLayers } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { FAMILIES } from "../../families/table.ts";
import { Part } from "../../lab/part.ts";
import { numbersOf } from "../../picture/reasons.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Panel } from "./Panel.tsx";
import { OwnCode } from "./state.ts";

/** The edges that show a cut to be false, in front of the round that it was made for. */
function withCounterExample(run: Scene, witness: Edge[]): Scene {
  const [pairs, layers] = [witness.flat(), run.layers.filter(({ paint }) => !(paint in FAMILIES))];
  const labels = witness.map((edge, at) => ({ edge, text: `#${at + 1}` }));
  return withLayers(faded({ ...run, layers }), [
    { kind: "edges", pairs, paint: "crossing", width: WIDTH.bold },
    { kind: "labels", paint: "crossing", labels, solid: true },
    numbersOf(pairs),
  ]);
}

/** The learner writes the separator or the branching rule. Clicks go on editing the points. */
export class WriteYourOwn extends Part implements Mode {
  readonly hint = EDIT.hint;
  readonly hidesViews = true;
  readonly Panel = Panel;

  readonly scene = (run: Scene): Scene => {
    const fault = this.lab.part(OwnCode).trial.value?.fault;
    const isAtFault = fault?.step === this.lab.run.frame.value?.index;
    return isAtFault && fault?.witness ? withCounterExample(run, fault.witness) : run;
  };
}
