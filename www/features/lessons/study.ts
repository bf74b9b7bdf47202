import * as wasm from "../../../pkg/mwt.js";
import type { Cut, Move, Step } from "../../base/types.ts";
import { solutionOf } from "../../base/values.ts";
import { withRun } from "../../client/runs.ts";
import { ORDERS } from "../../explain/setting-names.ts";
import { choiceOf } from "../../families/table.ts";
import { cutsOf, type Frame, Timeline } from "../../run/timeline.ts";
import type { Doc, Problem } from "../../state/document.ts";
import { choose, type Settings } from "../../state/settings.ts";
import type { Example, Moment, Strategy, Triangulation } from "./lesson.ts";

/** A lesson waits for its whole run, so a longer one is refused. */
const MOST_STEPS = 2000;

function isStuck(step: Step): boolean {
  return step.type === "round" && step.cuts.length === 0;
}

function isPrunedInFractions(step: Step): boolean {
  return step.type === "round" && step.nodes.some((at) => at.fractional > 0 && at.bound > at.best);
}

/** One example, solved to its end. It needs the wasm, so it lives in a worker. */
export class Study {
  readonly problem: Problem;
  readonly frames: readonly Frame[];
  readonly #example: Example;

  constructor(example: Example) {
    this.#example = example;
    const { points: coordinates, shapes, settings: given, add = [] } = example;
    // Named in the document, so that a lesson never depends on the page's default.
    const settings: Settings = { method: "paper", ...given };
    const points = Float64Array.from(coordinates);
    const moves: Move[] = [];
    const options = choose(settings, points.length / 2);
    const timeline = new Timeline({ points, shapes, options, moves });
    this.problem = { points, shapes, settings, moves };
    this.frames = timeline.frames;
    withRun(this.problem, options, (run) => {
      run.giveReasons();
      for (let step = run.step(); step; step = run.step()) {
        if (this.frames.length >= MOST_STEPS) throw new Error(`its run passes ${MOST_STEPS} steps`);
        timeline.add(step);
        const family = add[moves.length];
        if (!family || !isStuck(step)) continue;
        const cut = run.violatedCuts().find(({ kind }) => kind === family);
        if (!cut) throw new Error(`its LP violates no ${family} cut`);
        const action = { cuts: [choiceOf(cut)] };
        moves.push({ step: this.frames.length - 1, action });
        timeline.add(run.apply(action));
      }
    });
  }

  /** The same example, searched in that order or by that rule. */
  under(strategy: Strategy): Study {
    const change = Object.hasOwn(ORDERS, strategy) ? "node_order" : "branching";
    const settings = { ...this.#example.settings, [change]: strategy };
    return new Study({ ...this.#example, settings });
  }

  frame(moment: Moment): Frame {
    const found = this.#find(moment);
    if (!found) throw new Error(`its run has no moment "${moment}"`);
    return found;
  }

  /** An LP that gives a lighter triangulation is shown once that counts as the best weight. */
  document(moment: Moment): Doc {
    const { index, step } = this.frame(moment);
    const isWhole = step.type === "round" && step.nodes.every(({ fractional }) => fractional === 0);
    const improves = isWhole && this.frames[index + 1]?.step.type === "incumbent";
    return { ...this.problem, step: improves ? index + 1 : index };
  }

  /** The LP of the moment's round with its prices, from a second run that stops there. */
  prices(moment: Moment): wasm.PricedProgram {
    const { index, recipe } = this.frame(moment);
    return withRun(recipe, recipe.options, (run) => {
      for (let taken = 0; taken <= index; taken++) {
        const move = recipe.moves.find(({ step }) => step === taken - 1);
        if (move) run.apply(move.action);
        else run.step();
      }
      return run.pricedProgram();
    });
  }

  /** The cut that a moment such as "clique" is named for. */
  cut(moment: Moment): Cut {
    const cut = this.#cutsAfter(this.frame(moment)).find(({ kind }) => kind === moment);
    if (!cut) throw new Error(`the moment "${moment}" names no cut`);
    return cut;
  }

  triangulation(name: Triangulation): { edges: Uint32Array; weight: number } {
    const { points, shapes } = this.problem;
    if (name === "delaunay") return wasm.delaunay(points, shapes);
    if (name === "greedy") return wasm.greedy(points, shapes);
    if (name === "best") return solutionOf(this.frame("end").step);
    if (name !== "lightest") throw new Error(`there is no triangulation "${name}"`);
    return solutionOf(withRun(this.problem, {}, (run) => run.finish()));
  }

  #cutsAfter({ step, index }: Frame): readonly Cut[] {
    const next = this.frames[index + 1]?.step;
    return cutsOf(next?.type === "chosen" ? next : step);
  }

  #find(moment: Moment): Frame | undefined {
    const first = (type: Step["type"]): Frame | undefined =>
      this.frames.find(({ step }) => step.type === type);
    const rounds = this.frames.filter(({ step }) => step.type === "round");
    const branch = first("branch");
    switch (moment) {
      case "start":
      case "reduction":
      case "split":
      case "branch":
        return first(moment);
      case "diamond":
      case "lmt":
        return this.frames.find(({ step }) => step.type === "reduction" && step.kind === moment);
      case "dp":
        return first("polygons");
      case "pruned":
        return rounds.find(({ step }) => isPrunedInFractions(step));
      case "end":
        return first("done");
      case "first-round":
        return rounds[0];
      case "stuck":
        return rounds.find(({ step }) => isStuck(step));
      case "root":
        return rounds.findLast(({ index }) => !branch || index < branch.index);
      case "with":
      case "without": {
        if (branch?.step.type !== "branch") return undefined;
        const { face, [moment]: child } = branch.step;
        return rounds.findLast(({ round }) =>
          round?.nodes.some((report) => report.face === face && report.node === child),
        );
      }
      default:
        return rounds.find((frame) => this.#cutsAfter(frame).some(({ kind }) => kind === moment));
    }
  }
}
