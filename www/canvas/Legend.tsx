import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Scene } from "../base/scene.ts";
import { fractionalEdges, TOLERANCE } from "../base/values.ts";
import { effectOf } from "../explain/effect.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { showsTriangulation } from "../picture/cut.ts";
import { KEYS, type Key } from "../picture/keys.ts";
import type { Frame } from "../run/timeline.ts";
import { Prose } from "../ui/Prose.tsx";
import { Swatch } from "../ui/Swatch.tsx";

function stepKeys(lab: Lab, shown: Frame, { layers }: Scene): Key[] {
  const { step, round } = shown;
  if (step.type === "start") return shown.start.pairs?.length ? ["first", "candidate"] : ["first"];
  if (step.type === "reduction") {
    const showsRemoved = layers.some(
      (layer) => layer.kind === "edges" && layer.paint === "crossing" && layer.pairs.length > 0,
    );
    return showsRemoved ? ["fixed", "candidate", "removed"] : ["fixed", "candidate"];
  }
  if (step.type === "split") return ["fixed", "candidate", "face"];
  if (step.type === "lift") return ["half", "triangle", "bare"];
  if (step.type === "polygons" || step.type === "recurrence") return ["fixed", "chosen"];
  if (step.type === "incumbent") return ["new", "replaced"];
  const hasRival = layers.some(
    (layer) => layer.kind === "edges" && layer.dash && layer.pairs.length > 0,
  );
  if (step.type === "done") return hasRival ? ["better", "delaunay"] : [];
  const keys: Key[] = ["fixed", "whole"];
  if (round && fractionalEdges(round).length > 0) keys.push("half");
  // A tool that draws the round in its own way marks no cut.
  const cut = !lab.tools.mode.value.scene && lab.picture.cutInFront(shown);
  if (cut && showsTriangulation(cut)) keys.push("counted");
  const { fell, rose } = effectOf(shown);
  if (fell.some(({ after }) => after <= TOLERANCE)) keys.push("gone");
  if (rose.length > 0) keys.push("come");
  if (round?.shading.length) keys.push("triangle");
  if (shown.forest.decisions(shown.index).some(({ used }) => !used)) keys.push("out");
  return keys;
}

function shapeKeys(lab: Lab, shown: Frame | undefined): Key[] {
  if (!lab.doc.shapes.value) return [];
  return shown?.start.left_out?.length ? ["required", "outside"] : ["required"];
}

export function keysOf(lab: Lab, shown: Frame, scene: Scene): Key[] {
  return [...shapeKeys(lab, shown), ...stepKeys(lab, shown, scene)];
}

function keysOnShow(lab: Lab): Key[] {
  const [shown, { ownPicture, Cover }] = [lab.run.frame.value, lab.tools.mode.value];
  if (shown && !ownPicture) return keysOf(lab, shown, lab.picture.scene.value);
  return Cover ? [] : shapeKeys(lab, shown);
}

export function Legend(): JSX.Element {
  const lab = useLab();
  // As text, so that a step with the same keys renders nothing.
  const names = useComputed(() => keysOnShow(lab).join());
  const keys = names.value.split(",").filter(Boolean) as Key[];
  return (
    <p class="legend">
      {keys.map((key) => (
        <span key={key}>
          <Swatch of={key} />
          <Prose text={KEYS[key].text} />
        </span>
      ))}
    </p>
  );
}
