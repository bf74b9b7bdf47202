// Runs a learner's code against the solver, and notes its moves. It lives in a worker.

import { CallbackDriver, type Callbacks } from "../../../npm/callbacks.js";
import { Plane, Run } from "../../../pkg/mwt.js";
import type { Edge, Move, Recipe } from "../../base/types.ts";
import { MOST_MOVES, type Trial } from "./trial.ts";

function compile(source: string): Callbacks {
  const named = (name: string): string =>
    `${name}: typeof ${name} === "function" ? ${name} : undefined`;
  const callbacks = new Function(
    `${source}\n;return { ${named("separate")}, ${named("branch")} };`,
  )();
  if (callbacks?.separate || callbacks?.branch) return callbacks;
  throw new Error("the code has no function named separate or branch");
}

export async function runCode(source: string, { points, options, shapes }: Recipe): Promise<Trial> {
  const [callbacks, moves]: [Callbacks, Move[]] = [compile(source), []];
  // The worker ends after one trial, which frees the run.
  const run = new Run(points, options, undefined, shapes);
  const call = (method: string, ...args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(run, method), run, args);
  const driver = new CallbackDriver(callbacks, call, points, new Plane(points));
  for (let [index, step] = [0, run.step()]; step && moves.length < MOST_MOVES; index++) {
    try {
      const made = step.type === "round" ? await driver.makeMove(step) : undefined;
      if (made) moves.push({ step: index, bound: step.bound, action: made.action });
      step = made?.step ?? run.step();
    } catch (error) {
      const { message, witness } = error as Error & { witness?: Edge[] };
      return { moves, fault: { message, step: index, witness } };
    }
  }
  return { moves };
}
