import type { JSX } from "preact";
import { edgeName, fraction } from "../base/format.ts";
import type { CutKind } from "../base/types.ts";
import { sameEdge, valuesOf } from "../base/values.ts";
import { FAMILIES } from "../families/table.ts";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { cutsOf } from "../run/timeline.ts";
import { useSize } from "../ui/use-size.ts";
import {
  cutGroup,
  layOut,
  linkPath,
  MOST_IN_RING,
  type PlacedVertex,
  type Vertex,
} from "./crossing-graph.ts";

/** The graph of the cut that the words are about, if it shows that cut's reason and can be read. */
export function cutGraph(lab: Lab): { kind: CutKind; group: Vertex[] } | undefined {
  const shown = lab.playback.settledFrame.value;
  if (!shown) return undefined;
  const cut =
    lab.focus.focusedCut.value ??
    lab.focus.leadingCut(lab.tools.mode.value.hidesCuts ? [] : cutsOf(shown.step));
  if (!cut || !FAMILIES[cut.kind].hasGraph) return undefined;
  const group = cutGroup(cut, valuesOf(shown.round), shown.recipe.points);
  return group.length > 1 && group.length <= MOST_IN_RING ? { kind: cut.kind, group } : undefined;
}

function Node({ placed, numbered }: { placed: PlacedVertex; numbered: boolean }): JSX.Element {
  const lab = useLab();
  const { vertex, place, labelled, rank, onLeft } = placed;
  const isPointed =
    !!lab.focus.pointedEdge.value && sameEdge(lab.focus.pointedEdge.value, vertex.edge);
  const [width, height] = labelled ? [44, 20] : [11, 11];
  const box = { x: -width / 2, y: -height / 2, width, height, rx: height / 2 };
  return (
    <g
      class="vertex"
      data-pointed={isPointed}
      data-unused={vertex.value === 0}
      transform={`translate(${place.join()})`}
      onPointerEnter={() => lab.focus.pointAtEdge(vertex.edge)}
      onPointerLeave={(event) => event.pointerType === "mouse" && lab.focus.pointAtEdge(undefined)}
    >
      <title>{`${edgeName(vertex.edge)} at ${fraction(vertex.value)}`}</title>
      <rect class="vertex-ground" {...box} />
      <rect {...box} fill-opacity={vertex.value * (labelled ? 0.36 : 1)} />
      {labelled && <text>{edgeName(vertex.edge)}</text>}
      {labelled && numbered && (
        <text class="vertex-rank" x={onLeft ? -34 : 34}>
          #{rank + 1}
        </text>
      )}
    </g>
  );
}

/** Of an odd cycle, the links round it are strong and its chords faint. */
function Links({ group, isCycle }: { group: PlacedVertex[]; isCycle: boolean }): JSX.Element {
  const paths = { strong: "", faint: "" };
  for (const from of group) {
    for (const to of group.slice(from.rank + 1)) {
      if (!from.vertex.neighbours.includes(to.vertex)) continue;
      const apart = to.rank - from.rank;
      const isChord = isCycle && apart !== 1 && apart !== group.length - 1;
      paths[isChord ? "faint" : "strong"] += linkPath(from, to, group.length);
    }
  }
  return (
    <>
      <path class="links faint" d={paths.faint} />
      <path class="links" d={paths.strong} />
    </>
  );
}

type GraphProps = {
  groups: readonly Vertex[][];
  /** The family of the cut that the groups show, if they show one. */
  kind: CutKind | undefined;
};

export function CrossingGraph({ groups, kind }: GraphProps): JSX.Element {
  const [box, { width, height }] = useSize<HTMLDivElement>();
  const isCycle = !!kind && !!FAMILIES[kind].isCycle;
  const placed = width > 0 ? layOut(groups, width, height) : [];
  return (
    <figure class="view">
      <div class="view-drawing" ref={box}>
        <svg class="crossings" role="img" aria-label="Crossing graph" data-kind={kind}>
          {placed.map((group, index) => (
            <Links key={index} group={group} isCycle={isCycle} />
          ))}
          {placed.flat().map((node, index) => (
            <Node key={index} placed={node} numbered={isCycle} />
          ))}
        </svg>
      </div>
      <figcaption>A node for each edge, a link for each crossing.</figcaption>
    </figure>
  );
}

export function Crossings(): JSX.Element | null {
  const graph = cutGraph(useLab());
  return graph ? <CrossingGraph groups={[graph.group]} kind={graph.kind} /> : null;
}
