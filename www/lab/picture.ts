import { computed } from "@preact/signals";
import { sceneAt } from "../base/mix.ts";
import {
  type EdgesLayer,
  faded,
  type Layer,
  type Scene,
  stack,
  WIDTH,
  withLayers,
} from "../base/scene.ts";
import type { Cut, Start } from "../base/types.ts";
import { valuesOf } from "../base/values.ts";
import { fixerOf } from "../explain/edge-facts.ts";
import { FAMILIES, namedTerms } from "../families/table.ts";
import { namedPoints } from "../picture/action.ts";
import { liftWitness, recurrencePicture } from "../picture/means.ts";
import {
  bestPicture,
  polygonsPicture,
  reductionPicture,
  splitPicture,
  startPicture,
} from "../picture/phases.ts";
import { cutReason, numbersOf, skeletonDiscs } from "../picture/reasons.ts";
import { searchPicture } from "../picture/search.ts";
import { crossingLayers, shapeLayers } from "../picture/shapes.ts";
import type { Playback } from "../run/playback.ts";
import type { RunState } from "../run/run.ts";
import { cutsAt, type Frame } from "../run/timeline.ts";
import type { OpenDocument } from "../state/document.ts";
import type { Focus } from "../state/focus.ts";
import type { Preferences } from "../state/preferences.ts";
import type { Tools } from "../state/tools.ts";

const MOST_POINTS_TO_FOLLOW = 200_000;

export type PictureParts = {
  doc: OpenDocument;
  run: RunState;
  playback: Playback;
  focus: Focus;
  tools: Tools;
  preferences: Preferences;
};

/** The scene of the step on show, in stages, so that a move of the mouse redoes only the last. */
export class Picture {
  readonly #lab: PictureParts;

  /** On the way to a large set's result, copying each passing phase to the painter would stall the page. */
  readonly #frame = computed((): Frame | undefined => {
    const { doc, run, playback } = this.#lab;
    const shown = playback.glide.frame.value;
    // Once a point is removed, the old step's indices name other points.
    if (!shown || shown.recipe.points.length > doc.points.value.length) return undefined;
    const isSkipping = run.rushing.value && doc.pointCount.value > MOST_POINTS_TO_FOLLOW;
    return isSkipping ? run.timeline.value.frames[0] : shown;
  });

  /** While a corner is dragged, the last run's region still fits. */
  readonly #start = computed((): Start | undefined => {
    const shown = this.#frame.value;
    return shown?.recipe.shapes === this.#lab.doc.shapes.value ? shown?.start : undefined;
  });

  readonly #isTracing = computed(
    (): boolean =>
      this.#lab.tools.isDrawing.value && this.#lab.focus.selectedPoint.value !== undefined,
  );

  /** The run recedes behind a line that is being drawn. */
  readonly #stepScene = computed((): Scene => {
    // The meter keeps clear of the edges that will move, once those are known.
    void this.#lab.run.outcome.value;
    const layers = this.#frame.value ? this.layersOf(this.#frame.value) : [];
    const points = this.#lab.doc.points.value;
    return this.sceneOf(this.#isTracing.value ? faded({ points, layers }).layers : layers);
  });

  /** The step, with the reason of the cut in focus drawn over it. */
  readonly #runScene = computed((): Scene => {
    const [cut, scene] = [this.#lab.focus.focusedCut.value, this.#stepScene.value];
    if (!cut) return scene;
    const layers = scene.layers.filter(({ paint }) => !(paint in FAMILIES));
    const values = valuesOf(this.#lab.run.frame.value?.round);
    const reason = [
      ...cutReason(cut, values),
      ...scene.layers.filter(({ kind }) => kind === "meter"),
    ];
    const named = numbersOf(namedTerms(cut, values).flat());
    return withLayers(faded({ ...scene, layers }), [...reason, named]);
  });

  /** What is on the canvas, less the pointer's passing marks. Exports draw this. */
  readonly scene = computed(
    (): Scene => this.#lab.tools.mode.value.scene?.(this.#runScene.value) ?? this.#runScene.value,
  );

  /** The tables of the edges that can be pointed at. */
  readonly edgesInView = computed((): ArrayLike<number>[] => {
    const { mode, isDrawing } = this.#lab.tools;
    if (mode.value.edges) return [mode.value.edges()];
    const { ownPicture } = mode.value;
    const { layers } = ownPicture ? this.scene.value : this.#stepScene.value;
    const paints = isDrawing.value ? ["shape"] : ["shape", "ink", "lp"];
    const isReal = ({ paint, values }: EdgesLayer): boolean =>
      ownPicture || paints.includes(values ? "lp" : paint);
    return layers.flatMap((layer) =>
      layer.kind === "edges" && isReal(layer) ? [layer.pairs] : [],
    );
  });

  readonly #withPointer = computed((): Scene => {
    const { doc, run, focus, tools } = this.#lab;
    const [edge, point] = [focus.pointedEdge.value, focus.selectedPoint.value];
    const layers: Layer[] = [];
    if (edge) {
      layers.push({ kind: "edges", pairs: edge, paint: "lp", width: WIDTH.halo, opacity: 0.2 });
      layers.push(numbersOf(edge));
      const shown = tools.mode.value.ownPicture ? undefined : run.frame.value;
      if (shown && fixerOf(edge, shown) === "beta")
        layers.push(...skeletonDiscs(doc.points.value, edge));
    }
    if (point !== undefined)
      layers.push({ kind: "points", indices: [point], look: "ring", paint: "lp" });
    return withLayers(this.scene.value, layers);
  });

  /** The scene as the canvas draws it, at this moment of a glide. */
  readonly moving = computed(
    (): Scene => sceneAt(this.#withPointer.value, this.#lab.playback.glide.share.value),
  );

  constructor(lab: PictureParts) {
    this.#lab = lab;
  }

  /** The cut that the picture and the words are about. A tool may keep the solver's next ones secret. */
  cutInFront(shown: Frame): Cut | undefined {
    const { focus, tools } = this.#lab;
    const isSecret = tools.mode.value.hidesCuts && shown.step.type === "round" && !shown.bite;
    return isSecret ? undefined : focus.leadingCut(cutsAt(shown));
  }

  /** What a step looks like, with nothing pointed at. */
  layersOf(shown: Frame): Layer[] {
    const cut = this.cutInFront(shown);
    // The words of a stop whose cut is secret would give its edges away.
    const named = cut || cutsAt(shown).length === 0 ? namedPoints(shown, cut) : [];
    return [...this.#drawing(shown, cut), numbersOf(named)];
  }

  /** A scene of the document's points and shapes with these layers. */
  sceneOf(layers: readonly Layer[]): Scene {
    const { doc, run, preferences } = this.#lab;
    const look = preferences.showNumbers.value ? "numbered" : "dot";
    const drawn = [
      ...shapeLayers(doc.shapes.value, this.#start.value),
      ...crossingLayers(run.crossings.value),
    ];
    const dots: Layer = { kind: "points", look, paint: "ink" };
    const [points, names] = [doc.points.value, doc.names.value];
    return { points, names, layers: stack([dots, ...layers, ...drawn]) };
  }

  #drawing(shown: Frame, cut: Cut | undefined): Layer[] {
    const { doc, run, preferences } = this.#lab;
    const [{ step, round }, points] = [shown, doc.points.value];
    if (run.activity.value.state === "halted" && shown === run.timeline.value.last)
      return bestPicture(shown);
    if (step.type === "start") return startPicture(shown, points);
    if (step.type === "reduction") return reductionPicture(step, shown, points);
    if (step.type === "split") return splitPicture(step, shown, points);
    if (step.type === "polygons") return polygonsPicture(step, shown);
    if (step.type === "incumbent" || step.type === "done" || !round) return bestPicture(shown);
    if (step.type === "recurrence") return recurrencePicture(step, shown);
    const search = searchPicture(round, shown, { labels: preferences.showFractions.value, cut });
    return step.type === "lift" ? [...liftWitness(step, shown), ...search] : search;
  }
}
