import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Layer } from "../base/scene.ts";
import { fitView } from "../base/view.ts";
import { solve } from "../client/call.ts";
import { flatten } from "../draw/flatten.ts";
import { paintShapes } from "../draw/paint.ts";
import { PALETTES } from "../draw/palette.ts";
import { theme } from "../state/preferences.ts";

const SIZE = { width: 360, height: 240 };

function draw(
  canvas: HTMLCanvasElement | null,
  points: Float64Array,
  edges: ArrayLike<number>,
): void {
  const context = canvas?.getContext("2d");
  if (!context) return;
  const view = fitView(points, SIZE.width, SIZE.height);
  const layers: Layer[] = [
    { kind: "edges", pairs: edges, paint: "lp", width: 2.4, opacity: 0.8 },
    { kind: "points", look: "dot", paint: "ink" },
  ];
  context.clearRect(0, 0, SIZE.width, SIZE.height);
  paintShapes(context, flatten({ points, layers }, view), PALETTES[theme.peek()]);
}

/** A set's points at once, and its lightest triangulation as soon as a worker has it. */
export function Thumbnail({ make }: { make: () => Float64Array }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const latest = useRef(make);
  useEffect(() => {
    const points = latest.current();
    const show = (edges: ArrayLike<number>): void => draw(canvas.current, points, edges);
    show([]);
    solve(points).then(
      ({ edges }) => show(edges),
      () => show([]),
    );
  }, []);
  return <canvas ref={canvas} class="thumbnail" width={SIZE.width} height={SIZE.height} />;
}
