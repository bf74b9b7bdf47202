import * as wasm from "../../../pkg/mwt.js";
import { type EdgesLayer, type LabelsLayer, type Layer, WIDTH } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { edgesNotIn, edgesOf, valuesOf } from "../../base/values.ts";
import { facetLayers } from "../../picture/facet.ts";
import { fixedEdges } from "../../picture/phases.ts";
import { cutReason, diamond, skeletonDiscs } from "../../picture/reasons.ts";
import { fillIn, type Subject } from "./facts.ts";
import type { Backdrop, LessonMark, Look } from "./lesson.ts";
import type { Study } from "./study.ts";

const LOOKS: Record<Look, Omit<EdgesLayer, "kind" | "pairs">> = {
  plain: { paint: "ink", width: WIDTH.fixed },
  unused: { paint: "muted", width: WIDTH.fixed, dash: [3, 6] },
  thin: { paint: "lp", width: WIDTH.fixed, opacity: 0.55 },
  chosen: { paint: "lp", width: WIDTH.bold },
  rejected: { paint: "crossing", width: WIDTH.value, dash: [4, 7] },
  halo: { paint: "crossing", width: WIDTH.halo, opacity: 0.22 },
};

/** Reads "0-2 1-3" as groups of that many points. */
function parse(text: string, size: number, { problem }: Study): number[][] {
  return text.split(" ").map((name) => {
    const group = name.split(/[-–]/).map((digits) => Number.parseInt(digits, 10));
    if (group.length === size && group.every((index) => 2 * index < problem.points.length)) {
      return group;
    }
    throw new Error(`"${name}" does not name ${size} of its points`);
  });
}

/** The edges that a mark draws in one of the looks. */
export function markedEdges(mark: LessonMark, { study }: Subject): readonly Edge[] {
  if ("edges" in mark) return parse(mark.edges, 2, study) as Edge[];
  if (!("only" in mark)) return [];
  const [only, other] = [study.triangulation(mark.only), study.triangulation(mark.notIn)];
  return edgesOf(edgesNotIn(only.edges, other.edges));
}

function labelled(edges: readonly Edge[], text: string, subject: Subject): LabelsLayer["labels"] {
  return edges.map((edge) => ({ edge, text: fillIn(text, { ...subject, edge }) }));
}

export function markLayers(mark: LessonMark, subject: Subject): Layer[] {
  const { points } = subject.study.problem;
  if ("discs" in mark) return skeletonDiscs(points, mark.discs);
  if ("diamond" in mark) return diamond(points, mark.diamond);
  if ("cut" in mark) {
    const { edges, kind: paint } = subject.study.cut(mark.cut);
    return [
      { kind: "edges", pairs: edges.flat(), ...LOOKS[mark.look ?? "halo"], paint },
      { kind: "labels", labels: labelled(edges, "{x}", subject), paint, solid: true },
    ];
  }
  if ("ring" in mark) {
    return [{ kind: "points", indices: mark.ring, look: "ring", paint: "crossing" }];
  }
  if ("triangles" in mark) {
    const rows = parse(mark.triangles, 3, subject.study).flatMap((corners) => [
      ...corners,
      mark.value,
    ]);
    return [{ kind: "triangles", rows, paint: "lp", opacity: 0.3 }];
  }
  if ("polygon" in mark) {
    const facet = wasm.facet(points, Uint32Array.from(mark.polygon));
    return facetLayers(facet, mark.blocker ? edgesOf(facet.blockers)[0] : undefined);
  }
  const [edges, style, { label }] = [markedEdges(mark, subject), LOOKS[mark.look], mark];
  const labels = label ? labelled(edges, label, subject) : [];
  return [
    { kind: "edges", pairs: edges.flat(), ...style },
    { kind: "labels", labels, paint: style.paint, solid: true },
  ];
}

/** What a picture draws besides the run's own. It leaves out `marked` edges, which are drawn over it. */
export function pictureLayers(
  picture: Backdrop,
  marked: readonly Edge[],
  { study, moment }: Subject,
): Layer[] {
  if (picture === "run" || picture === "unlabelled") return [];
  if (picture === "cut") return cutReason(study.cut(moment), valuesOf(study.frame(moment).round));
  if (picture === "skeleton") return fixedEdges(study.frame("reduction"));
  const hull = fixedEdges(study.frame("start"));
  if (picture === "hull") return hull;
  if (picture === "pairs") {
    const { x } = wasm.packing(study.problem.points);
    const pairs = x.filter((_, index) => index % 3 < 2);
    return [{ kind: "edges", pairs, paint: "lp", width: WIDTH.hair, opacity: 0.3 }, ...hull];
  }
  const pairs = edgesNotIn(study.triangulation(picture).edges, marked.flat());
  return [{ kind: "edges", pairs, paint: "ink", width: WIDTH.fixed }];
}
