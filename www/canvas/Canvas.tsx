import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { Lifetime } from "../state/lifetime.ts";
import { canDrag } from "./actions.ts";
import { onCanvasKey } from "./keyboard.ts";
import { Pointer } from "./pointer.ts";
import { Renderer } from "./renderer.ts";

function mouseCursor(lab: Lab): string {
  const target = lab.focus.pointed.value;
  const onPoint = lab.focus.selectedPoint.value === undefined ? "move" : "pointer";
  if (target?.point !== undefined && canDrag(lab)) return onPoint;
  if (lab.tools.isEditing) return "crosshair";
  return target?.point !== undefined || target?.edge ? "pointer" : "default";
}

export function Canvas(): JSX.Element {
  const lab = useLab();
  const element = useRef<HTMLCanvasElement>(null);
  const cursor = useComputed(() => mouseCursor(lab));
  useLayoutEffect(() => {
    const canvas = element.current as HTMLCanvasElement;
    const life = new Lifetime();
    const pointer = new Pointer(lab, canvas, new Renderer(lab, canvas, life), life.signal);
    lab.camera.attach(canvas, life, () => pointer.dragging || !!lab.host.guest);
    lab.follower.follow(life);
    return (): void => life.end();
  }, [lab]);
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it has keys of its own
    <canvas
      ref={element}
      class="canvas"
      role="application"
      aria-label="Points"
      aria-describedby="canvas-keys"
      tabIndex={0}
      data-cursor={cursor}
      onKeyDown={(event) => onCanvasKey(lab, event)}
      onBlur={() => {
        lab.focus.crosshair.value = undefined;
      }}
    />
  );
}
