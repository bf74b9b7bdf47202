import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count, weight } from "../base/format.ts";
import { latest, type SearchTree, sizeAt } from "../run/forest.ts";
import { goTo } from "../run/playback.ts";
import { frame, timeline } from "../run/run.ts";
import { presenting } from "../state/preferences.ts";
import {
  boundOf,
  branchingTrees,
  FATES,
  firstStep,
  nameOf,
  standingAt,
  treeAt,
} from "./tree-facts.ts";
import { layOutTree, NODE, type Placed } from "./tree-layout.ts";

const PRESENTATION_ZOOM = 1.3;

type NodeProps = { placed: Placed; index: number; rest: number; current: boolean };

function Node({ placed, index, rest, current }: NodeProps): JSX.Element {
  const { data: node, x, y } = placed;
  const fate = standingAt(node, index);
  const bound = boundOf(node, index);
  const hasHidden = fate === "branched" && !placed.children;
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
      onClick={() => goTo(firstStep(node))}
    >
      <b>{nameOf(node)}</b>{" "}
      {bound !== undefined && <span class="number">{weight(rest + bound)}</span>}{" "}
      {FATES[fate] && <small>{FATES[fate]}</small>}
      {hasHidden && <small>more below</small>}
    </button>
  );
}

function limb({ x, y, parent }: Placed): string {
  if (!parent) return "";
  const [top, bottom] = [parent.y + NODE.height / 2, y - NODE.height / 2];
  return `M${parent.x} ${top}L${x} ${bottom}`;
}

function Drawing({ tree, index }: { tree: SearchTree; index: number }): JSX.Element {
  const visit = latest(tree.visits, index) ?? tree.visits[0];
  const current = visit?.node ?? tree.root;
  const { nodes, width, height } = layOutTree(tree, index, current);
  const zoom = presenting.value ? PRESENTATION_ZOOM : 1;
  const scroller = useRef<HTMLDivElement>(null);
  const { x = 0, y = 0 } = nodes.find(({ data }) => data === current) ?? {};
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
            key={placed.data.id}
            placed={placed}
            index={index}
            rest={visit?.rest ?? 0}
            current={placed.data === current}
          />
        ))}
      </div>
    </div>
  );
}

/** The part of the tree round the current node. The children go over it, if there is a tree. */
export function Tree({ children }: { children?: ComponentChildren }): JSX.Element {
  const index = frame.value?.index ?? 0;
  const { forest, done } = timeline.value;
  const branching = branchingTrees(forest);
  const tree = treeAt(branching, index);
  if (!tree) {
    return (
      <figure class="view" data-empty>
        <figcaption>
          {done ? "This run needs no branching." : "The search has not branched."} Switch off some
          cuts in Settings, or branch yourself in Your move, and a tree grows here.
        </figcaption>
      </figure>
    );
  }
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
