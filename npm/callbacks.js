// Asks a caller's separator and branching rule, and makes their answer a move. The solver judges it.

import { checkCuts, checkEdge } from "./arguments.js";

/** @typedef {(method: string, ...args: unknown[]) => any} CallRun Calls a method of the wasm's `Run`. */
/** @typedef {Pick<import("./index.d.ts").Options, "separate" | "branch">} Callbacks */
/** @typedef {import("../pkg/mwt.js").Action} Action */

export class CallbackDriver {
  #callbacks;
  #call;
  #plane;
  #points;

  /**
   * @param {Callbacks} callbacks
   * @param {CallRun} call
   * @param {Float64Array} points
   * @param {import("../pkg/mwt.js").Plane} plane Of the same points.
   */
  constructor(callbacks, call, points, plane) {
    this.#callbacks = callbacks;
    this.#call = call;
    this.#plane = plane;
    this.#points = Array.from(
      { length: points.length / 2 },
      (_, at) => /** @type {[number, number]} */ ([points[2 * at], points[2 * at + 1]]),
    );
  }

  /**
   * Right after a round: makes the callbacks' move, unless they leave the round to the solver.
   * @param {{ round: number, x: Float64Array }} step
   * @returns {Promise<{ action: Action, step: import("../pkg/mwt.js").Step } | undefined>}
   */
  async makeMove(step) {
    try {
      const action = await this.#ask(step);
      return action && { action, step: await this.#call("apply", action) };
    } catch (cause) {
      const why = cause instanceof Error ? cause.message : String(cause);
      const error = new Error(`round ${step.round}: ${why}`, { cause });
      throw Object.assign(error, cause instanceof FalseCut && { witness: cause.witness });
    }
  }

  /** @type {(step: { round: number, x: Float64Array }) => Promise<Action | undefined>} */
  async #ask(step) {
    const { separate, branch } = this.#callbacks;
    const due = await this.#call("due");
    if (due === "nothing" || (due === "cuts" && !separate)) return undefined;
    const round = await this.#roundOf(step);
    const cuts = await separate?.(round);
    const action = cuts === undefined ? undefined : await this.#moveFor(cuts);
    const branches = cuts === undefined ? due === "branch" : action && "branch" in action;
    const edge = branches ? await branch?.(round) : undefined;
    return edge === undefined ? action : { branch: checkEdge(edge, "the edge to branch on") };
  }

  /** @type {(cuts: unknown) => Promise<Action | undefined>} */
  async #moveFor(cuts) {
    const { Ok: action, Err: refusal } = await this.#call("moveFor", checkCuts(cuts));
    if (!refusal) return action;
    throw refusal.witness ? new FalseCut(refusal.why, refusal.witness) : new Error(refusal.why);
  }

  /** @type {(step: { round: number, x: Float64Array }) => Promise<import("./index.d.ts").Round>} */
  async #roundOf({ round, x }) {
    const count = this.#points.length;
    const isPoint = (/** @type {number} */ end) => end >>> 0 === end && end < count;
    return {
      round,
      points: this.#points,
      x: Array.from({ length: x.length / 3 }, (_, at) => [x[3 * at], x[3 * at + 1], x[3 * at + 2]]),
      cuts: await this.#call("offeredCuts"),
      crosses: ([a, b], [c, d]) => {
        if (isPoint(a) && isPoint(b) && isPoint(c) && isPoint(d)) {
          return this.#plane.crosses(a, b, c, d) === true;
        }
        throw new TypeError(`crosses takes two edges, not [${a}, ${b}] and [${c}, ${d}]`);
      },
    };
  }
}

class FalseCut extends Error {
  /**
   * @param {string} message
   * @param {[number, number][]} witness
   */
  constructor(message, witness) {
    super(message);
    this.witness = witness;
  }
}
