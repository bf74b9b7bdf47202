// What stands beside a slide's picture: the search tree, and the bounds over time.

import { scalesFor, trace } from "../../dock/plot.ts";
import { area, type Diagram, dots, path } from "../../draw/diagram.ts";
import type { Shape } from "../../draw/shapes.ts";
import { lab } from "../../lab/page.ts";
import { branchingTrees, treeAt } from "../../panels/tree-facts.ts";
import { layOutTrees, partAround } from "../../panels/tree-layout.ts";
import { treeDiagram } from "../../panels/whole-tree/diagram.ts";
import { latest } from "../../run/forest.ts";
import type { Frame } from "../../run/timeline.ts";
import { COLUMN_WIDTH } from "./slide.ts";

const REACH = { mostNodes: 9, above: 1, depth: 2 };
const TREE = { row: 68, mostHeight: 270 };
const CHART = { width: COLUMN_WIDTH, height: 48 };

/** The tree round the step's node, once the search has branched. */
export function treeInset(frame: Frame): Diagram | undefined {
  const { forest, index } = frame;
  const tree = treeAt(branchingTrees(forest), index);
  if (!tree || (forest.firstBranch ?? Infinity) > index) return undefined;
  const node = latest(tree.visits, index)?.node ?? tree.root;
  const layout = layOutTrees([tree], partAround(node, tree, index, REACH));
  const height = Math.min(layout.rows.length * TREE.row, TREE.mostHeight);
  const current = layout.places.get(node);
  return treeDiagram(layout, frame, { width: COLUMN_WIDTH, height }, { current });
}

/** The dock's chart, faint beyond this step. */
export function boundChart({ index, step }: Frame): Diagram {
  const { frames, firstRound, last } = lab.run.timeline.value;
  const steps = frames.map(({ step }) => step);
  const scales = scalesFor(steps, [], last?.round ? (firstRound ?? 0) : 1, CHART);
  const curves = (until: number, opacity: number): Shape[] => {
    const part = steps.slice(0, until);
    const [bound, best] = [trace(part, "bound", scales), trace(part, "best", scales)];
    return [
      area([...bound, ...best.toReversed()], "lp", 0.1 * opacity),
      path(best, "ink", { width: 1.4, opacity }),
      path(bound, "lp", { width: 2, opacity }),
    ];
  };
  const [x, { bound, best }] = [scales.x(index), step];
  const shapes = [
    ...curves(steps.length, 0.15),
    ...curves(index + 1, 1),
    dots([[x, scales.y(best)]], 3, "ink"),
    dots([[x, scales.y(bound)]], 3, "lp"),
  ];
  return { ...CHART, shapes };
}
