import { batch, computed, signal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { fitView, toPlane, type View, type XY } from "../base/view.ts";
import { points, sceneChanges } from "../state/document.ts";
import { mode } from "../state/mode.ts";
import { presenting } from "../state/preferences.ts";

const PRESENTATION_EMPHASIS = 1.6;

/** The view that was last fitted. Gestures pan and zoom relative to it, which keeps precision. */
const home = signal(fitView(new Float64Array(), 1, 1));
const gesture = signal(zoomIdentity);
const behaviour = zoom<HTMLCanvasElement, unknown>()
  .scaleExtent([1 / 50, 1e7])
  .clickDistance(5);
let surface: HTMLCanvasElement | undefined;
let fitted: Float64Array | undefined;

export const view = computed((): View => {
  const { width, height, scale } = home.value;
  return {
    width,
    height,
    centre: toPlane(home.value, gesture.value.invert([width / 2, height / 2])),
    scale: scale * gesture.value.k,
    emphasis: presenting.value ? PRESENTATION_EMPHASIS : 1,
  };
});

function settle(next: View): void {
  batch(() => {
    home.value = next;
    if (surface) behaviour.transform(select(surface), zoomIdentity);
  });
}

function frame(width: number, height: number): void {
  fitted = points.peek();
  settle(fitView(fitted, width, height));
}

function fitPoints(): void {
  frame(home.peek().width, home.peek().height);
}

export function fit(): void {
  const { camera } = mode.peek();
  if (camera) camera.fit();
  else fitPoints();
}

export function zoomBy(factor: number): void {
  const { camera } = mode.peek();
  if (camera) camera.zoomBy(factor);
  else if (surface) behaviour.scaleBy(select(surface), factor);
}

/** Moves the view by that many pixels. */
export function panBy([dx, dy]: XY): void {
  const { k } = gesture.peek();
  if (surface) behaviour.translateBy(select(surface), -dx / k, -dy / k);
}

function resize(width: number, height: number): void {
  const old = view.peek();
  if (width === 0 || height === 0 || (width === old.width && height === old.height)) return;
  const { k, x, y } = gesture.peek();
  if (fitted === points.peek() && k === 1 && x === 0 && y === 0) frame(width, height);
  else
    settle({
      ...old,
      width,
      height,
      scale: old.scale * Math.min(width / old.width, height / old.height),
    });
}

/** Lets gestures on the canvas move the view, except while `isDragging` a point. Returns the undoing. */
export function attachCamera(canvas: HTMLCanvasElement, isDragging: () => boolean): () => void {
  surface = canvas;
  behaviour
    .filter((event: MouseEvent) => !isDragging() && (event.type === "wheel" || event.button !== 2))
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      gesture.value = transform;
    });
  select(canvas).call(behaviour).on("dblclick.zoom", null);
  frame(canvas.clientWidth, canvas.clientHeight);
  const observer = new ResizeObserver(() => resize(canvas.clientWidth, canvas.clientHeight));
  observer.observe(canvas);
  const unsubscribe = sceneChanges.subscribe(fitPoints);
  return () => {
    observer.disconnect();
    unsubscribe();
    select(canvas).on(".zoom", null);
    surface = undefined;
  };
}
