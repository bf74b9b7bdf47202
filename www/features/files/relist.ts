// The list of coordinates shows a drawing's own coordinates, and its edits come back in those.

import { followed } from "../../base/attributes.ts";
import { relisting, renumbered } from "../../base/reshape.ts";
import type { Coordinates, Drawing } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";

function inCoordinates(drawing: Drawing, kind: Coordinates): Promise<Drawing> {
  return inWorker((remote) => invoke(remote, "withCoordinates", drawing, kind));
}

export async function asListed(drawing: Drawing): Promise<Drawing> {
  return drawing.attributes?.map ? inCoordinates(drawing, "plane") : drawing;
}

/** The drawing with these points in place of its own. Shapes and attributes follow theirs. */
export async function relisted(drawing: Drawing, points: Float64Array): Promise<Drawing> {
  const before = await asListed(drawing);
  const indexOf = relisting(before.points, points);
  if (!indexOf) return { points };
  const moved = { points, shapes: before.shapes && renumbered(before.shapes, indexOf) };
  const after = { ...moved, attributes: followed(before, moved, indexOf) };
  return drawing.attributes?.map ? inCoordinates(after, "lonlat") : after;
}
