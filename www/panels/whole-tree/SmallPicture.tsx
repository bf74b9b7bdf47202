import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { fitView } from "../../base/view.ts";
import { isHeavy } from "../../canvas/tiles.ts";
import { flatten } from "../../draw/flatten.ts";
import { paintShapes } from "../../draw/paint.ts";
import { PALETTES } from "../../draw/palette.ts";
import { useLab } from "../../lab/context.ts";
import { useSize } from "../../ui/use-size.ts";

/** The canvas's picture, while the tree has its place. Layers that need a worker are left out. */
export function SmallPicture(): JSX.Element {
  const lab = useLab();
  const [canvas, { width, height }] = useSize<HTMLCanvasElement>();
  const [shown, palette] = [lab.picture.scene.value, PALETTES[lab.preferences.theme.value]];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || width === 0) return;
    context.canvas.width = Math.round(width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    const { points } = shown;
    const layers = shown.layers.filter((layer) => !isHeavy(layer, points));
    paintShapes(context, flatten({ points, layers }, fitView(points, width, height)), palette);
  }, [shown, palette, width, height]);
  return (
    <div class="small-picture" role="img" aria-label="This step's picture">
      <canvas ref={canvas} />
    </div>
  );
}
