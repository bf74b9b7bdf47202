import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import "./whole-tree.css";
import { batch, useSignal } from "@preact/signals";
import { Minimize2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../../base/format.ts";
import { byTouch } from "../../state/device.ts";
import { EDIT } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { useSize } from "../../ui/use-size.ts";
import type { PlacedNode } from "../tree-layout.ts";
import { inWords, read } from "./reading.ts";
import {
  bringIntoView,
  current,
  cursor,
  fit,
  layout,
  lens,
  neighbour,
  reached,
  size,
  trees,
} from "./state.ts";
import { followGestures, keepPainted } from "./surface.ts";

/** How far, in pixels, a click may miss a small node. */
const TOLERANCE = { mouse: 8, touch: 18 };

function describe(placed: PlacedNode): string {
  const all = trees.value;
  const face = all.length > 1 ? `Tree ${all.indexOf(placed.tree) + 1}, ` : "";
  return (
    face +
    inWords(
      placed,
      read(placed, lab.run.timeline.value.frames, lab.run.position.value),
      lab.run.position.value,
    )
  );
}

function open(placed: PlacedNode): void {
  batch(() => {
    lab.playback.goTo(read(placed, lab.run.timeline.value.frames, lab.run.position.value).step);
    reached.value = placed.node;
  });
}

function leave(): void {
  lab.tools.take(EDIT);
  requestAnimationFrame(() => document.querySelector<HTMLElement>(".canvas")?.focus());
}

function onKey(event: KeyboardEvent): void {
  const from = cursor.value;
  if (event.key === "Escape") leave();
  if (!from || !event.key.startsWith("Arrow") || event.altKey) return;
  event.preventDefault();
  reached.value = (neighbour(from, event.key) ?? from).node;
}

/** Thousands of buttons would be slow, so one lies over the node in hand, and arrow keys move it. */
function Cursor(): JSX.Element | null {
  const placed = cursor.value;
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => placed && bringIntoView(placed), [placed?.node]);
  if (!placed) return null;
  const [x, y] = lens.value.place(placed);
  const { width, height } = lens.value.card;
  return (
    <button
      ref={button}
      type="button"
      class="whole-tree-cursor"
      aria-describedby="whole-tree-keys"
      aria-current={placed === current.value}
      style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }}
      onKeyDown={onKey}
      onClick={() => open(placed)}
    >
      <span class="unseen" aria-live="polite">
        {describe(placed)}
      </span>
    </button>
  );
}

function Caption({ pointed }: { pointed: PlacedNode | undefined }): JSX.Element {
  const lab = useLab();
  const [nodes, faces] = [layout.value.places.size, trees.value.length];
  const placed = pointed ?? cursor.value;
  if (!placed) return <p>This run has not branched.</p>;
  return (
    <p>
      <b>
        {lab.run.timeline.value.full && "The first "}
        {count(nodes, "node")}
        {faces > 1 && ` in ${count(faces, "face")}`}
        {!lab.run.timeline.value.done && !lab.run.timeline.value.full && " so far"}
      </b>{" "}
      <span class="number">{describe(placed)}</span>
    </p>
  );
}

/** Every face's search tree, in place of the canvas. */
export function WholeTree(): JSX.Element {
  const lab = useLab();
  const [canvas, measured] = useSize<HTMLCanvasElement>();
  const pointed = useSignal<PlacedNode | undefined>(undefined);
  const { forest } = lab.run.timeline.value;
  useLayoutEffect(() => {
    size.value = measured;
  }, [measured]);
  useLayoutEffect(fit, [forest]);
  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    const undoings = [
      keepPainted(element),
      followGestures(element),
      // A step that was taken some other way takes the cursor along.
      lab.run.position.subscribe(() => {
        const placed = cursor.peek();
        if (placed !== current.peek()) reached.value = undefined;
      }),
    ];
    return (): void => {
      for (const undo of undoings) undo();
    };
  }, []);
  const nodeAt = ({ offsetX, offsetY }: MouseEvent): PlacedNode | undefined =>
    lens.value.nodeAt([offsetX, offsetY], TOLERANCE[byTouch.value ? "touch" : "mouse"]);
  const onClick = (event: MouseEvent): void => {
    const placed = nodeAt(event);
    if (placed) open(placed);
    canvas.current?.parentElement?.querySelector("button")?.focus({ preventScroll: true });
  };
  const hovered = pointed.value && layout.value.places.get(pointed.value.node);
  return (
    <section class="whole-tree" aria-label="Search tree">
      <div class="whole-tree-head">
        <Caption pointed={hovered} />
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
          data-pointing={!!hovered}
          onClick={onClick}
          onPointerMove={(event) => (pointed.value = nodeAt(event))}
          onPointerLeave={() => (pointed.value = undefined)}
        />
        {trees.value.length > 0 && <Cursor />}
      </div>
      <p id="whole-tree-keys" hidden>
        Arrow keys move through the tree, Enter goes to the node, and Escape leaves.
      </p>
    </section>
  );
}
