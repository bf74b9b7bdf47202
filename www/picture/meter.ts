// The meter beside a cut or a branch: its left side, stacked term by term against its limit.

import { edgeName } from "../base/format.ts";
import type { MeterLayer } from "../base/scene.ts";
import type { Cut, Edge } from "../base/types.ts";
import { fractionalEdges, valuesOf } from "../base/values.ts";
import { edgesMoved, valuesFound } from "../explain/effect.ts";
import { MOST_TERMS_OF_SMALL_CUT } from "../families/family.ts";
import { FAMILIES } from "../families/table.ts";
import { cutsOf, type Frame } from "../run/timeline.ts";
import { pointsOf } from "./cut.ts";

/** A longer inequality is named by its count of terms. */
const MOST_TERMS_IN_NAME = 10;

/** Both stops of a round keep the meter off the same edges, so that it stays in one place. */
function readingOf(
  edges: readonly Edge[],
  frame: Frame,
): Pick<MeterLayer, "terms" | "clearOf" | "before"> {
  const [found, now] = [valuesFound(frame), valuesOf(frame.round)];
  const { round, step } = frame.bite?.cause ?? frame;
  const fractions = round ? fractionalEdges(round).map(({ edge }) => edge) : [];
  const others = cutsOf(step).flatMap((cut) => (cut.kind === "crossing" ? cut.edges : []));
  const drawn = edges.filter((edge) => edges.length <= MOST_TERMS_OF_SMALL_CUT || found(edge) > 0);
  return {
    terms: edges.map(now),
    before: { terms: edges.map(found) },
    clearOf: [...drawn, ...edgesMoved(frame), ...others, ...fractions],
  };
}

function sumOf(edges: readonly Edge[]): string {
  if (edges.length > MOST_TERMS_IN_NAME) return `the sum of x over ${edges.length} edges`;
  return edges.map((edge) => `x(${edgeName(edge)})`).join(" + ");
}

export function cutMeter(cut: Cut, frame: Frame): MeterLayer {
  const { kind, edges, sense, rhs } = cut;
  return {
    kind: "meter",
    paint: kind,
    name: `${FAMILIES[kind].name} cut: ${sumOf(edges)} ${sense === "<=" ? "≤" : "≥"} ${rhs}`,
    sense,
    limit: rhs,
    about: pointsOf(cut, valuesFound(frame)),
    ...readingOf(edges, frame),
  };
}

export function branchMeter(edge: Edge, frame: Frame): MeterLayer {
  const name = `Branch: ${sumOf([edge])} ≤ 0, or ≥ 1`;
  return {
    kind: "meter",
    paint: "ink",
    name,
    sense: "whole",
    limit: 1,
    about: edge,
    ...readingOf([edge], frame),
  };
}
