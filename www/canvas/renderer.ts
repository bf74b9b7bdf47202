import { flatten } from "../draw/flatten.ts";
import { FONT_FAMILY, paintShapes } from "../draw/paint.ts";
import { PALETTES } from "../draw/palette.ts";
import type { Lab } from "../lab/lab.ts";
import type { Lifetime } from "../state/lifetime.ts";
import { gridShape } from "./grid.ts";
import { isHeavy, Tiles } from "./tiles.ts";

/** After an edit, the canvas waits this long for the new run rather than flash bare points. */
const SETTLING_MS = 70;

/** Keeps the canvas showing the scene. `aria-busy` is true until it has caught up. */
export class Renderer {
  readonly #lab: Lab;
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  readonly #tiles = new Tiles(() => this.#request());
  #frame: number | undefined;
  #editedAt = 0;
  #next: (() => void) | undefined;

  constructor(lab: Lab, canvas: HTMLCanvasElement, life: Lifetime) {
    const context = canvas.getContext("2d");
    if (!context) throw new Error("This browser cannot draw on a canvas.");
    this.#lab = lab;
    this.#canvas = canvas;
    this.#context = context;
    const { doc, run, playback, picture, camera, preferences } = lab;
    life.watch(doc.recipe, () => {
      if (this.#frame === undefined) this.#editedAt = performance.now();
    });
    const redraw = (): void => this.#request();
    const { theme, snapToGrid } = preferences;
    const sources = [
      picture.moving,
      playback.glide.isMoving,
      camera.view,
      camera.isGliding,
      run.waiting,
      theme,
      snapToGrid,
    ];
    for (const source of sources) life.watch<unknown>(source, redraw);
    // Moving the window to a screen of another density resizes it too.
    addEventListener("resize", redraw, { signal: life.signal });
    document.fonts.load(`600 12px ${FONT_FAMILY}`).then(redraw, redraw);
    life.atEnd(() => {
      cancelAnimationFrame(this.#frame ?? 0);
      this.#tiles.release();
    });
  }

  /** Runs the action once the canvas is up to date. A newer action replaces one that is waiting. */
  whenDrawn(action: () => void): void {
    if (this.#frame === undefined) action();
    else this.#next = action;
  }

  #request(): void {
    if (this.#frame !== undefined) return;
    this.#canvas.ariaBusy = "true";
    this.#frame = requestAnimationFrame(() => this.#onFrame());
  }

  #onFrame(): void {
    this.#frame = undefined;
    const [{ run, playback, camera }, now] = [this.#lab, performance.now()];
    if (run.waiting.value && now - this.#editedAt < SETTLING_MS) {
      this.#request();
      return;
    }
    const complete = this.#draw();
    const isMoving = camera.isGliding.value || playback.glide.isMoving.value;
    this.#canvas.ariaBusy = String(!complete || run.waiting.value || isMoving);
    const next = this.#next;
    this.#next = undefined;
    next?.();
  }

  #draw(): boolean {
    const { picture, camera, preferences } = this.#lab;
    const [context, shown, palette] = [
      this.#context,
      camera.view.value,
      PALETTES[preferences.theme.value],
    ];
    const density = devicePixelRatio;
    const [width, height] = [Math.round(shown.width * density), Math.round(shown.height * density)];
    if (this.#canvas.width !== width) this.#canvas.width = width;
    if (this.#canvas.height !== height) this.#canvas.height = height;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, shown.width + 1, shown.height + 1);

    const { points, names, layers } = picture.moving.value;
    const heavy = layers.filter((layer) => isHeavy(layer, points));
    const light = layers.filter((layer) => !heavy.includes(layer));
    const complete = this.#tiles.draw(
      context,
      { points, names, layers: heavy },
      shown,
      palette,
      density,
    );
    const grid = preferences.snapToGrid.value ? [gridShape(shown)] : [];
    paintShapes(context, [...grid, ...flatten({ points, names, layers: light }, shown)], palette);
    return complete;
  }
}
