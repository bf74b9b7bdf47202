import { distance, pointAt, toPlane, toScreen, type XY } from "../base/view.ts";
import type { Lab } from "../lab/lab.ts";
import { activate, canDrag, carry, remove } from "./actions.ts";
import { REACH, targetAt } from "./hit.ts";
import type { Renderer } from "./renderer.ts";

/** A press that strays less than this many pixels is a click. */
const SLOP = { mouse: 4, touch: 9 };
const LONG_PRESS_MS = 550;

type Press = {
  from: XY;
  device: "mouse" | "touch";
  /** The point under the press, if it can be dragged, and the press's offset from its centre. */
  grip?: { point: number; offset: XY };
  strayed: boolean;
  /** Whether the drag has made its undo step. */
  edited: boolean;
  /** The newest place of a drag, until the canvas is ready to show it. */
  goal?: XY | undefined;
  timer?: ReturnType<typeof setTimeout>;
};

/** Clicks, drags and long presses on the canvas. The camera takes every drag that grips no point. */
export class Pointer {
  readonly #lab: Lab;
  readonly #canvas: HTMLCanvasElement;
  readonly #renderer: Renderer;
  #press: Press | undefined;
  #lastDevice: Press["device"] = "mouse";

  constructor(lab: Lab, canvas: HTMLCanvasElement, renderer: Renderer, signal: AbortSignal) {
    this.#lab = lab;
    this.#canvas = canvas;
    this.#renderer = renderer;
    canvas.addEventListener("pointerdown", (event) => this.#down(event), { signal });
    canvas.addEventListener("pointermove", (event) => this.#move(event), { signal });
    canvas.addEventListener("pointerup", () => this.#up(), { signal });
    canvas.addEventListener("pointercancel", () => this.#release(), { signal });
    canvas.addEventListener("pointerleave", (event) => this.#leave(event), { signal });
    // Or a quick drag counts as a fling, and the browser spends the next tap on stopping it.
    const keepTouch = (event: Event): void => {
      if (this.dragging || !lab.host.guest) event.preventDefault();
    };
    canvas.addEventListener("touchmove", keepTouch, { signal, passive: false });
    canvas.addEventListener("contextmenu", (event) => this.#contextMenu(event), { signal });
  }

  get dragging(): boolean {
    return this.#press?.grip !== undefined;
  }

  #pixel({ clientX, clientY }: MouseEvent): XY {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #down(event: PointerEvent): void {
    const device = event.pointerType === "mouse" ? "mouse" : "touch";
    this.#lastDevice = device;
    this.#release();
    // A second finger makes a pinch, and on a Mac Control makes a right-click.
    if (!event.isPrimary || event.button !== 0 || event.ctrlKey) return;
    const { camera, doc, focus } = this.#lab;
    const from = this.#pixel(event);
    const press: Press = { from, device, strayed: false, edited: false };
    const { point } = targetAt(this.#lab, from, REACH[device]);
    if (point !== undefined && canDrag(this.#lab)) {
      const [x, y] = toScreen(camera.view.value, pointAt(doc.points.value, point));
      press.grip = { point, offset: [from[0] - x, from[1] - y] };
    }
    if (device === "touch") press.timer = setTimeout(() => this.#longPress(press), LONG_PRESS_MS);
    this.#press = press;
    camera.hand.isDown = true;
    camera.stopGliding();
    this.#canvas.setPointerCapture(event.pointerId);
    focus.crosshair.value = undefined;
  }

  #move(event: PointerEvent): void {
    const pixel = this.#pixel(event);
    const press = this.#press;
    if (!press) {
      if (event.pointerType !== "touch")
        this.#lab.focus.pointed.value = targetAt(this.#lab, pixel, REACH.mouse);
      return;
    }
    if (!press.strayed && distance(pixel, press.from) <= SLOP[press.device]) return;
    press.strayed = true;
    clearTimeout(press.timer);
    this.#lab.focus.pointed.value = undefined;
    if (!press.grip) return;
    // A guest's view cannot be panned to a point that has left it.
    const { width, height } = this.#lab.camera.view.value;
    const isOutside = Math.min(...pixel, width - pixel[0], height - pixel[1]) < 0;
    if (isOutside && this.#lab.host.guest) return;
    const [dx, dy] = press.grip.offset;
    press.goal = toPlane(this.#lab.camera.view.value, [pixel[0] - dx, pixel[1] - dy]);
    // Each edit cancels the run, so edits must not come faster than their pictures.
    this.#renderer.whenDrawn(() => this.#reachGoal(press));
  }

  #reachGoal(press: Press): void {
    if (!press.grip || !press.goal) return;
    press.edited = carry(this.#lab, press.grip.point, press.goal, press.edited) || press.edited;
    press.goal = undefined;
  }

  #up(): void {
    const press = this.#press;
    this.#release();
    if (press?.strayed) this.#reachGoal(press);
    else if (press) activate(this.#lab, targetAt(this.#lab, press.from, REACH[press.device]));
  }

  #release(): void {
    clearTimeout(this.#press?.timer);
    this.#press = undefined;
    this.#lab.camera.hand.isDown = false;
  }

  #leave(event: PointerEvent): void {
    if (event.pointerType !== "touch") this.#lab.focus.pointed.value = undefined;
  }

  /** A finger's right-click, and its way to point at an edge that is not required. */
  #longPress(press: Press): void {
    this.#release();
    const target = targetAt(this.#lab, press.from, REACH.touch);
    if (!remove(this.#lab, target)) this.#lab.focus.pointed.value = target;
  }

  #contextMenu(event: MouseEvent): void {
    if (this.#lab.host.guest && !this.dragging) return;
    event.preventDefault();
    if (this.#lastDevice !== "touch")
      remove(this.#lab, targetAt(this.#lab, this.#pixel(event), REACH.mouse));
  }
}
