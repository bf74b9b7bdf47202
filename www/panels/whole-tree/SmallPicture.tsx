import type { JSX } from "preact";
import { fitView } from "../../base/view.ts";
import { isHeavy } from "../../canvas/tiles.ts";
import { flatten } from "../../draw/flatten.ts";
import { useLab } from "../../lab/context.ts";
import { useSize } from "../../ui/use-size.ts";
import { usePainting } from "./painting.ts";

/** The canvas's picture, while the tree has its place. Layers that need a worker are left out. */
export function SmallPicture(): JSX.Element {
  const [canvas, size] = useSize<HTMLCanvasElement>();
  const { points, layers } = useLab().picture.scene.value;
  const light = { points, layers: layers.filter((layer) => !isHeavy(layer, points)) };
  usePainting(canvas, size, flatten(light, fitView(points, size.width, size.height)));
  return (
    <div class="small-picture" role="img" aria-label="This step's picture">
      <canvas ref={canvas} />
    </div>
  );
}
