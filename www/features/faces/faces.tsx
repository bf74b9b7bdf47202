import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { cornerCount, type Face, faceAt, faceOf, largestFaces } from "../../base/faces.ts";
import { count, integer } from "../../base/format.ts";
import { type Scene, WIDTH, withLayers } from "../../base/scene.ts";
import { pointAt } from "../../base/view.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { Heading } from "../../panels/Heading.tsx";
import { splitPicture } from "../../picture/phases.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { MOST_POINTS_TO_WATCH } from "../../state/settings.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";

const FACES_LISTED = 6;

const splitFrame = computed((): Frame | undefined =>
  lab.run.timeline.value.recipe.points === lab.doc.points.value
    ? lab.run.timeline.value.frames.find(({ split }) => split)
    : undefined,
);

function faceUnder(target: Target | undefined): number | undefined {
  const split = splitFrame.value?.split;
  return split && target && faceAt(split, lab.doc.points.value, target.at);
}

const pointedFace = computed((): number | undefined => faceUnder(lab.focus.pointed.value));

/** Makes the face a problem of its own, with only its points and no skeleton, so that LPs do the work. */
function openFace({ boundary }: Face): void {
  const corners = [...new Set(boundary)];
  const numbers = new Map(corners.map((corner, index) => [corner, index]));
  const method = corners.length > MOST_POINTS_TO_WATCH ? "triangles" : "guided";
  lab.tools.take(EDIT);
  lab.doc.open({
    points: Float64Array.from(corners.flatMap((corner) => pointAt(lab.doc.points.value, corner))),
    boundary: boundary.map((corner) => numbers.get(corner) ?? 0),
    settings: { method, skeleton: "none" },
    step: "first-round",
  });
}

const largest = computed((): Face[] => {
  const split = splitFrame.value?.split;
  return split ? largestFaces(split, FACES_LISTED) : [];
});

function Panel(): JSX.Element {
  const lab = useLab();
  const faces = splitFrame.value?.split?.needs.length ?? 0;
  return (
    <>
      <Heading
        phase="Open faces"
        title="Pick a face to solve alone"
        text={
          `The skeleton left ${count(faces, "face")} open. Zoom in and pick a shaded one, ` +
          "or take one of the largest below, and follow its branch-and-cut LP by LP."
        }
      />
      <ul class="face-list">
        {largest.value.map((face) => (
          <li key={face.id}>
            <Button
              label={`${count(cornerCount(face), "corner")}, ${integer(face.needs)} of ${integer(face.open.length / 2)} edges to choose`}
              look="outline"
              onClick={() => openFace(face)}
            />
          </li>
        ))}
      </ul>
      <Button label="Cancel" class="link" onClick={() => lab.tools.take(EDIT)} />
    </>
  );
}

const facesScene = computed((): Scene => {
  const shown = splitFrame.value;
  return lab.picture.sceneOf(
    shown?.split ? splitPicture(shown.split, shown, lab.doc.points.value) : [],
  );
});

function scene(): Scene {
  const [split, id] = [splitFrame.value?.split, pointedFace.value];
  if (!split || id === undefined) return facesScene.value;
  const { boundary } = faceOf(split, id);
  return withLayers(facesScene.value, [
    { kind: "region", boundary, paint: "lp", opacity: 0.25 },
    { kind: "edges", pairs: boundary, paint: "lp", width: WIDTH.bold },
  ]);
}

const FACES: Mode = {
  hint: "Pick a shaded face to solve it alone.",
  ownPicture: true,
  scene,
  edges: () => [],
  pick(target: Target): void {
    const [split, id] = [splitFrame.value?.split, faceUnder(target)];
    if (split && id !== undefined) openFace(faceOf(split, id));
  },
  Panel,
};

/** The way into one face where the run shows or sums up its faces, and the way out again. */
export function FacesOffer(): JSX.Element | null {
  const lab = useLab();
  if (lab.doc.problem.value.boundary) {
    return <p class="note">This is one face of a larger set. Undo returns to it.</p>;
  }
  const type = lab.run.frame.value?.step.type;
  const apt = type === "split" || type === "polygons" || type === "done";
  if (!apt || largest.value.length === 0) return null;
  return (
    <Button label="Solve one face alone" look="outline" onClick={() => lab.tools.take(FACES)} />
  );
}
