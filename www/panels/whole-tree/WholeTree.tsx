import { useNaming } from "../../ui/naming.ts";
import "./whole-tree.css";
import { useSignal } from "@preact/signals";
import { mean } from "d3-array";
import { pointers, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { Minimize2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../../base/format.ts";
import { useLab } from "../../lab/context.ts";
import { byTouch } from "../../state/device.ts";
import { EDIT } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { useSize } from "../../ui/use-size.ts";
import { type DrawnNode, inWords } from "../drawn-tree.ts";
import { overCard } from "../tree-grid.ts";
import { usePainting } from "./painting.ts";
import { TreeView } from "./state.ts";

/** How far, in pixels, a click may miss a small node. */
const TOLERANCE = { mouse: 8, touch: 18 };

/** d3 reads the gestures. Only the change from one event to the next is used, as the grid has two scales. */
function followGestures(canvas: HTMLCanvasElement, view: TreeView): void {
  let before = zoomIdentity;
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .clickDistance(5)
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      const hands = pointers(sourceEvent, canvas);
      const [x, y] = [0, 1].map((axis) => mean(hands, (hand) => hand[axis]) ?? 0);
      view.move(before.apply(transform.invert([x, y])), [x, y], transform.k / before.k);
      before = transform;
    });
  select(canvas).call(behaviour).on("dblclick.zoom", null);
}

/** Every face's search tree, in place of the canvas. */
export function WholeTree(): JSX.Element {
  const lab = useLab();
  const view = lab.part(TreeView);
  const [canvas, size] = useSize<HTMLCanvasElement>();
  const button = useRef<HTMLButtonElement>(null);
  const pointed = useSignal<DrawnNode | undefined>(undefined);
  const { forest, full, done } = lab.run.timeline.value;
  const [cursor, searches] = [view.cursor.value, view.searches.value];

  usePainting(canvas, size, view.shapes.value);
  useLayoutEffect(() => {
    if (size.width > 0) view.size.value = size;
  }, [size]);
  useLayoutEffect(() => view.fit(), [forest]);
  useLayoutEffect(() => cursor && view.bringIntoView(cursor), [cursor?.node]);
  useLayoutEffect(() => {
    followGestures(canvas.current as HTMLCanvasElement, view);
    button.current?.focus({ preventScroll: true });
    // A step that was taken some other way takes the cursor along.
    return lab.run.position.subscribe(() => {
      if (view.cursor.value !== view.current.value) view.reached.value = undefined;
    });
  }, []);

  const named = useNaming();
  const nodeAt = ({ offsetX, offsetY }: MouseEvent): DrawnNode | undefined =>
    view.nodeAt([offsetX, offsetY], TOLERANCE[byTouch.value ? "touch" : "mouse"]);

  function describe(drawn: DrawnNode): string {
    const number = searches.findIndex(({ face }) => face === drawn.face) + 1;
    return `${searches.length > 1 ? `Tree ${number}, ` : ""}${named(inWords(drawn))}`;
  }

  function leave(): void {
    const points = canvas.current?.closest(".stage")?.querySelector<HTMLElement>(".canvas");
    lab.tools.take(EDIT);
    requestAnimationFrame(() => points?.focus());
  }

  function onClick(event: MouseEvent): void {
    const drawn = nodeAt(event);
    if (drawn) view.open(drawn);
    button.current?.focus({ preventScroll: true });
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === "Escape") leave();
    if (!cursor || !event.key.startsWith("Arrow") || event.altKey) return;
    event.preventDefault();
    view.walk(cursor, event.key);
  }

  return (
    <section class="whole-tree" aria-label="Search tree">
      <div class="whole-tree-head">
        {cursor ? (
          <p>
            <b>
              {full && "The first "}
              {count(view.tree.value.nodes.length, "node")}
              {searches.length > 1 && ` in ${count(searches.length, "face")}`}
              {!done && !full && " so far"}
            </b>{" "}
            <span class="number">{describe(pointed.value ?? cursor)}</span>
          </p>
        ) : (
          <p>This run has not branched.</p>
        )}
        <Button
          label="Back to the points"
          icon={Minimize2}
          look="outline"
          compact="narrow"
          onClick={leave}
        />
      </div>
      <div class="whole-tree-view">
        <canvas
          ref={canvas}
          aria-busy={view.size.value !== size}
          data-pointing={!!pointed.value}
          onClick={onClick}
          onPointerMove={(event) => (pointed.value = nodeAt(event))}
          onPointerLeave={() => (pointed.value = undefined)}
        />
        {/* Thousands of buttons would be slow, so one lies over the node in hand, and keys move it. */}
        {cursor && (
          <button
            ref={button}
            type="button"
            class="tree-node whole-tree-cursor"
            aria-describedby="whole-tree-keys"
            aria-current={cursor === view.current.value}
            style={overCard(view.grid.value, cursor.place)}
            onKeyDown={onKey}
            onClick={() => view.open(cursor)}
          >
            <span class="unseen" aria-live="polite">
              {describe(cursor)}
            </span>
          </button>
        )}
      </div>
      <p id="whole-tree-keys" hidden>
        Arrow keys move through the tree, Enter goes to the node, and Escape leaves.
      </p>
    </section>
  );
}
