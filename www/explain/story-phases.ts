import { amount, count, gap, integer, list, percent, sentences, weight } from "../base/format.ts";
import type { Story } from "../base/story.ts";
import type { Recipe, StepOf, StopReason } from "../base/types.ts";
import type { Frame } from "../run/timeline.ts";

/** Where the given edges come from, and what they are called. */
function givenEdges({ shapes }: Recipe): [where: string, name: string] {
  if (!shapes) return ["on the hull", "The hull alone weighs"];
  const where = shapes.polygons.length > 0 ? "required" : "required or on the hull";
  return [where, "The given edges alone weigh"];
}

export function tellStart(step: StepOf<"start">, recipe: Recipe): Story {
  const { shapes } = recipe;
  const merged =
    step.merged > 0
      ? ` ${count(step.merged, "repeated point was", "repeated points were")} merged.`
      : "";
  const [where, givenWeigh] = givenEdges(recipe);
  const what = shapes?.polygons.length ? "this region's" : "these";
  const usual = shapes ? "the constrained Delaunay triangulation" : "Delaunay's";
  return {
    phase: "The problem",
    title: "Which triangulation is the lightest?",
    text: sentences(
      `Join ${what} ${integer(step.points)} points into triangles, with the least total length of edges.`,
      `The usual way, ${usual}, weighs ${weight(step.best)}.`,
      "Can we do better, and prove it?",
    ),
    more: sentences(
      `Every triangulation of them has ${integer(step.edge_count)} edges that do not cross,`,
      `${integer(step.hull.length / 2)} of them ${where}.`,
      `${givenWeigh} ${weight(step.bound)}, a first lower bound.${merged}`,
    ),
  };
}

export function tellReduction(step: StepOf<"reduction">, recipe: Recipe): Story {
  const { options, shapes } = recipe;
  const [fixed, open] = [step.fixed.length / 2, step.open.length / 2];
  const removed = step.open_before - fixed - open;
  const left = `${integer(open)} of ${count(step.open_before, "candidate")} ${open === 1 ? "remains" : "remain"}.`;
  const phase = "Before any LP";
  switch (step.kind) {
    case "beta":
      return {
        phase,
        title: `The β-skeleton fixes ${count(fixed, "edge")}`,
        text: sentences(
          "An edge whose two discs hold no other point is in every lightest triangulation,",
          "so whatever crosses it is out.",
          left,
        ),
      };
    case "diamond":
      if (shapes) {
        return {
          phase,
          title: `Walls and diamonds rule out ${count(removed, "edge")}`,
          text: sentences(
            "No edge may cross a required edge, or leave the region.",
            "The diamond test then rules out an edge with a point in both of its triangles,",
            "counting only points that both its ends can see.",
            options.skeleton === "beta"
              ? "It stands in for the β-skeleton, which is proven only for free points."
              : "",
            left,
          ),
        };
      }
      return {
        phase,
        title: `The diamond test rules out ${count(removed, "edge")}`,
        text: sentences(
          "An edge of a lightest triangulation has an empty isosceles triangle on at least one side.",
          "An edge with a point in both is out.",
          left,
        ),
      };
    case "lmt":
      return {
        phase,
        title: `The LMT-skeleton fixes ${count(fixed, "edge")}`,
        text: sentences(
          "An edge is out if a flip would shorten it whichever two triangles it lay between.",
          `That removes ${integer(removed)}, and an edge that nothing crosses any more is in.`,
          left,
        ),
      };
    case "length-limit":
      return {
        phase,
        title: `The limit rules out ${count(removed, "edge")}`,
        text: sentences(
          `Only edges shorter than U = ${weight(options.length_limit ?? 0)} are allowed,`,
          "so the result may be heavier than the true minimum.",
          left,
        ),
      };
    case "packing":
      return {
        phase,
        title: `Vertex packing settles ${count(fixed + removed, "edge")}`,
        text: sentences(
          "A network flow gives every edge 0, 1/2 or 1.",
          `By Nemhauser and Trotter's theorem the ${integer(fixed)} at 1 are in and the ${integer(removed)} at 0 are out.`,
          left,
        ),
      };
  }
}

export function tellSplit(step: StepOf<"split">): Story {
  const phase = "Before any LP";
  const faces = step.needs.length;
  if (faces === 0) {
    const text =
      "Geometry alone has fixed every edge, and ruled out all that cross them. So there is no choice left for an LP to make.";
    return { phase, title: "No cut is needed", text };
  }
  const needed = step.needs.reduce((sum, needs) => sum + needs, 0);
  const choice = `${integer(needed)} of ${count(step.open.length / 2, "candidate edge")}`;
  return {
    phase,
    title: faces === 1 ? "One face is still open" : `${integer(faces)} faces are still open`,
    text:
      faces === 1
        ? `The fixed edges enclose one region with a choice to make. It needs ${choice}.`
        : `No candidate crosses a fixed edge, so each shaded region is a problem of its own. Together they need ${choice}.`,
  };
}

export function tellPolygons(step: StepOf<"polygons">): Story {
  const rest =
    step.left.length === 0
      ? "No face is left, so no LP is needed."
      : `That leaves ${count(step.left.length, "face")} for branch-and-cut.`;
  return {
    phase: "Dynamic programming",
    title: `${count(step.solved, "face")} solved without an LP`,
    text: sentences(
      "A polygon's lightest triangulation is built from those of its parts.",
      `This chose ${count(step.edges.length / 2, "edge")}.`,
      rest,
    ),
  };
}

const STOPS: Record<StopReason, string> = {
  interrupted: "You stopped the search",
  "time-limit": "Time ran out",
  "memory-budget": "Going on would take too much memory",
  numerical: "An LP could not be solved reliably",
};

function meansUsed(frame: Frame): string[] {
  const types = new Set<string>();
  for (let past = frame.previous; past; past = past.previous) types.add(past.step.type);
  return [
    ...(types.has("lift") ? ["a lift to triangles"] : []),
    ...(types.has("recurrence") ? ["dynamic programming"] : []),
  ];
}

function tellSaving(optimum: number, delaunay: number): string {
  const share = 1 - optimum / delaunay;
  return share > 1e-10
    ? `That saves ${amount(delaunay - optimum)} over Delaunay's, or ${percent(share)}.`
    : "Here Delaunay's was the lightest all along.";
}

export function tellDone(step: StepOf<"done">, frame: Frame): Story {
  const { options, shapes, isPreview } = frame.recipe;
  const { status, stop_reason, stats, weight: total } = step.solution;
  if (status === "stopped") {
    return {
      phase: "The end",
      title: "The best so far, without proof",
      text: sentences(
        `${STOPS[stop_reason ?? "interrupted"]}.`,
        `This triangulation weighs ${weight(total)},`,
        `and none weighs less than ${weight(step.bound)}: a gap of ${gap(step)}.`,
      ),
    };
  }
  const search = stats.nodes > 1 ? count(stats.nodes, "search node") : "no branching";
  const work =
    stats.rounds === 0
      ? "no LP at all"
      : list([
          count(stats.rounds, "LP round"),
          stats.cuts > 0 ? count(stats.cuts, "cut") : "no cut",
          ...meansUsed(frame),
          search,
        ]);
  const how = isPreview
    ? "The fast method finds it, to keep up with your edits."
    : `It took ${work}.`;
  if (status === "restricted") {
    return {
      phase: "The end",
      title: "The lightest with short edges only",
      text: sentences(
        `Among triangulations whose edges are all shorter than U = ${weight(options.length_limit ?? 0)},`,
        `none weighs less than ${weight(total)}.`,
        "One with a longer edge might.",
        how,
      ),
    };
  }
  return {
    phase: "The end",
    title: "The lightest, with proof",
    text: sentences(
      `The lower bound has met the best weight at ${weight(total)},`,
      shapes ? "so nothing lighter has the required edges." : "so nothing lighter exists.",
      tellSaving(total, frame.start.best),
    ),
    more: how,
  };
}
