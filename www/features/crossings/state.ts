import { batch, computed, signal } from "@preact/signals";
import { toggled } from "../../base/lists.ts";
import { type Layer, WIDTH } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { edgeKey, edgesOf, sameEdge, type Values } from "../../base/values.ts";
import { FAMILIES } from "../../families/table.ts";
import { Part } from "../../lab/part.ts";
import type { Frame } from "../../run/timeline.ts";
import { EDIT, INSPECT } from "../../state/tools.ts";
import { Advisor, TakeOver, takesMove } from "../take-over/index.ts";
import {
  type Graph,
  graphOf,
  graphOfStretch,
  middleOf,
  stretchAt,
  stretchesOf,
  valuesAt,
} from "./graph.ts";
import type { Group } from "./scene.ts";

/** The crossing graph beside the plane. Its x, its cut and its selection are the plane's own. */
export class Crossings extends Part {
  readonly isOpen = signal(false);
  /** A lesson's page brings a graph of its own. */
  readonly given = computed(() => this.lab.tools.mode.value.graph);

  /** It goes with the run's picture, and not with a tool's. */
  readonly isOffered = computed((): boolean => {
    const { ownPicture, Cover, graph } = this.lab.tools.mode.value;
    return !ownPicture && !Cover && !graph;
  });

  /** What is picked in a lesson's graph. */
  readonly #picked = computed(() => {
    void this.given.value;
    return signal<readonly Edge[]>([]);
  });

  /** After an edit, the step on show is not yet in the timeline. */
  readonly #stretches = computed(() => {
    const { standIn, timeline } = this.lab.run;
    return stretchesOf(standIn.value ? framesUpTo(standIn.value) : timeline.value.frames);
  });

  readonly #stretch = computed(() => {
    const shown = this.lab.playback.glide.frame.value;
    return shown && stretchAt(this.#stretches.value, shown);
  });

  readonly graph = computed((): Graph & { points: Float64Array } => {
    const [given, points] = [this.given.value, this.lab.doc.points.value];
    // In one order, so that the nodes stay in place from a question to its answer.
    const edges = given?.edges.toSorted((a, b) => edgeKey(...a) - edgeKey(...b));
    const stretch = edges ? undefined : this.#stretch.value;
    if (!stretch) return { ...graphOf(points, edges ?? []), points };
    return { ...graphOfStretch(stretch), points: stretch.first.recipe.points };
  });

  readonly cut = computed((): Group | undefined => {
    const [given, shown] = [this.given.value, this.lab.playback.glide.frame.value];
    const cut = given ?? (shown && this.lab.picture.cutInFront(shown));
    return cut?.kind && { edges: cut.edges, paint: cut.kind, isCycle: FAMILIES[cut.kind].isCycle };
  });

  /** Whatever has a band in the plane: a selection, the edge of a branch, or the one pointed at. */
  readonly bands = computed((): Group[] =>
    this.lab.picture.scene.value.layers.flatMap((layer) =>
      layer.kind === "edges" && layer.width >= WIDTH.halo && !layer.before
        ? { edges: edgesOf(layer.pairs), paint: layer.paint }
        : [],
    ),
  );

  valuesAt(share: number): Values {
    const [given, shown] = [this.given.value, this.lab.playback.glide.frame.value];
    if (given) return (edge) => given.values[given.edges.findIndex((own) => sameEdge(own, edge))];
    return shown ? valuesAt(shown, share) : () => 0;
  }

  /** The band under what is picked in a lesson's graph. */
  pickedLayer(): Layer {
    const pairs = this.#picked.value.value.flat();
    return { kind: "edges", pairs, paint: "ink", width: WIDTH.halo, opacity: 0.22 };
  }

  toggle(edge: Edge): void {
    const picked = this.#picked.value;
    if (this.graph.value.edges.some((own) => sameEdge(own, edge)))
      picked.value = toggled(picked.value, edge, sameEdge);
  }

  /** As a click on the edge does. While only watching a round, it starts the learner's own cut. */
  pick(edge: Edge): void {
    const { doc, focus, playback, run, tools } = this.lab;
    const round = run.frame.value && run.timeline.value.frames[run.frame.value.index];
    const [advisor, takeOver] = [this.lab.part(Advisor), this.lab.part(TakeOver)];
    const isIdle = [EDIT, INSPECT, takeOver].includes(tools.mode.value);
    batch(() => {
      if (isIdle && round && takesMove(round)) {
        playback.goTo(round.index);
        if (tools.mode.value !== takeOver || advisor.way.value === "choose")
          advisor.chosenWay.value = "propose";
        tools.take(takeOver);
      }
    });
    tools.mode.value.pick?.({ at: middleOf(doc.points.value, edge), edge });
    focus.pointAtEdge(edge);
  }
}

function framesUpTo(last: Frame): Frame[] {
  const frames = [];
  for (let frame: Frame | undefined = last; frame; frame = frame.previous) frames.push(frame);
  return frames.reverse();
}
