import { computed, signal, untracked } from "@preact/signals";
import { frameAction, isInSight } from "../base/framing.ts";
import type { View } from "../base/view.ts";
import { actionOf, cutInFront } from "../picture/action.ts";
import type { Frame } from "../run/timeline.ts";
import { reducedMotion } from "../state/device.ts";
import type { Cursor } from "../state/document.ts";
import type { Lifetime } from "../state/lifetime.ts";
import { EDIT, INSPECT } from "../state/tools.ts";
import type { Camera } from "./camera.ts";
import type { PictureParts } from "./picture.ts";

/** How long the view stays put after a pan or a zoom. */
const HANDS_OFF_MS = 4000;
/** At higher speeds a glide would not end before the next step. */
const FASTEST_FOLLOWED_SPEED = 2;
/** Points that were just opened stay whole, unless their action needs this much zoom. */
const LEAST_OPENING_ZOOM = 2.5;
/** A closer look is offered where it gains this much. */
const LEAST_CLOSER_ZOOM = 1.9;

type Parts = PictureParts & { camera: Camera };

/** Moves the view to each step's action, unless a person has it in hand. */
export class Follower {
  readonly #lab: Parts;
  readonly #action = computed((): number[] => {
    const { playback, run, focus } = this.#lab;
    const shown = playback.settledFrame.value;
    void run.outcome.value;
    const isHurried = playback.playing.value && playback.speed.value > FASTEST_FOLLOWED_SPEED;
    return shown && !run.isStale.value && !isHurried ? actionOf(shown, focus) : [];
  });

  /** While a talk's pin has a view of its own on show. */
  readonly isViewHeld = signal(false);
  /** Other tools have pictures of their own, or take clicks anywhere. */
  readonly isWatching = computed((): boolean =>
    [EDIT, INSPECT].includes(this.#lab.tools.mode.value),
  );
  /** The view that suits the step on show. */
  readonly actionView = computed((): View => this.#viewOf(this.#action.value));

  /** The step's action, or where that is spread out, its cut alone. Nothing if both are large already. */
  readonly closerView = computed((): View | undefined => {
    const { playback, run, focus, camera } = this.#lab;
    const shown = playback.settledFrame.value;
    const cut = shown && !run.isStale.value ? cutInFront(shown, focus) : [];
    const views = [this.actionView.value, this.#viewOf(cut)];
    return views.find(({ scale }) => scale > LEAST_CLOSER_ZOOM * camera.wholeView.value.scale);
  });

  constructor(lab: Parts) {
    this.#lab = lab;
  }

  glideTo(goal: View): void {
    this.#lab.camera.isOwnView.value = false;
    this.#lab.camera.moveTo(goal, { gently: !reducedMotion.value });
  }

  /** Follows for as long as a canvas shows the lab. */
  follow(life: Lifetime): void {
    const { doc, run, playback, focus, camera, preferences } = this.#lab;
    const { problem, cursor, sceneChanges } = doc;
    const isFree = (): boolean => preferences.followsAction.value && !this.isViewHeld.value;
    let known = { problem: problem.peek(), scene: sceneChanges.peek() };
    // The last change of the problem, until the person goes to another step or clicks a cut.
    let change: { at: Cursor; isEdit: boolean } | undefined = { at: cursor.peek(), isEdit: false };
    let shown: Frame | undefined;
    life.effect(() => {
      const before = shown;
      shown = playback.settledFrame.value;
      if (problem.value !== known.problem) {
        change = { at: cursor.value, isEdit: sceneChanges.value === known.scene };
        known = { problem: problem.value, scene: sceneChanges.value };
        camera.stopGliding();
      }
      if (change?.at !== cursor.value || focus.pinnedCut.value) change = undefined;
      if (change?.isEdit || !this.isWatching.value || !isFree() || run.waiting.value) return;
      const zoom = this.actionView.value.scale / camera.wholeView.value.scale;
      if (change && zoom < LEAST_OPENING_ZOOM) return;
      // Between a round's two stops only x may move, unless some of that would be out of sight.
      const isGlide =
        !!shown && !!before && (shown.bite?.cause === before || before.bite?.cause === shown);
      untracked(() => {
        const staysPut =
          isGlide &&
          this.#action.value.length > 0 &&
          isInSight(camera.view.value, doc.points.value, this.#action.value);
        if (!staysPut && !this.#isInHand()) this.glideTo(this.actionView.value);
      });
    });
    life.watch(this.isWatching, (isWatching) => {
      if (!isWatching && isFree() && !camera.isOwnView.value) camera.moveTo(camera.wholeView.value);
    });
  }

  #viewOf(action: readonly number[]): View {
    return frameAction(this.#lab.camera.wholeView.value, this.#lab.doc.points.value, action);
  }

  #isInHand(): boolean {
    const [{ hand, view, isOwnView }, action] = [this.#lab.camera, this.#action.value];
    if (hand.isDown || performance.now() - hand.movedAt < HANDS_OFF_MS) return true;
    const servesAsWell =
      isInSight(view.value, this.#lab.doc.points.value, action) &&
      view.value.scale > 0.8 * this.actionView.value.scale;
    return isOwnView.value && (action.length === 0 || servesAsWell);
  }
}
