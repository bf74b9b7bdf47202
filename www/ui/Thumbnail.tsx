import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Layer } from "../base/scene.ts";
import type { Drawing, Solution } from "../base/types.ts";
import { fitView } from "../base/view.ts";
import { solve } from "../client/call.ts";
import { flatten } from "../draw/flatten.ts";
import { paintShapes } from "../draw/paint.ts";
import { PALETTES } from "../draw/palette.ts";
import { useLab } from "../lab/context.ts";
import { shapeLayers } from "../picture/shapes.ts";
import type { Theme } from "../state/preferences.ts";

const SIZE = { width: 360, height: 240 };

function draw(
  canvas: HTMLCanvasElement | null,
  { points, shapes }: Drawing,
  theme: Theme,
  solution?: Solution,
): void {
  const context = canvas?.getContext("2d");
  if (!context) return;
  const view = fitView(points, SIZE.width, SIZE.height);
  const triangles = shapes?.polygons.length ? [...(solution?.triangles ?? [])] : [];
  const boundary = triangles.flatMap((corner, i) => [corner, triangles[i % 3 < 2 ? i + 1 : i - 2]]);
  const layers: Layer[] = [
    { kind: "region", boundary, paint: "shape", opacity: 0.1 },
    { kind: "edges", pairs: solution?.edges ?? [], paint: "lp", width: 2.4, opacity: 0.8 },
    ...shapeLayers(shapes),
    { kind: "points", look: "dot", paint: "ink" },
  ];
  context.clearRect(0, 0, SIZE.width, SIZE.height);
  paintShapes(context, flatten({ points, layers }, view), PALETTES[theme]);
}

/** A set's points at once, and its lightest triangulation as soon as a worker has it. */
export function Thumbnail({ make }: { make: () => Drawing }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { theme } = useLab().preferences;
  const latest = useRef(make);
  useEffect(() => {
    const drawing = latest.current();
    const show = (solution?: Solution): void =>
      draw(canvas.current, drawing, theme.peek(), solution);
    show();
    solve(drawing).then(show, () => show());
  }, [theme]);
  return <canvas ref={canvas} class="thumbnail" width={SIZE.width} height={SIZE.height} />;
}
