import { batch, computed, signal } from "@preact/signals";
import { mix } from "../base/mix.ts";
import { reducedMotion } from "../state/device.ts";
import type { Lifetime } from "../state/lifetime.ts";
import type { Bounds, RunState } from "./run.ts";
import { type Frame, shownBefore } from "./timeline.ts";

/** At normal speed. */
export const GLIDE_MS = 1300;
/** At higher speeds there is no time to see one. */
const FASTEST_GLIDING_SPEED = 4;

/** Slow at both ends, so that the eye sees where the movement starts and where it stops. */
export function ease(time: number): number {
  return time * time * (3 - 2 * time);
}

/**
 * The way from a found cut to its applied stop, and back. At share t the picture is
 * (1 − t)·x + t·x′, which obeys every row that both obey, as the LP's region is convex.
 */
export class Glide {
  readonly #run: RunState;
  readonly #speed: () => number;
  /** An applied stop that Back has left, while it plays in reverse. */
  readonly #leaving = signal<Frame | undefined>(undefined);
  #animation = 0;

  /** 1 whenever the picture stands still at a stop. */
  readonly share = signal(1);
  readonly isMoving = signal(false);
  /** The stop that the picture shows. */
  readonly frame = computed((): Frame | undefined => this.#leaving.value ?? this.#run.frame.value);

  /** The LP's cost is linear in x, so the bound rises evenly along the way. */
  readonly bounds = computed((): Bounds | undefined => {
    const shown = this.frame.value;
    const from = shown?.bite && shownBefore(shown);
    if (!shown || !from) return shown?.step;
    const best = this.share.value < 1 ? from.step.best : shown.step.best;
    return { bound: mix(from.step.bound, shown.step.bound, this.share.value), best };
  });

  constructor(run: RunState, life: Lifetime, speed: () => number) {
    this.#run = run;
    this.#speed = speed;
    let known: Frame | undefined;
    life.watch(run.frame, (next) => {
      this.#go(known, next);
      known = next;
    });
    life.atEnd(() => cancelAnimationFrame(this.#animation));
  }

  /** Stands still at that share of the way to the stop on show. */
  hold(share: number): void {
    cancelAnimationFrame(this.#animation);
    batch(() => {
      this.#leaving.value = undefined;
      this.isMoving.value = false;
      this.share.value = share;
    });
  }

  /** Goes on from wherever it stands to x′, or back to x. */
  playTo(goal: 0 | 1): void {
    const [from, began] = [this.share.peek(), performance.now()];
    const isInstant = reducedMotion.peek() || this.#speed() > FASTEST_GLIDING_SPEED;
    const duration = isInstant ? 0 : (GLIDE_MS * Math.abs(goal - from)) / this.#speed();
    const advance = (): void => {
      const time = (performance.now() - began) / duration;
      if (time < 1) {
        this.share.value = from + (goal - from) * ease(time);
        this.#animation = requestAnimationFrame(advance);
      } else this.hold(1);
    };
    cancelAnimationFrame(this.#animation);
    this.isMoving.value = true;
    advance();
  }

  #go(from: Frame | undefined, to: Frame | undefined): void {
    if (to?.bite && shownBefore(to) === from) {
      this.hold(this.#leaving.value === to ? this.share.value : 0);
      this.playTo(1);
    } else if (from?.bite && shownBefore(from) === to) {
      this.#leaving.value = from;
      this.playTo(0);
    } else this.hold(1);
  }
}
