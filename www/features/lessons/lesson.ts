// What a lesson is made of: plain data, with no function in it. docs/lessons.md is the guide.

import type { BranchingRule, CutFamily, Edge, NodeOrder, Shapes } from "../../base/types.ts";
import type { Settings } from "../../state/settings.ts";

export type Lesson = {
  title: string;
  /** One line for the list of lessons. */
  blurb: string;
  /** The example whose lightest triangulation stands for it in that list. */
  cover: Example;
  /** Makes it a side trip, which is offered at the end of the lesson of this name. */
  after?: string;
  pages: readonly Page[];
};

/** `choose`, `propose` and `branch` are the ways of "Your move". */
export type Tool =
  "edit" | "beat" | "choose" | "propose" | "branch" | "facets" | "packing" | "prices" | "write";

/** What ends a task. */
export type Goal =
  /** The learner's flips reach the minimum. */
  | { kind: "matched" }
  /** They reach a weight below this. */
  | { kind: "lighter"; weight: number }
  /** The learner has added a cut that the LP violated. */
  | { kind: "violated" }
  /** From the task's step on, the solver adds nothing but crossing constraints. */
  | { kind: "cuts-alone" }
  | { kind: "no-fractions" }
  /** A reduction fixes this edge. */
  | { kind: "fixed"; edge: Edge }
  /** The learner's own cuts leave nothing to branch on. */
  | { kind: "cut"; family: CutFamily | "any" }
  | { kind: "branch"; mostNodes?: number }
  /** The round on show has the optimum for its bound. */
  | { kind: "proven" }
  | { kind: "no-facet" }
  /** The vertex packing relaxation is a triangulation. */
  | { kind: "packed" }
  | { kind: "large"; points: number };

/** "Try it yourself": an example in a tool, with a task. */
export type Practice = {
  text: string;
  /** What it says once the goal is reached. */
  done: string;
  goal: Goal;
  tool: Tool;
  /** The page's unless given. The cuts of its `add` are left for the learner to find. */
  example?: Example;
  /** Its first round unless given. */
  at?: Moment;
  /** The families that `choose` offers: those that the learner has met. */
  offers?: readonly CutFamily[];
};

export type Page = LessonView & {
  title: string;
  question?: Question;
  practice?: Practice;
};

export type Question = {
  ask: string;
  options: readonly Option[];
  /**
   * Comes with the answer if it only adds to the page's picture, and else one press later, so that
   * the verdict stands beside what was asked. Its example is the page's unless given.
   */
  reveal: Omit<LessonView, "example"> & Partial<Pick<LessonView, "example">>;
};

/** The right option, or a wrong one with the reason. One with an `edge` can be picked on the canvas. */
export type Option = { text: string; edge?: Edge } & ({ right: true } | { wrong: string });

/** A picture and the words that point at it. */
export type LessonView = {
  example: Example;
  /** The step of the example's run. Its start unless given. */
  at?: Moment;
  /** `**bold**`, `*variable*`, `{fact}` and a blank line between paragraphs. */
  text: string;
  /** JavaScript, shown under the text. */
  code?: string;
  /** The run's own unless given. */
  picture?: Backdrop;
  marks?: readonly LessonMark[];
  /**
   * A diagram under the text: how the edges of the cut, or else the marked edges, cross; the search
   * tree; the round's prices added up, with or without a slider for the count's; the edges that a
   * branch weighed; the cut's derivation, or one that the learner makes from the fractional edges.
   */
  diagram?:
    | "crossings"
    | "tree"
    | "prices"
    | "price-slider"
    | "candidates"
    | "rounding"
    | "rounding-by-hand";
  /** Shows the vertex packing relaxation in place of a picture, with the slider at this U. */
  limit?: number | "full";
  /** Shows the search tree under each strategy in place of a picture, after that many nodes' turns. */
  trees?: { under: readonly Strategy[]; turns?: number };
};

export type Strategy = NodeOrder | BranchingRule;

export type Example = {
  /** x, y, x, y, … with y up. Points are numbered from 0. */
  points: readonly number[];
  shapes?: Shapes;
  /** The method is `paper` unless given. */
  settings?: Settings;
  /** Each time that the LP is stuck, the next of these families adds its most violated cut. */
  add?: readonly CutFamily[];
};

/**
 * The first step of its kind, so that the name survives changes to the solver. A round whose LP is a
 * new best triangulation is shown one step later, so that the bar has its weight.
 */
export type Moment =
  | "start"
  | "reduction"
  | "diamond"
  | "lmt"
  | "split"
  | "dp"
  | "first-round"
  /** A round that finds no cut. */
  | "stuck"
  /** The last round before any branch. */
  | "root"
  | "branch"
  /** The last round in each of the first branch's children. */
  | "with"
  | "without"
  /** A round in fractions that is too heavy to go on. */
  | "pruned"
  | "end"
  /** A round after which such a cut is added. */
  | CutFamily;

export type Triangulation = "delaunay" | "greedy" | "lightest" | "best";

/** `cut` fades the run behind the reason of the moment's cut. */
export type Backdrop = "run" | "unlabelled" | "cut" | "hull" | "skeleton" | "pairs" | Triangulation;

export type Look = "plain" | "unused" | "thin" | "chosen" | "rejected" | "halo";

export type LessonMark =
  /** Edges are written "0-2 1-3", and triangles "0-1-2 0-2-3". */
  | { edges: string; look: Look; label?: string }
  /** The edges of one triangulation that another lacks. */
  | { only: Triangulation; notIn: Triangulation; look: Look; label?: string }
  /** The edges of the cut that this family added, each with its x at the view's moment. A halo unless given. */
  | { cut: CutFamily; look?: Look }
  | { discs: Edge }
  | { diamond: Edge }
  | { ring: readonly number[] }
  | { triangles: string; value: number }
  /** A convex polygon with its diagonals. `blocker` adds the edge that keeps its cut from being a facet. */
  | { polygon: readonly number[]; blocker?: boolean };
