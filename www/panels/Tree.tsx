import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../base/format.ts";
import { useLab } from "../lab/context.ts";
import { sizeAt } from "../run/forest.ts";
import { useNaming } from "../ui/naming.ts";
import { Shapes } from "../ui/Shapes.tsx";
import { type DrawnNode, type DrawnTree, drawAround, inWords } from "./drawn-tree.ts";
import { branchingTrees, firstStep } from "./tree-facts.ts";
import { gridFor, overCard, pixelOf, roomFor } from "./tree-grid.ts";
import { treeShapes } from "./tree-scene.ts";

const TYPE = { desk: 11.5, presented: 15 };
const REACH = { mostNodes: 41, above: 2, depth: 3 };

function Drawing({ tree }: { tree: DrawnTree & { current: DrawnNode | undefined } }): JSX.Element {
  const named = useNaming();
  const { playback, preferences } = useLab();
  const { nodes, current } = tree;
  const size = roomFor(tree.size, preferences.presenting.value ? TYPE.presented : TYPE.desk);
  const grid = gridFor(tree.size, size);
  const scroller = useRef<HTMLDivElement>(null);
  const [x, y] = pixelOf(grid, current?.place ?? [0, 0]);
  useLayoutEffect(() => {
    const box = scroller.current;
    box?.scrollTo(x - box.clientWidth / 2, y - box.clientHeight * 0.55);
  }, [x, y]);
  return (
    <div class="view-drawing tree-scroller" ref={scroller}>
      <div class="tree">
        <svg aria-hidden="true" {...size}>
          <Shapes shapes={treeShapes(tree, grid, { current })} />
        </svg>
        {nodes.map((drawn) => (
          <button
            key={drawn.node.id}
            type="button"
            class="tree-node"
            aria-current={drawn === current}
            style={overCard(grid, drawn.place)}
            onClick={() => playback.goTo(firstStep(drawn.node))}
          >
            <span class="unseen">{named(inWords(drawn))}</span>
          </button>
        ))}
      </div>
    </div>
  );
}

/** The part of the tree round the current node. The children go over it. */
export function Tree({ children }: { children?: ComponentChildren }): JSX.Element | null {
  const { run } = useLab();
  const [{ forest }, index] = [run.timeline.value, run.frame.value?.index ?? 0];
  const tree = drawAround({ forest, index }, REACH);
  if (!tree) return null;
  const all = branchingTrees(forest);
  return (
    <figure class="view">
      <Drawing tree={tree} />
      {children}
      <figcaption>
        {all.length > 1 && `Tree ${all.indexOf(tree.search) + 1} of ${all.length}: `}
        {count(sizeAt(tree.search, index), "node")} so far.
        {forest.trees.size > 1 && " Bounds count the other faces at their best so far."}
      </figcaption>
    </figure>
  );
}
