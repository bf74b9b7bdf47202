import type { Layer, Scene } from "../base/scene.ts";
import { toPlane, toScreen, type View } from "../base/view.ts";
import { Remote } from "../client/remote.ts";
import type { Palette } from "../draw/palette.ts";

/** A layer with more items than this takes too long to draw between two frames. */
const MOST_LIGHT_ITEMS = 2500;
/** A moving view is painted anew only once it rests: a busy worker would take the core that moves it. */
const STILLNESS_MS = 80;

type Tile = { bitmap: ImageBitmap; view: View; density: number; content: Content };
type Content = { scene: Scene; palette: Palette };
type Wish = { content: Content; view: View; density: number };

function tableOf(layer: Layer, points: Float64Array): ArrayLike<unknown> {
  if (layer.kind === "edges") return layer.pairs;
  if (layer.kind === "region") return layer.boundary;
  if (layer.kind === "triangles") return layer.rows;
  return layer.kind === "points" ? (layer.indices ?? points) : [];
}

export function isHeavy(layer: Layer, points: Float64Array): boolean {
  return tableOf(layer, points).length / 2 > MOST_LIGHT_ITEMS;
}

/** Layers are made afresh for each step, but their tables are shared. */
function sameScene(a: Scene, b: Scene): boolean {
  const look = (layer: Layer): string =>
    JSON.stringify(layer, (_, value) => (value?.length > MOST_LIGHT_ITEMS ? 0 : value));
  const same = (layer: Layer, other: Layer | undefined): boolean =>
    !!other && tableOf(layer, a.points) === tableOf(other, b.points) && look(layer) === look(other);
  return (
    a.points === b.points &&
    a.layers.length === b.layers.length &&
    a.layers.every((layer, i) => same(layer, b.layers[i]))
  );
}

/**
 * Heavy layers, drawn by a worker. Until its sharp picture of a view arrives, the last one is
 * moved and stretched to fit, so panning and zooming cost the same for any number of edges.
 */
export class Tiles {
  readonly #remote = new Remote();
  readonly #onTile: () => void;
  #content: Content | undefined;
  #held: Scene | undefined;
  /** The widest picture so far, which fills in round the latest. */
  #widest: Tile | undefined;
  #latest: Tile | undefined;
  #working = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onTile: () => void) {
    this.#onTile = onTile;
  }

  /** Draws what there is, asks for better, and says whether what it drew is up to date. */
  draw(
    context: CanvasRenderingContext2D,
    scene: Scene,
    view: View,
    palette: Palette,
    density: number,
  ): boolean {
    const old = this.#content;
    if (old && (scene.layers.length === 0 || old.scene.points !== scene.points)) this.release();
    if (scene.layers.length === 0) return true;
    const content =
      old?.palette === palette && sameScene(old.scene, scene) ? old : { scene, palette };
    this.#content = content;
    const latest = this.#latest;
    const current =
      latest?.content === content && latest.view === view && latest.density === density;
    if (!current && !this.#working) {
      const isMoving = latest?.content === content;
      this.#wish({ content, view, density }, isMoving ? STILLNESS_MS : 0);
    } else clearTimeout(this.#timer);
    for (const tile of new Set([current ? undefined : this.#widest, latest])) {
      if (!tile) continue;
      const [x, y] = toScreen(view, toPlane(tile.view, [0, 0]));
      const stretch = view.scale / tile.view.scale / tile.density;
      context.drawImage(
        tile.bitmap,
        x,
        y,
        tile.bitmap.width * stretch,
        tile.bitmap.height * stretch,
      );
    }
    return current;
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#remote.terminate();
    this.#widest?.bitmap.close();
    this.#latest?.bitmap.close();
    this.#content = this.#held = this.#widest = this.#latest = undefined;
  }

  #wish(wish: Wish, delay: number): void {
    clearTimeout(this.#timer);
    if (delay === 0) void this.#fetch(wish);
    else this.#timer = setTimeout(() => this.#fetch(wish), delay);
  }

  async #fetch({ content, view, density }: Wish): Promise<void> {
    this.#working = true;
    try {
      if (this.#held !== content.scene) await this.#remote.call("holdScene", content.scene);
      this.#held = content.scene;
      const bitmap = await this.#remote.call("paintTile", view, content.palette, density);
      this.#keep({ bitmap, view, density, content });
    } catch {
      // The worker was released or has died. The next frame asks a new one.
      this.#held = undefined;
      if (content === this.#content) return;
    } finally {
      this.#working = false;
    }
    this.#onTile();
  }

  #keep(tile: Tile): void {
    const [widest, latest] = [this.#widest, this.#latest];
    this.#latest = tile;
    if (widest?.content !== tile.content || tile.view.scale <= widest.view.scale)
      this.#widest = tile;
    for (const old of [widest, latest]) if (old !== this.#widest) old?.bitmap.close();
  }
}
