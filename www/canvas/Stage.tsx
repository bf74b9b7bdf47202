import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { pointsHint } from "../explain/hints.ts";
import { useLab } from "../lab/context.ts";
import { byTouch } from "../state/device.ts";
import { EDIT } from "../state/tools.ts";
import { Button } from "../ui/Button.tsx";
import { Canvas } from "./Canvas.tsx";
import { Crosshair } from "./Crosshair.tsx";
import { EdgeCard } from "./EdgeCard.tsx";
import { Legend } from "./Legend.tsx";
import { Meter } from "./Meter.tsx";
import { NameField } from "./NameField.tsx";
import { NextSide, PenButton, penHint } from "./Pen.tsx";

function Invitation(): JSX.Element | null {
  const lab = useLab();
  return lab.doc.pointCount.value === 0 ? <p class="invitation">{pointsHint(0)}</p> : null;
}

/** The way from a close view to the whole, and back to an action that is too small to read. */
function ViewLink(): JSX.Element | null {
  const lab = useLab();
  const { view, wholeView } = lab.camera;
  const isZoomedIn = useComputed(() => view.value.scale > 1.2 * wholeView.value.scale);
  const closer = lab.follower.closerView.value;
  if (!lab.follower.isWatching.value) return null;
  if (isZoomedIn.value)
    return (
      <Button label="Show all points" class="link view-link" onClick={() => lab.camera.fit()} />
    );
  if (!closer) return null;
  return (
    <Button
      label="Look closer"
      class="link view-link"
      onClick={() => lab.follower.glideTo(closer)}
    />
  );
}

function Hint(): JSX.Element {
  const lab = useLab();
  const tapping = lab.tools.mode.value === EDIT && byTouch.value;
  const usual = tapping ? "Tap to add, drag to move, hold to remove." : lab.tools.mode.value.hint;
  return <p class="hint">{penHint(lab) ?? usual}</p>;
}

/** A second view can stand `beside` the plane, with an `offer` of it in the line below. */
type Props = { beside?: ComponentChildren; offer?: ComponentChildren };

/** The canvas, with what floats over it and the line under it. */
export function Stage({ beside, offer }: Props): JSX.Element {
  const lab = useLab();
  const { Cover } = lab.tools.mode.value;
  const canName = lab.tools.isEditing && !lab.tools.isDrawing.value;
  const toName = canName ? lab.focus.selectedPoint.value : undefined;
  const isPlain = !penHint(lab) && toName === undefined;
  return (
    <section class="stage" aria-label="Picture">
      <div class="stage-views">
        <div class="stage-view">
          <Canvas />
          <Meter />
          <NextSide />
          <Crosshair />
          <Invitation />
          <EdgeCard />
          {Cover && <Cover />}
        </div>
        {beside}
      </div>
      <div class="stage-foot">
        <PenButton />
        {toName !== undefined && <NameField key={toName} point={toName} />}
        {isPlain && <Legend />}
        {isPlain && <ViewLink />}
        <Hint />
        {offer}
        <p class="hint" id="canvas-keys">
          <kbd>Shift</kbd> + arrows aim, <kbd>Enter</kbd> clicks, <kbd>P</kbd> and <kbd>E</kbd>{" "}
          visit points and edges, <kbd>D</kbd> draws.
        </p>
      </div>
    </section>
  );
}
