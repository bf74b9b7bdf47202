import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../base/format.ts";
import type { XY } from "../base/view.ts";
import { useLab } from "../lab/context.ts";
import { latest, type SearchTree, sizeAt } from "../run/forest.ts";
import {
  branchingTrees,
  FATES,
  fateAt,
  firstStep,
  nameOf,
  treeAt,
  writeBound,
} from "./tree-facts.ts";
import { layOutTrees, type PlacedNode, partAround } from "./tree-layout.ts";

const PRESENTATION_ZOOM = 1.3;
const REACH = { mostNodes: 41, above: 2, depth: 3 };
const NODE = { width: 72, height: 36, across: 88, down: 64 };

function centreOf({ column, row }: PlacedNode): XY {
  return [(column + 0.5) * NODE.across, row * NODE.down + NODE.height / 2 + 4];
}

type NodeProps = {
  placed: PlacedNode;
  index: number;
  rest: number;
  current: boolean;
  showsChildren: boolean;
};

function Node({ placed, index, rest, current, showsChildren }: NodeProps): JSX.Element {
  const lab = useLab();
  const { node } = placed;
  const [x, y] = centreOf(placed);
  const fate = fateAt(node, index);
  const hasHidden = fate === "branched" && !showsChildren;
  return (
    <button
      type="button"
      class="tree-node"
      data-fate={fate}
      aria-current={current}
      style={{
        left: `${x}px`,
        top: `${y}px`,
        width: `${NODE.width}px`,
        height: `${NODE.height}px`,
      }}
      onClick={() => lab.playback.goTo(firstStep(node))}
    >
      <b>{nameOf(node)}</b> <span class="number">{writeBound(node, index, rest)}</span>{" "}
      {FATES[fate] && <small>{FATES[fate]}</small>}
      {hasHidden && <small>more below</small>}
    </button>
  );
}

function limb(placed: PlacedNode): string {
  if (!placed.parent) return "";
  const [[fromX, fromY], [x, y]] = [centreOf(placed.parent), centreOf(placed)];
  return `M${fromX} ${fromY + NODE.height / 2}L${x} ${y - NODE.height / 2}`;
}

function Drawing({ tree, index }: { tree: SearchTree; index: number }): JSX.Element {
  const lab = useLab();
  const visit = latest(tree.visits, index) ?? tree.visits[0];
  const current = visit?.node ?? tree.root;
  const { places, rows, columns } = layOutTrees([tree], partAround(current, tree, index, REACH));
  const nodes = [...places.values()];
  const [width, height] = [columns * NODE.across, rows.length * NODE.down - 6];
  const zoom = lab.preferences.presenting.value ? PRESENTATION_ZOOM : 1;
  const scroller = useRef<HTMLDivElement>(null);
  const [x, y] = centreOf(places.get(current) ?? nodes[0]);
  useLayoutEffect(() => {
    const box = scroller.current;
    box?.scrollTo(zoom * x - box.clientWidth / 2, zoom * y - box.clientHeight * 0.55);
  }, [x, y, zoom]);
  return (
    <div class="view-drawing tree-scroller" ref={scroller}>
      <div class="tree" style={{ zoom, width: `${width}px`, height: `${height}px` }}>
        <svg aria-hidden="true" width={width} height={height}>
          <path d={nodes.map(limb).join("")} />
        </svg>
        {nodes.map((placed) => (
          <Node
            key={placed.node.id}
            placed={placed}
            index={index}
            rest={visit?.rest ?? 0}
            current={placed.node === current}
            showsChildren={placed.node.children.some((child) => places.has(child))}
          />
        ))}
      </div>
    </div>
  );
}

/** The part of the tree round the current node. The children go over it. */
export function Tree({ children }: { children?: ComponentChildren }): JSX.Element | null {
  const lab = useLab();
  const index = lab.run.frame.value?.index ?? 0;
  const { forest } = lab.run.timeline.value;
  const branching = branchingTrees(forest);
  const tree = treeAt(branching, index);
  if (!tree) return null;
  const which =
    branching.length > 1 ? `Tree ${branching.indexOf(tree) + 1} of ${branching.length}: ` : "";
  return (
    <figure class="view">
      <Drawing tree={tree} index={index} />
      {children}
      <figcaption>
        {which}
        {count(sizeAt(tree, index), "node")} so far.
        {forest.trees.size > 1 && " Bounds count the other faces at their best so far."}
      </figcaption>
    </figure>
  );
}
