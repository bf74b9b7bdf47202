import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count, edgeName, weight } from "../base/format.ts";
import { latest, type SearchNode, type SearchTree, sizeAt } from "../run/forest.ts";
import { goTo } from "../run/playback.ts";
import { frame, timeline } from "../run/run.ts";
import { presenting } from "../state/preferences.ts";
import { layOutTree, NODE, type Placed } from "./tree-layout.ts";

const PRESENTATION_ZOOM = 1.3;
const FATES = {
  integral: "✓ triangulation",
  bound: "× too heavy",
  infeasible: "× impossible",
  dropped: "given up",
  recurrence: "✓ by recurrence",
};

/** A node that is not solved yet has its parent's bound. */
function boundOf(node: SearchNode | undefined, index: number): number | undefined {
  return node && (latest(node.bounds, index)?.bound ?? boundOf(node.parent, index));
}

type NodeProps = { placed: Placed; index: number; rest: number; current: boolean };

function Node({ placed, index, rest, current }: NodeProps): JSX.Element {
  const { data: node, x, y } = placed;
  const fate = node.end && node.end.index <= index ? node.end.fate : "open";
  const bound = boundOf(node, index);
  const { decision } = node;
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
      onClick={() => goTo(node.bounds[0]?.index ?? node.end?.index ?? node.born)}
    >
      <b>
        {decision
          ? `${edgeName(decision.edge)} ${decision.used ? "in" : "out"}`
          : node.parent
            ? "triangles"
            : "root"}
      </b>{" "}
      {bound !== undefined && <span class="number">{weight(rest + bound)}</span>}{" "}
      {fate !== "open" && fate !== "branched" && <small>{FATES[fate]}</small>}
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

/** The tree that the step concerns: of those that branch, the one last branched or pruned. */
function treeAt(trees: readonly SearchTree[], index: number): SearchTree | undefined {
  const lastEnd = (tree: SearchTree): number =>
    tree.visits.findLast((visit) => visit.index <= index && visit.node.end?.index === visit.index)
      ?.index ?? -1;
  return trees.toSorted((a, b) => lastEnd(b) - lastEnd(a))[0];
}

export function Tree(): JSX.Element {
  const index = frame.value?.index ?? 0;
  const { forest, done } = timeline.value;
  const branching = [...forest.trees.values()].filter(({ nodes }) => nodes.size > 1);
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
      <figcaption>
        {which}
        {count(sizeAt(tree, index), "node")} so far.
        {forest.trees.size > 1 && " Bounds count the other faces at their best so far."}
      </figcaption>
    </figure>
  );
}
