// Holds runs, and answers calls to them. It works in a worker, or where there is none in the caller's thread.

import { Run } from "../pkg/mwt.js";

/**
 * A run has one call under way at most, so its number names the call too.
 * @typedef {{ id: number, method: string, args: any[] }} Call
 * @typedef {{ id: number, value?: unknown, error?: Error, progress?: import("./index.d.ts").Progress }} Reply
 */

/** Within a phase, progress is told no more often than this. */
const PROGRESS_MS = 50;

/**
 * @param {(reply: Reply) => void} reply
 * @returns {(call: Call) => void}
 */
export function createHost(reply) {
  /** @type {Map<number, any>} */
  const runs = new Map();

  /** @type {(id: number) => (progress: import("./index.d.ts").Progress) => void} */
  function reporter(id) {
    let last = { phase: "", time: 0 };
    return (progress) => {
      const time = performance.now();
      if (progress.phase === last.phase && time - last.time < PROGRESS_MS) return;
      last = { phase: progress.phase, time };
      reply({ id, progress });
    };
  }

  return ({ id, method, args }) => {
    try {
      if (method === "new") {
        const [points, options, shapes] = args;
        runs.set(id, new Run(points, options, reporter(id), shapes));
        reply({ id });
      } else if (method === "free") {
        runs.get(id)?.free();
        runs.delete(id);
      } else reply({ id, value: runs.get(id)[method](...args) });
    } catch (cause) {
      const hasCrashed = cause instanceof WebAssembly.RuntimeError;
      // A run that trapped is still borrowed, so freeing it would throw in turn.
      if (hasCrashed) runs.delete(id);
      const crash = new Error("the solver crashed, perhaps for lack of memory", { cause });
      reply({ id, error: hasCrashed ? crash : /** @type {Error} */ (cause) });
    }
  };
}
