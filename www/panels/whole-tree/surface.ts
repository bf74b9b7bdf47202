// The tree's canvas: keeps it painted, and turns gestures on it into moves of the view.

import { computed, effect } from "@preact/signals";
import { mean } from "d3-array";
import { pointers, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { PALETTES } from "../../draw/palette.ts";
import { lab } from "../../lab/page.ts";
import { paintTree } from "./paint.ts";
import { current, layout, lens, move } from "./state.ts";
import { Thumbnails } from "./thumbnails.ts";

/** Returns the undoing. `aria-busy` is true until the picture has caught up. */
export function keepPainted(canvas: HTMLCanvasElement): () => void {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  const firstRound = computed(
    () => lab.run.timeline.value.frames[lab.run.timeline.value.firstRound ?? 0],
  );
  const thumbnails = computed(
    () => new Thumbnails(firstRound.value, PALETTES[lab.preferences.theme.value]),
  );
  const painting = computed(() => ({
    context,
    layout: layout.value,
    lens: lens.value,
    frames: lab.run.timeline.value.frames,
    index: lab.run.position.value,
    current: current.value?.node,
    palette: PALETTES[lab.preferences.theme.value],
    thumbnails: thumbnails.value,
  }));
  let request: number | undefined;

  function paint(): void {
    const { size } = lens.value;
    const [width, height] = [size.width, size.height].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context?.clearRect(0, 0, size.width + 1, size.height + 1);
    const isComplete = paintTree(painting.value);
    request = isComplete ? undefined : requestAnimationFrame(paint);
    canvas.ariaBusy = String(!isComplete);
  }

  const stop = effect(() => {
    void painting.value;
    canvas.ariaBusy = "true";
    request ??= requestAnimationFrame(paint);
  });
  return (): void => {
    stop();
    if (request !== undefined) cancelAnimationFrame(request);
  };
}

/** d3 reads the gestures. Only the change from one event to the next is used, as the lens has two scales. */
export function followGestures(canvas: HTMLCanvasElement): () => void {
  let before = zoomIdentity;
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .clickDistance(5)
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      const hands = pointers(sourceEvent, canvas);
      const [x, y] = [0, 1].map((axis) => mean(hands, (hand) => hand[axis]) ?? 0);
      move(before.apply(transform.invert([x, y])), [x, y], transform.k / before.k);
      before = transform;
    });
  select(canvas).call(behaviour).on("dblclick.zoom", null);
  return () => void select(canvas).on(".zoom", null);
}
