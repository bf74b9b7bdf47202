import { batch, computed, signal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { isInSight } from "../base/framing.ts";
import { between, distance, fitView, toPlane, toScreen, type View, type XY } from "../base/view.ts";
import { ease } from "../run/glide.ts";
import type { OpenDocument } from "../state/document.ts";
import type { Lifetime } from "../state/lifetime.ts";
import type { Preferences } from "../state/preferences.ts";
import type { Tools } from "../state/tools.ts";

const PRESENTATION_EMPHASIS = 1.6;
const GLIDE_MS = 600;

/** Where the camera stands, in the points' own units. */
export type Viewpoint = Pick<View, "centre" | "scale">;

type Parts = { doc: OpenDocument; tools: Tools; preferences: Preferences };

/** Which part of the plane the canvas shows. */
export class Camera {
  readonly #lab: Parts;
  /** The view that was last fitted. Gestures pan and zoom relative to it, which keeps precision. */
  readonly #home = signal(fitView(new Float64Array(), 1, 1));
  readonly #gesture = signal(zoomIdentity);
  readonly #zoom = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([1 / 50, 1e7])
    .clickDistance(5);
  readonly #emphasis = computed((): number =>
    this.#lab.preferences.presenting.value ? PRESENTATION_EMPHASIS : 1,
  );
  #canvas: HTMLCanvasElement | undefined;
  #fitted: Float64Array | undefined;
  #glide = 0;

  /** Whether the view is where a person panned or zoomed it to. */
  readonly isOwnView = signal(false);
  readonly isGliding = signal(false);
  /** When a person last moved the view, and whether they are pressing on the canvas now. */
  readonly hand = { movedAt: Number.NEGATIVE_INFINITY, isDown: false };

  readonly view = computed((): View => {
    const [home, gesture] = [this.#home.value, this.#gesture.value];
    const centre = toPlane(home, gesture.invert([home.width / 2, home.height / 2]));
    return { ...home, centre, scale: home.scale * gesture.k, emphasis: this.#emphasis.value };
  });

  /** The view that was last fitted, unless edits have put points outside it. */
  readonly wholeView = computed((): View => {
    const [home, points] = [this.#home.value, this.#lab.doc.points.value];
    const isWhole = this.#fitted === points || isInSight(home, points);
    const whole = isWhole ? home : fitView(points, home.width, home.height);
    return { ...whole, emphasis: this.#emphasis.value };
  });

  constructor(lab: Parts) {
    this.#lab = lab;
  }

  /** Lets gestures on the canvas move the view, except while they are `isTaken`, as by a dragged point. */
  attach(canvas: HTMLCanvasElement, life: Lifetime, isTaken: () => boolean): void {
    this.#canvas = canvas;
    this.#zoom
      .filter((event: MouseEvent) => !isTaken() && (event.type === "wheel" || event.button !== 2))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        if (sourceEvent) this.#noteHand(true);
        this.#gesture.value = transform;
      });
    select(canvas).call(this.#zoom).on("dblclick.zoom", null);
    this.#frame(canvas.clientWidth, canvas.clientHeight);
    const observer = new ResizeObserver(() =>
      this.#resize(canvas.clientWidth, canvas.clientHeight),
    );
    observer.observe(canvas);
    life.watch(this.#lab.doc.sceneChanges, () => this.#fitPoints());
    life.atEnd(() => {
      this.stopGliding();
      observer.disconnect();
      select(canvas).on(".zoom", null);
      this.#canvas = undefined;
    });
  }

  moveTo(goal: Viewpoint, { gently = false } = {}): void {
    this.stopGliding();
    const [from, began] = [this.view.peek(), performance.now()];
    const isThere =
      from.scale === goal.scale && distance(from.centre, goal.centre) * from.scale < 0.5;
    if (!gently || isThere) {
      this.#place(goal);
      return;
    }
    this.isGliding.value = true;
    const advance = (): void => {
      const time = (performance.now() - began) / GLIDE_MS;
      if (time >= 1) {
        this.moveTo(goal);
        return;
      }
      const share = ease(time);
      // The view's width changes evenly, so each point travels in a straight line.
      const scale = 1 / ((1 - share) / from.scale + share / goal.scale);
      this.#place({ centre: between(from.centre, goal.centre, share), scale });
      this.#glide = requestAnimationFrame(advance);
    };
    this.#glide = requestAnimationFrame(advance);
  }

  stopGliding(): void {
    cancelAnimationFrame(this.#glide);
    this.isGliding.value = false;
  }

  fit(): void {
    const { camera } = this.#lab.tools.mode.peek();
    if (camera) camera.fit();
    else {
      this.#noteHand(false);
      this.#fitPoints();
    }
  }

  zoomBy(factor: number): void {
    const { camera } = this.#lab.tools.mode.peek();
    if (camera) camera.zoomBy(factor);
    else if (this.#canvas) {
      this.#noteHand(true);
      this.#zoom.scaleBy(select(this.#canvas), factor);
    }
  }

  /** Moves the view by that many pixels. */
  panBy([dx, dy]: XY): void {
    const { k } = this.#gesture.peek();
    this.#noteHand(true);
    if (this.#canvas) this.#zoom.translateBy(select(this.#canvas), -dx / k, -dy / k);
  }

  #transform(transform: ZoomTransform): void {
    if (this.#canvas) this.#zoom.transform(select(this.#canvas), transform);
  }

  #place({ centre, scale }: Viewpoint): void {
    const home = this.#home.peek();
    const [x, y] = toScreen(home, centre);
    const centred = zoomIdentity.translate(home.width / 2, home.height / 2);
    const isHome = scale === home.scale && centre === home.centre;
    this.#transform(isHome ? zoomIdentity : centred.scale(scale / home.scale).translate(-x, -y));
  }

  #noteHand(isOwn: boolean): void {
    this.stopGliding();
    this.hand.movedAt = performance.now();
    this.isOwnView.value = isOwn;
  }

  #settle(home: View): void {
    batch(() => {
      this.stopGliding();
      this.#home.value = home;
      this.#transform(zoomIdentity);
    });
  }

  #frame(width: number, height: number): void {
    this.#fitted = this.#lab.doc.points.peek();
    this.#settle(fitView(this.#fitted, width, height));
  }

  #fitPoints(): void {
    this.isOwnView.value = false;
    this.#frame(this.#home.peek().width, this.#home.peek().height);
  }

  #resize(width: number, height: number): void {
    const [old, home] = [this.view.peek(), this.#home.peek()];
    if (width === 0 || height === 0 || (width === old.width && height === old.height)) return;
    const { k, x, y } = this.#gesture.peek();
    const shrink = Math.min(width / old.width, height / old.height);
    batch(() => {
      if (this.#fitted === this.#lab.doc.points.peek()) this.#frame(width, height);
      else this.#settle({ ...home, width, height, scale: home.scale * shrink });
      if (k !== 1 || x !== 0 || y !== 0)
        this.#place({ centre: old.centre, scale: old.scale * shrink });
    });
  }
}
