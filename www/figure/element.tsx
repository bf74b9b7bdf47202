import { computed, signal } from "@preact/signals";
import { render } from "preact";
import { seek } from "../features/share/landmark.ts";
import { LabContext } from "../lab/context.ts";
import { Lab } from "../lab/lab.ts";
import type { Frame } from "../run/timeline.ts";
import { Preferences } from "../state/preferences.ts";
import { INSPECT } from "../state/tools.ts";
import { DRAWING, type Reading, readDrawing, SETTINGS, settingsOf, stepOf } from "./attributes.ts";
import { endWorker } from "./channel.ts";
import { Figure } from "./Figure.tsx";
import { STYLES } from "./styles.ts";

const FLAGS = ["editable", "packing"];
const ATTRIBUTES = [...DRAWING, ...Object.keys(SETTINGS), "step", "view", "controls", "editable"];

/** How many figures have started, and so need the worker. */
let started = 0;

/** Only keys that would not scroll the host's text. */
function onKey({ playback }: Lab, event: KeyboardEvent): void {
  if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "ArrowLeft") playback.stepBack();
  else if (event.key === "ArrowRight") playback.stepForward();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

/** A lab inside someone else's page. It exists from when it comes into view until it is removed. */
export class MwtFigure extends HTMLElement {
  static readonly observedAttributes = ATTRIBUTES;

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start(),
    { rootMargin: "200px" },
  );
  readonly #fault = signal("");
  readonly #canDrag = signal(false);
  #lab: Lab | undefined;
  /** Unset while the points are being read. */
  #reading: Reading | undefined;
  #loading: AbortController | undefined;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [STYLES];
    this.addEventListener("keydown", (event) => this.#lab && onKey(this.#lab, event));
  }

  connectedCallback(): void {
    // A property that was set before this script ran would hide the element's own.
    for (const name of ATTRIBUTES.map(propertyOf).filter((own) => Object.hasOwn(this, own))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#sight.observe(this);
  }

  disconnectedCallback(): void {
    this.#sight.disconnect();
    if (!this.#lab) return;
    render(null, this.#root);
    this.#loading?.abort();
    this.#lab.dispose();
    this.#lab = this.#reading = undefined;
    if (--started === 0) endWorker();
  }

  attributeChangedCallback(name: string): void {
    const lab = this.#lab;
    if (!lab) return;
    if (DRAWING.includes(name)) void this.#load(lab);
    else if (name === "step" || name in SETTINGS) this.#show(lab, name);
    else this.#render(lab);
  }

  /** The stop on show, or the one that is being solved for. */
  get step(): number | "last" {
    const [lab, asked] = [this.#lab, this.getAttribute("step")];
    if (!lab || !this.#reading) return asked === "last" ? asked : Number(asked);
    const cursor = lab.run.waiting.value && lab.doc.cursor.value;
    if (typeof cursor === "object" && "stop" in cursor) return cursor.stop;
    return cursor === "end" ? "last" : (lab.run.frame.value?.number ?? 1) - 1;
  }

  set step(step: number | "last") {
    this.setAttribute("step", String(typeof step === "number" ? Math.max(step, 0) : step));
  }

  #start(): void {
    this.#sight.disconnect();
    started += 1;
    const guest = { canDrag: this.#canDrag };
    const host = { preferences: new Preferences(), notify: console.warn, guest };
    this.#lab = new Lab({ points: new Float64Array() }, host);
    this.#lab.tools.take(INSPECT);
    this.#announceStops(this.#lab);
    void this.#load(this.#lab);
  }

  #render(lab: Lab): void {
    this.#canDrag.value = this.hasAttribute("editable");
    lab.preferences.followsAction.value = this.getAttribute("view") !== "whole";
    if (!lab.preferences.followsAction.value) lab.camera.fit();
    const controls = this.getAttribute("controls") ?? "back step words status";
    render(
      <LabContext value={lab}>
        <Figure controls={controls.split(/[\s,]+/)} fault={this.#fault} isRead={!!this.#reading} />
      </LabContext>,
      this.#root,
    );
  }

  async #load(lab: Lab): Promise<void> {
    this.#loading?.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    this.#reading = undefined;
    this.#render(lab);
    const outcome = await readDrawing(this, signal).catch((error: Error) => error);
    if (signal.aborted) return;
    if (outcome instanceof Error) {
      lab.doc.begin({ points: new Float64Array() });
      this.#fault.value = outcome.message;
      return;
    }
    this.#reading = outcome;
    this.#show(lab);
    this.#render(lab);
  }

  /** Shows what was read. Where just one attribute has `changed`, dragged points stay where they are. */
  #show(lab: Lab, changed?: string): void {
    if (!this.#reading) return;
    const { opening, state } = this.#reading;
    const isAsSaved = state && !this.hasAttribute("step");
    try {
      const settings = { ...opening.settings, ...settingsOf(this) };
      const step = (isAsSaved && opening.step) || stepOf(this);
      if (!changed || this.#fault.value) lab.doc.begin({ ...opening, settings, step });
      else if (changed === "step") lab.playback.goTo(step);
      else lab.doc.change({ settings, step }, { amend: true });
      if (isAsSaved && typeof state.position !== "string") void seek(lab, state.position.at);
      this.#fault.value = "";
    } catch (error) {
      this.#fault.value = (error as Error).message;
    }
  }

  #announceStops({ doc, life, run }: Lab): void {
    const stop = computed((): Frame | undefined => {
      const isSettling = !!run.standIn.value && run.activity.value.state === "working";
      // The run follows the document a moment later, and until then its stops are of the old points.
      const isStale = run.frame.value?.recipe !== doc.recipe.value;
      return run.waiting.value || isSettling || isStale ? undefined : run.frame.value;
    });
    life.watch(stop, (frame) => {
      if (!frame) return;
      const { bound, best, type } = frame.step;
      const detail = { step: frame.number - 1, bound, best, done: type === "done" };
      // Later, so that a listener may change the figure.
      queueMicrotask(() =>
        this.dispatchEvent(new CustomEvent("mwt-step", { detail, bubbles: true, composed: true })),
      );
    });
  }
}

function propertyOf(attribute: string): string {
  return attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Lists of words are joined, and points and shapes are written as JSON. */
function textOf(name: string, value: unknown): string {
  if (typeof value !== "object" || !DRAWING.includes(name) || name === "src") return String(value);
  const list = Array.from(value as ArrayLike<unknown>);
  if (name !== "points") return JSON.stringify(list);
  if (typeof list[0] === "number")
    return list.map((coordinate, at) => `${coordinate}${at % 2 ? "\n" : " "}`).join("");
  // As in `solve`, a third coordinate is a height.
  return JSON.stringify(list.map((point) => (Array.isArray(point) ? point.slice(0, 2) : point)));
}

for (const name of ATTRIBUTES.filter((other) => other !== "step")) {
  Object.defineProperty(MwtFigure.prototype, propertyOf(name), {
    get(this: Element): unknown {
      return FLAGS.includes(name) ? this.hasAttribute(name) : this.getAttribute(name);
    },
    set(this: Element, value: unknown): void {
      if (FLAGS.includes(name)) this.toggleAttribute(name, !!value);
      else if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, textOf(name, value));
    },
  });
}
