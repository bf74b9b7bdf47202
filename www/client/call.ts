import type * as wasm from "../../pkg/mwt.js";
import type { Drawing, Options, Solution } from "../base/types.ts";
import { solutionOf } from "../base/values.ts";
import { Remote } from "./remote.ts";

type Wasm = typeof wasm;
type Functions = {
  [Name in keyof Wasm as Wasm[Name] extends (...args: never[]) => unknown
    ? Name
    : never]: Wasm[Name];
};

/** For short calls beside the run. Long work that may be cancelled needs a `Remote` of its own. */
const shared = new Remote();

/** Calls a function that the wasm module exports, in a worker. */
export function call<Name extends keyof Functions>(
  name: Name,
  ...args: Parameters<Functions[Name]>
): Promise<ReturnType<Functions[Name]>> {
  return shared.call("invoke", name, args) as Promise<ReturnType<Functions[Name]>>;
}

/** Solves a point set in one go, apart from the run on show. */
export async function solve(
  { points, shapes }: Drawing,
  options: Options = {},
  remote: Remote = shared,
): Promise<Solution> {
  // Sent together, so that no other caller's run comes between the two.
  const [, last] = await Promise.all([
    remote.call("start", { points, shapes, options, moves: [] }),
    remote.call("finish"),
  ]);
  return solutionOf(last);
}
