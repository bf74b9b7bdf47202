import { untracked } from "@preact/signals";
import { Edits } from "../run/edits.ts";
import { Playback } from "../run/playback.ts";
import { RunState } from "../run/run.ts";
import { Solving } from "../run/solving.ts";
import { OpenDocument, type Opening } from "../state/document.ts";
import { Focus } from "../state/focus.ts";
import type { Host } from "../state/host.ts";
import { Lifetime } from "../state/lifetime.ts";
import type { Preferences } from "../state/preferences.ts";
import { Tools } from "../state/tools.ts";
import { Undo } from "../state/undo.ts";
import { Camera } from "./camera.ts";
import { Follower } from "./follow.ts";
import { Picture } from "./picture.ts";

/** One document with its run, and the view of that. It solves from when it is made until `dispose`. */
export class Lab {
  readonly #parts = new Map<unknown, unknown>();
  readonly life = new Lifetime();
  readonly host: Host;
  readonly preferences: Preferences;
  readonly doc: OpenDocument;
  readonly focus: Focus;
  readonly tools: Tools;
  readonly undo: Undo;
  readonly run: RunState;
  readonly solving: Solving;
  readonly edits: Edits;
  readonly playback: Playback;
  readonly picture: Picture;
  readonly camera: Camera;
  readonly follower: Follower;

  constructor(opening: Opening, host: Host) {
    this.host = host;
    this.preferences = host.preferences;
    this.doc = new OpenDocument(opening);
    this.focus = new Focus(this.doc);
    this.tools = new Tools(this.focus);
    this.undo = new Undo(this.doc, this.tools, this.life);
    this.run = new RunState(this.doc);
    this.solving = new Solving(this.doc, this.run, this.life, host.notify);
    this.edits = new Edits(this.doc, this.run, host.notify);
    this.playback = new Playback(this);
    this.picture = new Picture(this);
    this.camera = new Camera(this);
    this.follower = new Follower(this);
    this.#keepFocusCurrent();
  }

  /** This lab's own copy of a feature's state, made on first use. */
  part<Part>(Kind: new (lab: Lab) => Part): Part {
    if (!this.#parts.has(Kind))
      this.#parts.set(
        Kind,
        untracked(() => new Kind(this)),
      );
    return this.#parts.get(Kind) as Part;
  }

  /** Ends the run, its worker and every effect. */
  dispose(): void {
    this.life.end();
  }

  /** What is pointed at or selected must not outlive the step, or the points, that it belongs to. */
  #keepFocusCurrent(): void {
    const { doc, focus, life, run, tools } = this;
    life.watch(run.frame, () => focus.dropCuts());
    life.watch(doc.problem, () => focus.drop());
    life.watch(doc.cursor, () => focus.drop());
    life.watch(doc.pointCount, (count) => {
      // After an undo, the pen's line goes on from its loose end.
      const endsLine =
        tools.isDrawing.value && doc.shapes.value?.segments.at(-1)?.[1] === count - 1;
      focus.selectedPoint.value = endsLine ? count - 1 : undefined;
    });
    life.watch(doc.sceneChanges, () => {
      tools.isDrawing.value = false;
      focus.selectedPoint.value = undefined;
      focus.crosshair.value = undefined;
    });
  }
}
