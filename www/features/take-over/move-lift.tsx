import type { JSX } from "preact";
import { cornerCount, faceAt, faceOf } from "../../base/faces.ts";
import { count } from "../../base/format.ts";
import type { Layer } from "../../base/scene.ts";
import type { Action } from "../../base/types.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { faceWash } from "../../picture/phases.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { Button } from "../../ui/Button.tsx";
import { Paragraph } from "../../ui/Prose.tsx";

const MOST_FACES_LISTED = 6;

/** The faces that are in the edge model, and whose x is no triangulation. */
function liftable({ round, recipe, forest, index }: Frame): number[] {
  const { method } = recipe.options;
  if (!round || (method !== "paper" && method !== "guided")) return [];
  return round.nodes
    .filter(({ face, fractional }) => fractional > 0 || round.cuts.some((cut) => cut.face === face))
    .map(({ face }) => face)
    .filter((face) => (forest.trees.get(face)?.liftedAt ?? Infinity) > index);
}

/** A face is named by one of its sides, which stays true however faces are numbered. */
function liftOf({ split }: Frame, face: number): Action {
  const [from, to] = split ? faceOf(split, face).boundary : [];
  return { lift: [from, to] };
}

export function liftLayers(_: Lab, at: Frame): Layer[] {
  return at.split ? [faceWash(at.split, liftable(at), 0.2)] : [];
}

export function pickForLift(lab: Lab, target: Target, at: Frame): void {
  const face = at.split && faceAt(at.split, at.recipe.points, target.at);
  if (face !== undefined && liftable(at).includes(face)) lab.edits.makeMove(at, liftOf(at, face));
}

export function Lift({ at }: { at: Frame }): JSX.Element {
  const lab = useLab();
  const [faces, { split }] = [liftable(at), at];
  if (!split || faces.length === 0)
    return (
      <Paragraph class="remark">
        No face is still open in the edge model, so there is nothing to lift.
      </Paragraph>
    );
  const name = (face: number): string =>
    faces.length === 1
      ? "the shaded face"
      : `the face with ${count(cornerCount(faceOf(split, face)), "corner")}`;
  return (
    <>
      <Paragraph class="remark">
        A lift gives a face a variable for each empty triangle, in place of each edge. That LP is
        larger, and its bound is stronger.
      </Paragraph>
      <div class="actions">
        {faces.slice(0, MOST_FACES_LISTED).map((face) => (
          <Button
            key={face}
            label={`Lift ${name(face)}`}
            look="primary"
            onClick={() => lab.edits.makeMove(at, liftOf(at, face))}
          />
        ))}
      </div>
    </>
  );
}
