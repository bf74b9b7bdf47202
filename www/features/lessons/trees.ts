import { ORDERS, RULES } from "../../explain/setting-names.ts";
import { drawTreeAt, type NamedTree } from "../../panels/drawn-tree.ts";
import { firstStep, inTurn } from "../../panels/tree-facts.ts";
import type { Strategy } from "./lesson.ts";
import type { Study } from "./study.ts";

/** An example's tree under that strategy, when that many of its nodes have had their turn. */
export function drawTree(study: Study, strategy: Strategy, turns = Infinity): NamedTree {
  const run = study.under(strategy);
  const [search] = run.frame("branch").forest.trees.values();
  const next = inTurn(search)[turns];
  const frame = (next && run.frames[firstStep(next) - 1]) || run.frame("end");
  return drawTreeAt(frame, { ...ORDERS, ...RULES }[strategy]);
}
