// The npm package's entry. index.d.ts documents it.

import { checkInput, checkOptions } from "./arguments.js";
import { CallbackDriver } from "./callbacks.js";
import { loadWasm } from "./load.js";
import { plainStep } from "./plain.js";
import { RemoteRun } from "./remote.js";

export { certify, verify } from "./proof.js";

/**
 * @template Result
 * @param {import("./index.d.ts").Options["signal"]} signal
 * @param {() => Promise<Result>} work
 * @returns {Promise<Result>}
 */
function unlessAborted(signal, work) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

/**
 * @param {import("./index.d.ts").Points | import("./index.d.ts").Drawing} input
 * @param {import("./index.d.ts").Options} options
 * @param {boolean} isWatched Whether the caller reads any step but the last.
 * @returns {AsyncGenerator<import("./index.d.ts").Step, void, undefined>}
 */
async function* drive(input, options, isWatched) {
  // Copied before the first await, so that the caller of `solve` may change them at once.
  const { points, shapes } = checkInput(input);
  const { signal, onProgress, separate, branch, ...settings } = checkOptions(options);
  const run = new RemoteRun(onProgress);
  try {
    await unlessAborted(signal, () => run.call("new", points, settings, shapes));
    // A caller may keep a round, so its plane is left to the garbage collector.
    const wasm = (separate || branch) && (await loadWasm());
    const solved = wasm?.withCoordinates(
      { points, shapes },
      settings.coordinates ?? "plane",
    ).points;
    const plane = wasm && solved && new wasm.Plane(solved);
    const driver = plane && new CallbackDriver({ separate, branch }, run.call, solved, plane);
    /** @type {import("../pkg/mwt.js").Step | undefined} */
    let step;
    while (step?.type !== "done") {
      const round = step?.type === "round" ? step : undefined;
      const move = round && driver && (await unlessAborted(signal, () => driver.makeMove(round)));
      const advance = () => run.call(isWatched || driver ? "step" : "finish");
      step = move?.step ?? (await unlessAborted(signal, advance));
      if (step && (isWatched || step.type === "done")) yield plainStep(step);
    }
  } finally {
    run.close();
  }
}

/** @type {typeof import("./index.d.ts").solve} */
export async function solve(input, options = {}) {
  for await (const step of drive(input, options, false)) {
    if (step.type === "done") return step.solution;
  }
  throw new Error("the run ended without a result");
}

/** @type {typeof import("./index.d.ts").steps} */
export function steps(input, options = {}) {
  return drive(input, options, true);
}
