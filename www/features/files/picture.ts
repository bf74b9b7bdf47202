import { withNames } from "../../base/names.ts";
import type { Scene } from "../../base/scene.ts";
import { pointAt, toPlane, toScreen, type View } from "../../base/view.ts";
import { inWorker } from "../../client/job.ts";
import { namedShapes } from "../../draw/diagram.ts";
import { paintTile } from "../../draw/paint.ts";
import { printPalette } from "../../draw/palette.ts";
import { tell } from "../../explain/story.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Theme } from "../../state/preferences.ts";
import type { Picture } from "./writers.ts";

/** Room for a numbered point and its ring. */
const MARGIN = 28;
const PNG_LONGER_SIDE = 2400;
/** Only the page has the fonts. Larger sets take longer to paint, and go to a worker. */
const MOST_POINTS_TO_PAINT_HERE = 500;

/** The view without the empty space round the points, which a slide or a paper has no room for. */
function cropped({ points, layers, names }: Scene, full: View): View {
  // Discs reach beyond the points, and so does a name that stands beside its point.
  const hasLongName = names?.some((name) => name.length > 2);
  if (hasLongName || layers.some(({ kind }) => kind === "circle")) return full;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < points.length / 2; index++) {
    const [x, y] = toScreen(full, pointAt(points, index));
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  const margin = MARGIN * full.emphasis;
  left = Math.max(left - margin, 0);
  top = Math.max(top - margin, 0);
  const width = Math.ceil(Math.min(right + margin, full.width) - left);
  const height = Math.ceil(Math.min(bottom + margin, full.height) - top);
  if (!(width > 0 && height > 0)) return full;
  return { ...full, width, height, centre: toPlane(full, [left + width / 2, top + height / 2]) };
}

/** What the stage shows: the canvas, or a tree in its place. */
export function currentPicture({ doc, run, tools, picture, camera }: Lab, theme: Theme): Picture {
  const [frame, scene, view] = [run.frame.value, picture.scene.value, camera.view.value];
  const story = frame && tell(frame, picture.cutInFront(frame));
  const diagram = tools.mode.value.diagram?.();
  return {
    title: story ? withNames(`${story.phase}: ${story.title}`, doc.names.value) : "MWT Lab",
    scene: diagram ? namedShapes(diagram.shapes, doc.names.value) : scene,
    view: diagram
      ? { ...view, width: diagram.width, height: diagram.height }
      : cropped(scene, view),
    palette: printPalette(theme),
  };
}

export async function pngOf({ scene, view, palette }: Picture): Promise<Blob> {
  const density = PNG_LONGER_SIDE / Math.max(view.width, view.height);
  const bitmap =
    Array.isArray(scene) || scene.points.length / 2 <= MOST_POINTS_TO_PAINT_HERE
      ? paintTile(scene, view, palette, density)
      : await inWorker(async (remote) => {
          await remote.call("holdScene", scene);
          return remote.call("paintTile", view, palette, density);
        });
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob();
}
