import { Maximize2, Minimize2 } from "lucide-preact";
import type { JSX } from "preact";
import { count } from "../../base/format.ts";
import type { PricedFace, PricedProgram } from "../../base/types.ts";
import { asSentence } from "../../explain/hints.ts";
import { ToolCorner } from "../../panels/ToolCorner.tsx";
import { Button } from "../../ui/Button.tsx";
import { Select, Switcher } from "../../ui/fields.tsx";
import { Bound } from "./Bound.tsx";
import { PickedEdge } from "./Column.tsx";
import { hasTriangles } from "./program.ts";
import { Rows } from "./Rows.tsx";
import { ShadowView } from "./ShadowView.tsx";
import { type Tab, usePane } from "./state.ts";
import { TITLES } from "./words.ts";
import "./lp.css";

const TABS: readonly [Tab, string][] = [
  ["rows", "Program"],
  ["bound", "Bound"],
  ["shadow", "Picture"],
];

function FaceChoice({ program, own }: { program: PricedProgram; own: PricedFace }): JSX.Element {
  const { picked } = usePane();
  const nameOf = (face: PricedFace): string =>
    `Face ${face.face + 1}: ${count(face.costs.length, hasTriangles(face) ? "triangle" : "edge")}, ${count(face.rows.length, "constraint")}`;
  return (
    <Select
      label={`Each of ${count(program.faces.length, "open face")} has its own LP`}
      value={own.face}
      options={program.faces.map((face) => [face.face, nameOf(face)] as const)}
      onChange={(next) => (picked.value.face.value = next)}
    />
  );
}

function NoProgram(): JSX.Element {
  const { answer, lab, round } = usePane();
  if (answer.value.error) return <p class="note">{asSentence(answer.value.error)}</p>;
  if (round.value) return <p class="note">Working out the prices…</p>;
  const { frames, done } = lab.run.timeline.value;
  const rounds = frames.filter(({ step }) => step.type === "round");
  const isOver = lab.run.frame.value?.step.type === "done";
  const nearest = rounds.at(isOver ? -1 : 0);
  if (!nearest)
    return <p class="note">{done ? "This run needed no LP." : "No LP has been solved yet."}</p>;
  return (
    <div class="actions spread">
      <p class="note">{isOver ? "The run is over." : "This step has no LP."}</p>
      <Button
        label={`Go to the ${isOver ? "last" : "first"} LP`}
        look="outline"
        onClick={() => lab.playback.goTo(nearest.index)}
      />
    </div>
  );
}

function Body(): JSX.Element {
  const { face, picked, shown, tab } = usePane();
  const [own, edge] = [face.value, picked.value.edge.value];
  if (!shown.value || !own) return <NoProgram />;
  if (tab.value === "shadow") return <ShadowView />;
  const { program, round } = shown.value;
  return (
    <>
      {program.faces.length > 1 && <FaceChoice program={program} own={own} />}
      {edge && <PickedEdge edge={edge} round={round} />}
      {tab.value === "rows" ? (
        <Rows face={own} outside={program.bound - own.bound} />
      ) : (
        <Bound face={own} program={program} round={round} />
      )}
    </>
  );
}

export function Pane(): JSX.Element {
  const { answer, isWide, round, shown, tab } = usePane();
  const number = (shown.value?.round ?? round.value)?.step.round;
  return (
    <div
      class="lp"
      data-wide={isWide.value}
      aria-busy={shown.value?.round !== round.value && !answer.value.error}
    >
      <div class="lp-head stack loose">
        <ToolCorner>
          <Button
            label={isWide.value ? "Narrow the pane" : "Enlarge the pane"}
            icon={isWide.value ? Minimize2 : Maximize2}
            compact="always"
            class="lp-enlarge"
            onClick={() => (isWide.value = !isWide.value)}
          />
        </ToolCorner>
        <div class="story">
          <p class="eyebrow">{number ? `LP round ${number}` : "The LP"}</p>
          <h2>{TITLES[tab.value]}</h2>
        </div>
        <Switcher
          label="View of the LP"
          value={tab.value}
          options={TABS}
          onChange={(next) => (tab.value = next)}
        />
      </div>
      <div class="lp-body stack loose" key={tab.value}>
        <Body />
      </div>
    </div>
  );
}
