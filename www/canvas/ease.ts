import type { EdgesLayer, Layer, Scene } from "../base/scene.ts";
import { at, edgeKey, keyEdge } from "../base/values.ts";

const DURATION_MS = 320;
const MOST_EDGES_TO_EASE = 1500;

type Table = Map<number, number>;

function isValued(layer: Layer): layer is EdgesLayer & { values: ArrayLike<number> } {
  return (
    layer.kind === "edges" &&
    layer.values !== undefined &&
    layer.values.length <= MOST_EDGES_TO_EASE
  );
}

function tableOf(pairs: ArrayLike<number>, values: ArrayLike<number>): Table {
  return new Map(
    Array.from(values, (value, i) => [edgeKey(at(pairs, 2 * i), at(pairs, 2 * i + 1)), value]),
  );
}

function sameTable(a: Table, b: Table): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);
}

/** Fades edge values from those last drawn to those of the scene. */
export class Easing {
  /** Whether the last scene was drawn on its way, so that another frame is due. */
  moving = false;
  #points: Float64Array | undefined;
  #goal: ArrayLike<number> | undefined;
  #from: Table | undefined;
  #shown: Table | undefined;
  #began = 0;

  apply(scene: Scene, now: number, instant: boolean): Scene {
    const layer = scene.layers.find(isValued);
    if (!layer || scene.points !== this.#points) this.#shown = undefined;
    this.#points = scene.points;
    if (layer?.values !== this.#goal) {
      this.#goal = layer?.values;
      const isSame =
        !!layer && !!this.#shown && sameTable(this.#shown, tableOf(layer.pairs, layer.values));
      this.#from = instant || isSame ? undefined : this.#shown;
      this.#began = now;
    }
    const time = (now - this.#began) / DURATION_MS;
    this.moving = !!layer && !!this.#from && time < 1;
    if (!layer) return scene;
    const shown = tableOf(layer.pairs, layer.values);
    this.#shown = shown;
    if (!this.moving || !this.#from) return scene;

    const share = time * time * (3 - 2 * time);
    for (const key of new Set([...shown.keys(), ...this.#from.keys()])) {
      shown.set(key, (1 - share) * (this.#from.get(key) ?? 0) + share * (shown.get(key) ?? 0));
    }
    const eased = {
      ...layer,
      pairs: [...shown.keys()].flatMap(keyEdge),
      values: [...shown.values()],
    };
    return { ...scene, layers: scene.layers.map((other) => (other === layer ? eased : other)) };
  }
}
