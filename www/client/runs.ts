// Runs that are over within one call. They need the wasm, so only a worker uses these.

import { Run } from "../../pkg/mwt.js";
import type { Drawing, Options } from "../base/types.ts";

/** Lends a new run, and frees its memory afterwards. */
export function withRun<Result>(
  { points, shapes }: Drawing,
  options: Options,
  use: (run: Run) => Result,
): Result {
  const run = new Run(points, options, undefined, shapes);
  try {
    return use(run);
  } finally {
    run.free();
  }
}
