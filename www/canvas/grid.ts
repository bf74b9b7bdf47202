import { toPlane, toScreen, type View, type XY } from "../base/view.ts";
import type { Shape } from "../draw/shapes.ts";

const LEAST_GRID_PIXELS = 26;

/** A power of two, so that rows of snapped points are exactly straight. */
export function gridSpacing(view: View): number {
  return 2 ** Math.ceil(Math.log2(LEAST_GRID_PIXELS / view.scale));
}

/** Where a click puts a point: on the grid, or else at the shortest decimal within its pixel. */
export function placeAt(view: View, [x, y]: XY, snap: boolean): XY {
  if (snap) {
    const spacing = gridSpacing(view);
    return [Math.round(x / spacing) * spacing + 0, Math.round(y / spacing) * spacing + 0];
  }
  const decimals = Math.max(0, Math.ceil(Math.log10(view.scale)));
  if (decimals > 100) return [x, y];
  return [Number(x.toFixed(decimals)) + 0, Number(y.toFixed(decimals)) + 0];
}

export function gridShape(view: View): Shape {
  const pixels = gridSpacing(view) * view.scale;
  const [left, top] = toScreen(view, placeAt(view, toPlane(view, [0, 0]), true));
  const centres: number[] = [];
  for (let column = 0; column <= view.width / pixels + 1; column++) {
    for (let row = 0; row <= view.height / pixels + 1; row++) {
      centres.push(left + column * pixels, top + row * pixels);
    }
  }
  return { kind: "discs", centres, radius: 0.95, paint: "muted", opacity: 0.55 };
}
