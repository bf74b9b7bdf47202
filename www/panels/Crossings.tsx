import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { count, edgeName, fraction } from "../base/format.ts";
import type { Cut, CutKind } from "../base/types.ts";
import { sameEdge, valuesOf } from "../base/values.ts";
import { FAMILIES } from "../families/table.ts";
import { valueLayerOf } from "../picture/search.ts";
import { settledFrame } from "../run/playback.ts";
import { cutsOf } from "../run/timeline.ts";
import { focusedCut, leadingCut, pointAtEdge, pointedEdge } from "../state/focus.ts";
import { mode } from "../state/mode.ts";
import { useSize } from "../ui/use-size.ts";
import {
  crossingGroups,
  cutGroup,
  layOut,
  linkPath,
  type Placed,
  type Vertex,
} from "./crossing-graph.ts";

/** A larger group of crossing edges is a tangle, from which nothing can be read. */
const MOST_IN_GROUP = 20;
/** Beyond this, the graph of the cut on show says more than the whole. */
const MOST_BESIDE_CUT = 10;

const wholeGraph = computed((): Vertex[][] | undefined => {
  const shown = settledFrame.value;
  if (!shown?.round || ["done", "incumbent", "recurrence"].includes(shown.step.type)) return [];
  const values = valuesOf(shown.round);
  const found = crossingGroups(valueLayerOf(shown.round, shown).pairs, values, shown.recipe.points);
  return found?.every(({ length }) => length <= MOST_IN_GROUP) ? found : undefined;
});

/** The cut in focus, or in place of a tangle the one that the words are about. */
const drawnCut = computed((): Cut | undefined => {
  const isPlain = wholeGraph.value?.every(({ length }) => length <= MOST_BESIDE_CUT);
  const shown = settledFrame.value;
  const cuts = shown && !isPlain && !mode.value.hidesCuts ? cutsOf(shown.step) : [];
  return focusedCut.value ?? leadingCut(cuts);
});

const groups = computed((): Vertex[][] | undefined => {
  const [shown, cut] = [settledFrame.value, drawnCut.value];
  return shown && cut
    ? [cutGroup(cut, valuesOf(shown.round), shown.recipe.points)]
    : wholeGraph.value;
});

function Node({ placed, numbered }: { placed: Placed; numbered: boolean }): JSX.Element {
  const { vertex, place, labelled, rank, onLeft } = placed;
  const isPointed = !!pointedEdge.value && sameEdge(pointedEdge.value, vertex.edge);
  const [width, height] = labelled ? [44, 20] : [11, 11];
  const box = { x: -width / 2, y: -height / 2, width, height, rx: height / 2 };
  return (
    <g
      class="vertex"
      data-pointed={isPointed}
      data-unused={vertex.value === 0}
      transform={`translate(${place.join()})`}
      onPointerEnter={() => pointAtEdge(vertex.edge)}
      onPointerLeave={(event) => event.pointerType === "mouse" && pointAtEdge(undefined)}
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
function Links({ group, isCycle }: { group: Placed[]; isCycle: boolean }): JSX.Element {
  const paths = { strong: "", faint: "" };
  for (const from of group) {
    for (const to of group.slice(from.rank + 1)) {
      if (!from.vertex.neighbours.includes(to.vertex)) continue;
      const apart = to.rank - from.rank;
      const isChord = isCycle && apart !== 1 && apart !== group.length - 1;
      const isFaint = isChord || from.vertex.isRival;
      paths[isFaint ? "faint" : "strong"] += linkPath(from, to, group.length);
    }
  }
  return (
    <>
      <path class="links faint" d={paths.faint} />
      <path class="links" d={paths.strong} />
    </>
  );
}

function caption(hidden: number): string {
  const shown = settledFrame.value;
  if (!groups.value) return "Too many edges cross here to draw their graph.";
  if (groups.value.length > 0) {
    const more = hidden > 0 ? ` ${count(hidden, "smaller group")} not shown.` : "";
    return `Nodes are ${drawnCut.value ? "the cut's " : ""}edges, linked where they cross.${more}`;
  }
  if (!shown?.round && shown?.step.type !== "done")
    return "From the first LP round on, this shows which edges in use cross each other.";
  return "No two edges in use cross, so this graph has no links.";
}

type GraphProps = {
  groups: readonly Vertex[][];
  /** The family of the cut that the groups show, if they show one. */
  kind: CutKind | undefined;
  /** Takes the number of groups that found no room. */
  caption: (hidden: number) => string;
};

export function CrossingGraph({ groups, kind, caption }: GraphProps): JSX.Element {
  const [box, { width, height }] = useSize<HTMLDivElement>();
  const isCycle = !!kind && !!FAMILIES[kind].isCycle;
  const placed = width > 0 ? layOut(groups, width, height) : [];
  return (
    <figure class="view" data-empty={groups.length === 0}>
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
      <figcaption>{caption(groups.length - placed.length)}</figcaption>
    </figure>
  );
}

/** The intersection graph of the edges in play, or of the cut in focus. */
export function Crossings(): JSX.Element {
  return (
    <CrossingGraph groups={groups.value ?? []} kind={drawnCut.value?.kind} caption={caption} />
  );
}
