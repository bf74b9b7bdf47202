import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { followed } from "../../base/attributes.ts";
import { cornerCount, type Face, faceAt, faceOf, largestFaces } from "../../base/faces.ts";
import { count, integer } from "../../base/format.ts";
import { type Scene, WIDTH, withLayers } from "../../base/scene.ts";
import { pointAt } from "../../base/view.ts";
import { call } from "../../client/call.ts";
import { useLab } from "../../lab/context.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { splitPicture } from "../../picture/phases.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { MOST_POINTS_TO_WATCH } from "../../state/settings.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";

const FACES_LISTED = 6;

function Panel(): JSX.Element {
  const lab = useLab();
  const tool = lab.part(FacePicker);
  const faces = tool.frame.value?.split?.needs.length ?? 0;
  return (
    <>
      <Heading
        phase="Open faces"
        title="Pick a face to solve alone"
        text={
          `The skeleton left ${count(faces, "face")} open. Pick a shaded one, or one of the largest below, ` +
          "and it becomes a problem of its own. Undo returns here."
        }
      />
      <ul class="face-list stack">
        {tool.largest.value.map((face) => (
          <li key={face.id}>
            <Button
              label={`${count(cornerCount(face), "corner")}, ${integer(face.needs)} of ${integer(face.open.length / 2)} edges to choose`}
              look="outline"
              onClick={() => tool.open(face)}
            />
          </li>
        ))}
      </ul>
      <Button label="Cancel" class="link" onClick={() => lab.tools.take(EDIT)} />
    </>
  );
}

class FacePicker extends Part implements Mode {
  readonly hint = "Pick a shaded face to solve it alone.";
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly edges = (): number[] => [];

  /** The step that splits the points into faces. */
  readonly frame = computed((): Frame | undefined => {
    const { recipe, frames } = this.lab.run.timeline.value;
    return recipe.points === this.lab.doc.points.value
      ? frames.find(({ split }) => split)
      : undefined;
  });

  readonly largest = computed((): Face[] => {
    const split = this.frame.value?.split;
    return split ? largestFaces(split, FACES_LISTED) : [];
  });

  readonly #pointed = computed((): number | undefined => this.#under(this.lab.focus.pointed.value));

  readonly #all = computed((): Scene => {
    const shown = this.frame.value;
    const layers = shown?.split && splitPicture(shown.split, shown, shown.recipe.points);
    return this.lab.picture.sceneOf(layers ?? []);
  });

  readonly scene = (): Scene => {
    const [split, id] = [this.frame.value?.split, this.#pointed.value];
    if (!split || id === undefined) return this.#all.value;
    const { boundary } = faceOf(split, id);
    return withLayers(this.#all.value, [
      { kind: "region", boundary, paint: "lp", opacity: 0.25 },
      { kind: "edges", pairs: boundary, paint: "lp", width: WIDTH.bold },
    ]);
  };

  readonly pick = (target: Target): void => {
    const [split, id] = [this.frame.value?.split, this.#under(target)];
    if (split && id !== undefined) void this.open(faceOf(split, id));
  };

  /** Opens the face as a polygon, with only its points and no skeleton, so that LPs do the work. */
  async open({ boundary }: Face): Promise<void> {
    const { doc, tools } = this.lab;
    const corners = [...new Set(boundary)];
    const numbers = new Map(corners.map((corner, index) => [corner, index]));
    const method = corners.length > MOST_POINTS_TO_WATCH ? "triangles" : "guided";
    const points = Float64Array.from(corners.flatMap((own) => pointAt(doc.points.value, own)));
    const shapes = await call(
      "faceShapes",
      boundary.map((own) => numbers.get(own) ?? 0),
    );
    if (tools.mode.value !== this) return;
    const attributes = followed(doc.problem.value, { points, shapes }, (old) => numbers.get(old));
    tools.take(EDIT);
    const settings = { method, skeleton: "none" } as const;
    doc.open({ points, shapes, attributes, settings, step: "first-round" });
  }

  #under(target: Target | undefined): number | undefined {
    const split = this.frame.value?.split;
    return split && target && faceAt(split, this.lab.doc.points.value, target.at);
  }
}

/** The way into one face where the run shows or sums up its faces. */
export function FacesOffer(): JSX.Element | null {
  const lab = useLab();
  const type = lab.run.frame.value?.step.type;
  const apt = type === "split" || type === "polygons" || type === "done";
  if (!apt || lab.part(FacePicker).largest.value.length === 0) return null;
  return (
    <Button
      label="Solve one face alone"
      look="outline"
      onClick={() => lab.tools.take(lab.part(FacePicker))}
    />
  );
}
